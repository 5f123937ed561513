package myobench.plugins.controller;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import myobench.documents.BadInputException;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.documents.Node;
import myobench.plugins.Launch;
import myobench.scenarios.Controller;
import myobench.signals.Layout;

/**
 * The controller that a file describes. It is not started or opened until a signal is ready for it, so its failures
 * come from a connection's {@code accept} and {@code finish}, as a {@code DeviceException}.
 */
public final class ControllerFile implements Controller {
    private final ControllerKeys keys;
    private final List<Path> files;
    private final Supplier<ControllerLink> opener;

    private ControllerFile(ControllerKeys keys, List<Path> files, Supplier<ControllerLink> opener) {
        this.keys = keys;
        this.files = files;
        this.opener = opener;
    }

    public static Controller read(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(ya?ml|json)")) {
            throw new BadInputException(file + ": does not describe a controller; expected a .controller.yaml file, "
                    + "as in the folder that myobench init makes");
        }
        Node document = Documents.read(file);
        ControllerKeys keys = Binder.bind(document, ControllerKeys.class);
        if (keys.command().isEmpty()) {
            return new ControllerFile(keys, List.of(file), () -> DeviceLink.open(keys));
        }
        Launch launch = Launch.of(file, document.get("command"), keys.command());
        return new ControllerFile(keys, launch.files(), () -> new ProgramLink(launch));
    }

    @Override
    public String name() {
        return keys.controller();
    }

    @Override
    public List<Path> files() {
        return files;
    }

    @Override
    public ObjectNode settings() {
        ObjectNode settings = (ObjectNode) Json.tree(keys);
        if (keys.command().isEmpty()) {
            settings.remove("command");
        }
        return settings.put("pace", keys.paceFactor());
    }

    @Override
    public Connection connect(Layout layout, String recording) {
        return new ControllerConnection(keys, opener, layout, recording);
    }
}
