package myobench.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import myobench.api.Algorithm;
import myobench.documents.BadInputException;
import myobench.documents.BadKeyException;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.documents.Key;
import myobench.documents.Node;
import org.jspecify.annotations.Nullable;

/** A file that gives a program a name, and says how to start it. */
record PluginFile(List<Path> files, Algorithm algorithm, Programs programs) implements Provider {
    /** The keys of the file. */
    public record Keys(
            @Key(fallback = "1", help = "The version of this file's format, and of the protocol.")
            String format,

            @Key(help = "The name of the program, if it is a recognizer.") @Nullable
            String recognizer,

            @Key(help = "The name of the program, if it is a decomposer.") @Nullable
            String decomposer,

            @Key(help = "The program and its arguments, run in the folder of this file.")
            List<String> command,

            @Key(fallback = "60", min = 0.1, max = 1_000_000, help = "How long one reply may take.")
            double timeoutS,

            @Key(fallback = "false", help = "Whether the recognizer is finished, and gets no trials.")
            Switch frozen,

            @Key(fallback = "false", help = "Whether the recognizer takes many windows in one request.")
            Switch batch,

            @Key(fallback = "json", help = "How the recognizer's samples are written.")
            SampleEncoding encoding) {
        public Keys {
            if ((recognizer == null) == (decomposer == null)) {
                throw new BadKeyException("recognizer", "or decomposer must give the program's name, and not both");
            }
            if (decomposer != null && (batch.on() || encoding != SampleEncoding.JSON)) {
                throw new BadKeyException(batch.on() ? "batch" : "encoding", "is for recognizers; leave it out");
            }
            if (command.isEmpty() || command.get(0).isBlank()) {
                throw new BadKeyException("command", "is missing; expected a list, such as [python3, mine.py]");
            }
        }
    }

    /** The values of a key that is on or off. */
    public enum Switch {
        FALSE,
        TRUE,
        NO,
        YES;

        boolean on() {
            return this == TRUE || this == YES;
        }
    }

    /** {@code echo} gets each line of the program's stderr. */
    static PluginFile read(Path file, Consumer<String> echo) {
        if (!file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(ya?ml|json)")) {
            throw new BadInputException(file + ": is not a plug-in; expected a .jar, or a .plugin.yaml file that "
                    + "names the program, as in the folder that myobench init makes");
        }
        Node document = Documents.read(file);
        Keys keys = Binder.bind(document, Keys.class);
        Documents.requireFormat(file.toString(), keys.format());
        Launch launch = Launch.of(file, document.get("command"), keys.command());
        String name = Objects.requireNonNull(keys.recognizer() == null ? keys.decomposer() : keys.recognizer());
        Programs programs = new Programs(
                () -> new Program(new ProcessLine(name, launch.command(), launch.folder(), keys.timeoutS(), echo)));
        return new PluginFile(
                launch.files(),
                keys.recognizer() == null
                        ? new ProgramDecomposer(name, programs)
                        : new ProgramRecognizer(
                                name, programs, keys.frozen().on(), keys.batch().on(), keys.encoding()),
                programs);
    }

    @Override
    public List<Algorithm> algorithms() {
        return List.of(algorithm);
    }

    @Override
    public void close() {
        programs.close();
    }
}
