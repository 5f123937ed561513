package myobench.hardware.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.documents.TextFiles;
import myobench.hardware.amplifier.Device;
import myobench.hardware.amplifier.DeviceFiles;

/** Finds the keys of a bench: a built-in one, a file, or the emulated bench around a device. */
public final class BenchFile {
    /** The most inputs that the bench around a device has wired. */
    private static final int MOST_WIRED = 8;

    private BenchFile() {}

    /** {@code source} is a built-in name, a bench file or a board file, and each setting is {@code KEY=VALUE}. */
    public static Node read(String source, List<String> settings) {
        return with(document(source), settings);
    }

    /** An emulated bench for any device. Outputs take turns at its inputs, and the last of four or more is in common mode. */
    public static Node around(String device, List<String> settings) {
        Device kind = Device.named(device);
        int inputs = Math.min(MOST_WIRED, kind.inputs());
        String wiring = IntStream.rangeClosed(1, inputs)
                .mapToObj(input -> "{input: " + input + ", output: " + (2 - input % 2)
                        + (input == inputs && inputs >= 4 ? ", ratio: 1, mode: common}" : ", ratio: 1000}"))
                .collect(Collectors.joining(", ", "[", "]"));
        Node bench = Stream.of(
                        "name=emulated-" + kind.name(),
                        "amplifier.device=" + device,
                        "amplifier.port=emulated",
                        "output={kind: generator, address: emulated}",
                        "wiring=" + wiring)
                .map(setting -> Documents.setting(device, setting))
                .reduce(Node.empty(device), Node::overlay);
        return with(bench, settings);
    }

    private static Node with(Node document, List<String> settings) {
        return settings.stream()
                .map(setting -> Documents.setting(setting, setting))
                .reduce(document, Node::overlay);
    }

    private static Node document(String source) {
        List<String> names = Stream.concat(Bench.NAMES.stream(), Stream.of(ControllerBench.EMULATED))
                .toList();
        Optional<String> builtIn = Names.find(source, names);
        if (builtIn.isPresent()) {
            return Documents.parse(source, TextFiles.resource(Bench.class, builtIn.get() + ".yaml"));
        } else if (!source.contains(".") && !source.contains("/") && !Files.exists(Path.of(source))) {
            throw new BadInputException("unknown bench " + source + Names.hint(source, names));
        }
        Node document = Documents.read(Path.of(source));
        if (!document.get("format").isBlank()) {
            Documents.requireFormat(source, document.get("format").text());
        }
        return document.get("board").isBlank() ? withBoardBeside(Path.of(source), document) : around(source, List.of());
    }

    /** A board file is named relative to the bench file. */
    private static Node withBoardBeside(Path file, Node document) {
        Node device = document.get("amplifier.device");
        if (device.isBlank() || !DeviceFiles.isFile(device.text())) {
            return document;
        }
        return document.overlay(
                Documents.setting(file.toString(), "amplifier.device=" + file.resolveSibling(device.text())));
    }
}
