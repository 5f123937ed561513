package myobench.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import myobench.documents.Names;
import myobench.fuzz.harness.Seeds;
import myobench.fuzz.harness.Target;
import myobench.plugins.DecomposerReplies;
import myobench.plugins.RecognizerReplies;
import org.jspecify.annotations.Nullable;

/** The methods that Jazzer calls. The working folder is the target's own. */
public final class Fuzzer {
    private static final Map<String, Supplier<Target>> TARGETS = new TreeMap<>(Map.ofEntries(
            files("edf", () -> Seeds.written("edf", "bdf")),
            files("npy-wav", () -> Seeds.written("npy", "wav")),
            files("text", Seeds::tables),
            files("wfdb", Seeds::wfdbHeaders),
            files("c3d", () -> Seeds.samples("ezc3d.c3d")),
            files("xdf", () -> Seeds.samples("streams.xdf")),
            files("brainvision", Seeds::brainVisionHeaders),
            files("otb", () -> Seeds.samples("quattrocento.otb+", "muovi.otb4")),
            files("arrays", () -> Seeds.samples("labchart.mat", "trials.npy", "trials.npz")),
            Map.entry("serial", SerialBytes::new),
            Map.entry("tcp", TcpFrames::new),
            Map.entry("recognizer", RecognizerReplies::new),
            Map.entry("decomposer", DecomposerReplies::new)));

    private static @Nullable Target target;

    private Fuzzer() {}

    private static Map.Entry<String, Supplier<Target>> files(String name, RecordingFile.SeedMaker seeds) {
        return Map.entry(name, () -> new RecordingFile(seeds));
    }

    /** Lists the targets. */
    public static void main(String[] arguments) {
        TARGETS.keySet().forEach(System.out::println);
    }

    /** A seed that is refused would leave the fuzzer at the door, so it is a finding. */
    public static void fuzzerInitialize(String[] arguments) throws IOException {
        String name = Names.require("target", arguments[0], List.copyOf(TARGETS.keySet()));
        target = Objects.requireNonNull(TARGETS.get(name)).get();
        List<byte[]> inputs = new ArrayList<>();
        for (byte[] seed : target.seeds()) {
            Target.require(target.accepts(seed), "a seed is refused");
            inputs.add(seed);
            Edges.of(seed).forEach(inputs::add);
        }
        for (int i = 0; i < inputs.size(); i++) {
            Files.write(Path.of("corpus", "seed-" + i), inputs.get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Objects.requireNonNull(target).accepts(input);
    }
}
