package myobench.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the project's own features. */
class FeaturesTest {
    private static final Workers WORKERS = new Workers(Runtime.getRuntime().availableProcessors(), Progress.NONE);

    @TestFactory
    Stream<DynamicTest> simulated() throws IOException {
        return tests("not @real-data and not @slow");
    }

    @TestFactory
    Stream<DynamicTest> real() throws IOException {
        assumeTrue(
                Files.isDirectory(Path.of(System.getenv().getOrDefault("MYOBENCH_DATA", "none"))),
                "MYOBENCH_DATA does not name the folder of real recordings");
        return tests("@real-data and not @slow");
    }

    private static Stream<DynamicTest> tests(String tags) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(Path.of("."))) {
            files = all.filter(file -> file.toString().endsWith(".feature"))
                    .sorted()
                    .toList();
        }
        assertThat(files).isNotEmpty();
        return files.stream()
                .flatMap(file -> FeatureFile.read(file, tags, PluginRegistry.NONE, List.of()).stream())
                .map(each -> dynamicTest(
                        each.name(),
                        () -> assertThat(each.run("", WORKERS).expectations())
                                .as(each.name())
                                .allSatisfy(expectation -> assertThat(expectation.passed())
                                        .as(expectation.describe())
                                        .isTrue())));
    }
}
