package myobench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import myobench.scenarios.Cohort;
import myobench.scenarios.data.Dataset;
import myobench.system.Settings;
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

    /** The seed of {@code --seed}, or else of the scenario, or else the usual one. */
    long seed(String source) {
        return isScenario(source)
                ? scenario.load(source).seed()
                : Objects.requireNonNullElse(scenario.seed, SystemOptions.USUAL_SEED);
    }

    /** The keys under {@code system}, of the scenario and of {@code --set}, for one recognizer. */
    Settings settings(String source, String recognizer) {
        if (isScenario(source)) {
            return scenario.load(source).systemWith(recognizer);
        }
        SystemOptions system = new SystemOptions();
        system.assignments = scenario.assignments;
        return system.settings(recognizer, Main.plugins(scenario.command));
    }

    Dataset read(String source) {
        return isScenario(source) ? Cohort.of(scenario.load(source)).dataset() : recording.manifest(Path.of(source));
    }
}
