package myobench.plugins.controller;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.documents.Keys;
import myobench.documents.Node;
import myobench.hardware.board.SampleEncoder;
import myobench.hardware.link.Link;
import myobench.hardware.replay.CommandSource;
import myobench.plugins.Launch;
import myobench.scenarios.Controller;
import myobench.signals.Layout;

/**
 * The controller that a file describes. It is not started or opened until a signal is ready for it, so its failures
 * come from a connection's {@code accept} and {@code finish}, as a {@code DeviceException}.
 */
public final class ControllerFile implements Controller {
    /** The keys that it shares with a board file. */
    private static final List<String> FRAME_KEYS = List.of("frame", "zeroCount", "uvPerCount");

    private final Node document;
    private final ControllerKeys keys;
    private final List<Path> files;
    private final Supplier<ControllerLink> opener;
    private final Function<Layout, SampleWriter> writers;

    private ControllerFile(Path file) {
        document = Documents.read(file);
        document.requireKeys(Stream.concat(
                        Keys.of(ControllerKeys.class, "").stream().map(Keys.Description::key), FRAME_KEYS.stream())
                .toList());
        keys = Binder.bind(document.without(FRAME_KEYS), ControllerKeys.class);
        files = new ArrayList<>();
        if (keys.command().isEmpty()) {
            files.add(file);
            opener = () -> DeviceLink.open(keys);
        } else {
            Launch launch = Launch.of(file, document.get("command"), keys.command());
            files.addAll(launch.files());
            opener = () -> new ProgramLink(launch);
        }
        Node frame = document.get("frame");
        if (!frame.entries().isEmpty()) {
            Function<Layout, SampleEncoder> encoders = SampleEncoder.describedBy(frameKeys());
            writers = layout -> encoders.apply(layout)::write;
            return;
        }
        frameKeys().without(List.of("frame")).entries().values().forEach(key -> {
            throw key.error("needs a frame that is written out here, such as {sync: C7 7C, values: int16le}");
        });
        if (frame.isBlank()) {
            writers = layout -> SampleWriter.LINES;
        } else {
            Path board = file.resolveSibling(frame.text());
            Function<Layout, SampleEncoder> encoders = SampleEncoder.describedBy(board);
            files.add(board);
            writers = layout -> encoders.apply(layout)::write;
        }
    }

    public static Controller read(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(ya?ml|json)")) {
            throw new BadInputException(file + ": does not describe a controller; expected a .controller.yaml file, "
                    + "as in the folder that myobench init makes");
        }
        return new ControllerFile(file);
    }

    @Override
    public String name() {
        return keys.controller();
    }

    @Override
    public List<Path> files() {
        return List.copyOf(files);
    }

    @Override
    public ObjectNode settings() {
        ObjectNode settings = (ObjectNode) Json.tree(keys);
        if (keys.command().isEmpty()) {
            settings.remove("command");
        }
        frameKeys().entries().forEach((key, value) -> settings.set(key, value.toJson()));
        return settings.put("pace", keys.paceFactor());
    }

    @Override
    public Connection connect(Layout layout, String recording) {
        if (keys.emulated()) {
            throw document.get("port").error("is emulated, which works only in hil replay --bench emulated-controller");
        }
        return new ControllerConnection(keys, opener, writers.apply(layout), layout, recording);
    }

    @Override
    public CommandSource listen(Optional<Link> emulated) {
        if (emulated.isPresent() != keys.emulated()) {
            throw document.get("port")
                    .error("and the bench's output.address must both be emulated, or neither."
                            + " To send samples to a program, give a bench that has an amplifier");
        }
        return emulated.isPresent()
                ? new EmulatedListener(keys, emulated.get())
                : new CommandListener(keys, opener.get());
    }

    private Node frameKeys() {
        return document.without(document.without(FRAME_KEYS).entries().keySet());
    }
}
