package myobench.scenarios;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import myobench.hardware.link.Link;
import myobench.hardware.replay.CommandSource;
import myobench.scoring.gestures.OutputLog;
import myobench.signals.Block;
import myobench.signals.Layout;

/** A finished controller, as a black box: it takes samples, and issues its own commands at its own pace. */
public interface Controller {
    String name();

    /** Its own file first, and then those that its behaviour is known to depend on. */
    List<Path> files();

    /** Its keys with their defaults written out, for reports. */
    ObjectNode settings();

    /** Begins one signal, which {@code recording} names in errors. Several threads may ask at once. */
    Connection connect(Layout layout, String recording);

    /**
     * Opens its link only to hear its commands, as its signal comes through wires.
     *
     * @param emulated the link of an emulated bench's controller, to be used in place of its own
     */
    CommandSource listen(Optional<Link> emulated);

    /** One signal on its way to the controller. */
    interface Connection extends AutoCloseable {
        /** Sends the next samples, in microvolts, each when it is due. */
        void accept(Block block);

        /** After the last sample: waits for late commands, and returns all that came back. */
        Reply finish();

        @Override
        void close();
    }

    /**
     * What came back for one signal.
     *
     * @param commands with times in seconds of the signal, from its first sample. Each is about the moment it arrived
     * @param lateS the most by which the controller, or the link to it, fell behind the signal; 0 if it kept up
     * @param rigLateS the same for our own sending, as on a machine too busy for the pace
     */
    record Reply(List<OutputLog.Command> commands, double lateS, double rigLateS) {}
}
