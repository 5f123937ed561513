package myobench.scenarios.loop;

import java.util.List;
import java.util.stream.Stream;
import myobench.documents.BadKeyException;
import myobench.scoring.Metric;
import myobench.simulator.Setup;
import myobench.simulator.head.Head;
import myobench.simulator.intent.Task;
import myobench.system.model.Model;

/** The closed-loop tasks. */
public enum Goal {
    POINTING,
    TYPING,
    FLYING,
    GAUGE,
    ROVER;

    /** Those that every attempt has come first. */
    List<Metric> metrics(Control control) {
        return switch (this) {
            case POINTING -> Pointing.metrics(control.pointing());
            case TYPING -> Typing.METRICS;
            case FLYING -> Flying.METRICS;
            case GAUGE -> Needle.METRICS;
            case ROVER -> Rover.METRICS;
        };
    }

    ControlTask start(VirtualUser user, Model model) {
        return switch (this) {
            case POINTING -> new Pointing(user, model);
            case TYPING -> new Typing(user, model);
            case FLYING -> new Flying(user, model);
            case GAUGE -> new Needle(user, model);
            case ROVER -> new Rover(user, model);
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
        if (setup.task().kind() == Task.Kind.TRACKING) {
            long twoWay = setup.task().tracked(setup.gestures().keySet()).stream()
                    .takeWhile(axis -> axis.gestures().size() == 2)
                    .count();
            if (this != POINTING || twoWay < 2) {
                throw new BadKeyException(
                        "task",
                        this != POINTING
                                ? "needs gestures; with tracking, expected pointing"
                                : "needs two targets that go both ways, for across and up; add one to task.targets, or give --set control.task=null");
            }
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
