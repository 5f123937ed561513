package myobench.scenarios.loop;

import java.util.List;
import java.util.stream.Stream;
import myobench.documents.BadKeyException;
import myobench.simulator.Setup;
import myobench.simulator.head.Head;
import myobench.system.model.Model;

/** The closed-loop tasks. */
enum Goal {
    POINTING,
    TYPING,
    FLYING,
    GAUGE,
    ROVER;

    List<Gauge> gauges() {
        return switch (this) {
            case POINTING -> Pointing.GAUGES;
            case TYPING -> Typing.GAUGES;
            case FLYING -> Flying.GAUGES;
            case GAUGE -> Needle.GAUGES;
            case ROVER -> Rover.GAUGES;
        };
    }

    ControlTask start(VirtualUser player, Model model) {
        return switch (this) {
            case POINTING -> new Pointing(player, model);
            case TYPING -> new Typing(player, model);
            case FLYING -> new Flying(player, model);
            case GAUGE -> new Needle(player, model);
            case ROVER -> new Rover(player, model);
        };
    }

    /** Refuses a task for which the scenario trains too few gestures. */
    void requireGestures(Control control, Setup setup) {
        if ((this == GAUGE || this == ROVER) != (setup.head() != null)) {
            throw new BadKeyException(
                    "task",
                    setup.head() == null
                            ? "is done with the EEG; start from eeg-gauge or eeg-rover"
                            : "is done with an arm; with a head, expected gauge or rover");
        }
        List<String> trained = setup.labels();
        List<String> needed = switch (this) {
            case POINTING, GAUGE -> List.of();
            case ROVER -> Head.HANDS;
            case TYPING ->
                Stream.concat(Typing.keys(control.typing()).stream(), Stream.of(Typing.ERASE))
                        .toList();
            case FLYING -> Flying.GESTURES;
        };
        List<String> lacking = needed.stream()
                .distinct()
                .filter(label -> !trained.contains(label))
                .toList();
        if (!lacking.isEmpty()) {
            throw new BadKeyException(
                    "task",
                    "needs the gestures " + String.join(", ", lacking)
                            + "; add them to task.labels, or change task.set");
        }
        if (this == POINTING && trained.size() < Compass.FEWEST_GESTURES) {
            throw new BadKeyException(
                    "task",
                    "needs " + Compass.FEWEST_GESTURES + " or more gestures as base directions, found "
                            + trained.size());
        }
    }
}
