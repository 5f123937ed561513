package myobench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import myobench.scenarios.Cohort;
import myobench.scenarios.data.Dataset;
import picocli.CommandLine.Mixin;

/** The flags of a command that takes its trials from a manifest or from a scenario, whichever it is given. */
final class TrialOptions {
    @Mixin
    RecordingOptions recording = new RecordingOptions();

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    /** A scenario is a YAML or JSON file, or a bare name that is no file. */
    static boolean isScenario(String source) {
        return source.matches("(?is).*\\.(ya?ml|json)")
                || (source.matches("[\\w-]+") && !Files.isRegularFile(Path.of(source)));
    }

    Dataset read(String source) {
        return isScenario(source) ? Cohort.of(scenario.load(source)).dataset() : recording.manifest(Path.of(source));
    }
}
