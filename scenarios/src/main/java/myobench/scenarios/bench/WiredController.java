package myobench.scenarios.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import myobench.hardware.link.Link;
import myobench.hardware.replay.CommandSource;
import myobench.hardware.replay.ControllerReplay;
import myobench.scenarios.Controller;
import myobench.scoring.gestures.OutputLog;
import myobench.signals.Block;
import myobench.signals.Layout;

/** A controller whose signals come through a bench's output, one at a time, and not over its link. */
record WiredController(Controller controller, ControllerReplay replay) implements Controller {
    @Override
    public String name() {
        return controller.name();
    }

    @Override
    public List<Path> files() {
        return controller.files();
    }

    /** Wires know no other pace than real time. */
    @Override
    public ObjectNode settings() {
        return controller.settings().put("pace", 1.0);
    }

    @Override
    public CommandSource listen(Optional<Link> emulated) {
        return controller.listen(emulated);
    }

    @Override
    public Connection connect(Layout layout, String recording) {
        List<Block> blocks = new ArrayList<>();
        return new Connection() {
            @Override
            public void accept(Block block) {
                blocks.add(new Block(block.channels(), block.values().clone()));
            }

            @Override
            public Reply finish() {
                return new Reply(
                        replay.play(Block.join(layout.channels(), blocks), layout.rateHz()).stream()
                                .map(heard -> new OutputLog.Command(heard.atS(), heard.atS(), heard.label()))
                                .toList(),
                        0,
                        0);
            }

            @Override
            public void close() {
                blocks.clear();
            }
        };
    }
}
