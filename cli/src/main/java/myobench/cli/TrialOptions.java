package myobench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import myobench.documents.BadInputException;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.data.DataFile;
import myobench.scenarios.data.Dataset;
import myobench.system.Settings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The flags of a command that takes its trials from a manifest or from a scenario, whichever it is given. */
final class TrialOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command = CommandSpec.create();

    @Mixin
    RecordingOptions recording = new RecordingOptions();

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    /** A scenario is a YAML or JSON file other than a data set, or a bare name that is no file. */
    static boolean isScenario(String source) {
        return (source.matches("(?is).*\\.(ya?ml|json)") && !DataFile.isOne(source))
                || (source.matches("[\\w-]+") && !Files.isRegularFile(Path.of(source)));
    }

    /** The seed of {@code --seed}, or else of the scenario, or else the usual one. */
    long seed(String source) {
        return isScenario(source)
                ? load(source).seed()
                : Objects.requireNonNullElse(scenario.seed, SystemOptions.USUAL_SEED);
    }

    /** The keys under {@code system}, of the scenario and of {@code --set}, for one recognizer. */
    Settings settings(String source, String recognizer) {
        if (isScenario(source)) {
            Scenario loaded = load(source);
            if (!loaded.underTest().files().isEmpty()) {
                throw new BadInputException(
                        source + ": names a saved model, but this command trains; give --set system.model=null");
            }
            return loaded.systemWith(recognizer);
        }
        SystemOptions system = new SystemOptions();
        system.assignments = scenario.assignments;
        return system.settings(recognizer, Main.plugins(command));
    }

    Dataset read(String source) {
        return isScenario(source) ? Cohort.of(load(source)).dataset() : recording.manifest(Path.of(source));
    }

    /** A mixin within a mixin does not know its command, so this one finds the plug-ins. */
    private Scenario load(String source) {
        return Scenario.load(source, Main.plugins(command), scenario.settings());
    }
}
