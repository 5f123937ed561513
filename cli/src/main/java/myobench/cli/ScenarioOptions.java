package myobench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import myobench.scenarios.Library;
import myobench.scenarios.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags of every command that takes a scenario. */
final class ScenarioOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command = CommandSpec.create();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a key, such as noise.snrDb=10. Repeatable. See myobench list keys.")
    List<String> assignments = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Fixes every random choice. Default: the scenario's.")
    @Nullable
    Long seed;

    Scenario load(String source) {
        return Scenario.load(source, Main.plugins(command), settings());
    }

    /** The user's files behind a scenario. */
    List<Path> files(String source) {
        return Stream.concat(Library.files(source).stream(), load(source).underTest().files().stream())
                .toList();
    }

    /** The flags as {@code KEY=VALUE} settings. */
    List<String> settings() {
        return seed == null
                ? assignments
                : Stream.concat(assignments.stream(), Stream.of("seed=" + seed)).toList();
    }

    /** The command that runs one source again, with some further flags. */
    String reproduction(String source, List<String> flags) {
        List<String> words = new ArrayList<>(List.of("run", source));
        assignments.forEach(assignment -> words.addAll(List.of("--set", assignment)));
        if (seed != null) {
            words.addAll(List.of("--seed", seed.toString()));
        }
        Main.plugins(command).files().forEach(file -> words.addAll(List.of("--plugin", file)));
        Main.plugins(command)
                .controller()
                .ifPresent(box ->
                        words.addAll(List.of("--controller", box.files().get(0).toString())));
        words.addAll(flags);
        return Output.invocation(words);
    }
}
