package myobench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.documents.Node;
import myobench.scenarios.Library;
import myobench.scenarios.Scenario;
import myobench.scenarios.data.DataFile;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.LabelMap;
import myobench.scenarios.sweep.RecordedTestbed;
import myobench.scenarios.sweep.Testbed;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags of a command that varies the keys of a scenario or of a data set, whichever it is given. */
final class TestbedOptions {
    static final String SOURCE_HELP = "A built-in name, a YAML or JSON file, or real data: a manifest or a .data.yaml.";

    private static final List<String> FOR_DATA =
            List.of("--protocol", "--labels", "--ring", "--rate", "--channels", "--lead-ms");

    @Spec(Spec.Target.MIXEE)
    CommandSpec command = CommandSpec.create();

    @Option(
            names = "--protocol",
            paramLabel = "P",
            description = "For real data. See myobench list protocols. Default: roles.")
    @Nullable
    String protocol;

    @Option(
            names = "--labels",
            paramLabel = "MAP",
            description = "For real data. Labels to keep and merge, such as left,right.")
    @Nullable
    String labels;

    @Option(
            names = "--ring",
            description =
                    "For real data. The channels lie in order around the limb; calibrate rows, if any, undo a turn.")
    boolean ring;

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Mixin
    RecordingOptions recording = new RecordingOptions();

    @Mixin
    LimitOptions limits = new LimitOptions();

    Testbed load(String source) {
        if (!isData(source)) {
            FOR_DATA.stream()
                    .filter(command.commandLine().getParseResult()::hasMatchedOption)
                    .findFirst()
                    .ifPresent(flag -> {
                        throw new BadInputException(
                                flag + " is for real data, but " + source + " is a scenario; use --set");
                    });
            Testbed simulated = Testbed.of(Scenario.load(source, Main.plugins(command), scenario.settings()));
            return limits.limits.isEmpty() ? simulated : simulated.with(limits.settings());
        }
        Dataset all = recording.manifest(Path.of(source));
        Dataset data = labels == null ? all : LabelMap.apply(labels, all);
        List<Node> settings = new ArrayList<>(limits.settings());
        if (protocol != null) {
            settings.add(Documents.setting("--protocol " + protocol, "protocol=" + protocol));
        }
        if (limits.leadMs() != null) {
            settings.add(Documents.setting("leadMs=" + limits.leadMs()));
        }
        if (ring && data.labelled().rows().size() < data.rows().size()) {
            settings.add(Documents.setting("--ring", "system.calibration=ring"));
        }
        scenario.settings().forEach(each -> settings.add(Documents.setting(each)));
        return RecordedTestbed.of(data, Main.plugins(command), settings);
    }

    /** The user's files behind what was loaded. */
    static List<Path> files(String source, Testbed testbed) {
        return Stream.concat(
                        (isData(source) ? testbed.recordings() : Library.files(source)).stream(),
                        testbed.underTest().files().stream())
                .toList();
    }

    private static boolean isData(String source) {
        return DataFile.isOne(source)
                || (source.matches("(?is).*\\.(csv|tsv|txt)") && !source.matches("(?is).*\\.(ya?ml|json)\\.txt"));
    }
}
