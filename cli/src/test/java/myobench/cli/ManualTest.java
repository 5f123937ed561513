package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import myobench.features.FeatureFile;
import myobench.hardware.bench.Bench;
import myobench.scenarios.Cohort;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** Holds the manual against the program. The tutorial and the guides are followed in full by {@code .ci/packaged}. */
class ManualTest {
    private static final Path README = Path.of("../README.md");
    private static final Path DOCS = Path.of("../docs");
    private static final Path INDEX = DOCS.resolve("README.md");

    @TempDir
    Path folder;

    @Test
    void theIndexLinksToEveryPage() throws IOException {
        assertThat(pages().filter(page -> !page.endsWith("README.md")))
                .isNotEmpty()
                .allSatisfy(page -> assertThat(INDEX).content().contains("(" + page.getFileName() + ")"));
    }

    @Test
    void everyLinkLeadsToAFileAndItsHeading() throws IOException {
        pages().forEach(page -> matches("]\\((?!https?:)([^)#]*)#?([^)]*)\\)", text(page))
                .forEach(link -> {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    assertThat(target).as("a link in %s", page).exists();
                    if (!link.group(2).isEmpty()) {
                        assertThat(anchors(target)).as("a link in %s", page).contains(link.group(2));
                    }
                }));
    }

    @Test
    void everyCommandHasFlagsThatExist() throws IOException {
        List<String> commands = blocks("sh", pages())
                .flatMap(block -> matches("(?m)^(?:\\./)?myobench ([^#|&\\n]+)", block.replace("\\\n", " ")))
                .map(line -> line.group(1))
                .toList();
        assertThat(commands).isNotEmpty().allSatisfy(command -> {
            String[] words = matches("'[^']*'|\\S+", command)
                    .map(word -> word.group().replace("'", ""))
                    .toArray(String[]::new);
            assertThat(new CommandLine(Main.class).parseArgs(words).hasSubcommand())
                    .isTrue();
        });
    }

    @Test
    void theScenariosCanBeSimulated() throws IOException {
        assertThat(blocks("yaml", Stream.of(DOCS.resolve("scenarios.md"))))
                .isNotEmpty()
                .allSatisfy(block -> assertThat(Cohort.of(
                                        Scenario.load(saved("page.yaml", block).toString()))
                                .dataset()
                                .rows())
                        .isNotEmpty());
    }

    @Test
    void theBenchFileIsRead() throws IOException {
        assertThat(blocks("yaml", Stream.of(DOCS.resolve("hardware.md"))))
                .isNotEmpty()
                .allSatisfy(block -> assertThat(
                                Bench.load(saved("bench.yaml", block).toString())
                                        .inputs())
                        .isNotEmpty());
    }

    @Test
    void theBoardFilesAreRead() throws IOException {
        assertThat(blocks("yaml", Stream.of(DOCS.resolve("boards.md"))))
                .isNotEmpty()
                .allSatisfy(block -> assertThat(
                                Bench.load(saved("my.board.yaml", block).toString())
                                        .inputs())
                        .isNotEmpty());
    }

    @Test
    void theFeaturesHaveOnlyKnownSteps() throws IOException {
        assertThat(blocks("gherkin", pages()))
                .isNotEmpty()
                .allSatisfy(block -> assertThat(
                                FeatureFile.read(saved("page.feature", block), "", PluginRegistry.NONE, List.of()))
                        .isNotEmpty()
                        .allSatisfy(FeatureFile.Case::checked));
    }

    @ParameterizedTest
    @ValueSource(strings = {"keys", "steps", "measurements"})
    void aGeneratedPageIsUpToDate(String topic) {
        assertThat(text(DOCS.resolve(topic + ".md")))
                .as("renew it with ./myobench list %s --markdown > docs/%s.md", topic, topic)
                .isEqualToNormalizingNewlines(
                        Invocation.of("list", topic, "--markdown").out());
    }

    private static Stream<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(DOCS)) {
            return Stream.concat(Stream.of(README), files.filter(Files::isRegularFile).toList().stream());
        }
    }

    private static Stream<String> blocks(String language, Stream<Path> pages) {
        return pages.flatMap(page -> matches("(?s)```" + language + "\n(.*?)```", text(page)))
                .map(block -> block.group(1));
    }

    private static Stream<String> anchors(Path page) {
        return matches("(?m)^#+ (.+)$", text(page))
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'));
    }

    private static Stream<MatchResult> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results();
    }

    private static String text(Path page) {
        try {
            return Files.readString(page).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path saved(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
