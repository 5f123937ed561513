package myobench.system.activity;

import java.util.List;
import java.util.function.UnaryOperator;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.system.Shapes;
import myobench.system.Trial;
import myobench.system.UntrainableException;
import myobench.system.acquisition.Acquisition;

/**
 * What a recognizer averages: the channels, a stream of firings for each motor unit, or both. The moving average of a
 * unit's stream rises in step with its firing rate.
 *
 * @param channels whether the acquired channels come first
 * @param level a unit's stream when it is silent, on the scale of the channels
 */
public record Streams(boolean channels, List<Detector> units, double level) {
    public static final Streams AVERAGES = new Streams(true, List.of(), 0);

    /** The choices that a user has. */
    public enum Kind {
        AVERAGES,
        UNITS,
        BOTH
    }

    public Streams {
        Shapes.require(channels || !units.isEmpty(), "streams has neither channels nor units");
        Shapes.require(level >= 0, "the level of streams is negative");
    }

    /** Decomposes the trials, unless the channels alone are wanted. */
    public static Streams learn(Kind kind, Layout input, Iterable<Trial> trials) {
        if (kind == Kind.AVERAGES) {
            return AVERAGES;
        }
        Survey survey = new Survey(input, trials);
        List<Detector> units = survey.detectors();
        if (units.isEmpty() && kind == Kind.UNITS) {
            throw new UntrainableException("no motor unit stands out in the trials; use the streams averages or both");
        }
        return new Streams(kind == Kind.BOTH, units, survey.level());
    }

    /** The layout of what {@link #start} gives. */
    public Layout output(Layout input) {
        units.forEach(unit -> Shapes.requireMatrix(
                "a filter", unit.filter(), input.channels(), units.get(0).length()));
        return new Layout(Acquisition.output(input).rateHz(), (channels ? input.channels() : 0) + units.size());
    }

    /** Acquisition and what follows it, for one signal. */
    public UnaryOperator<Block> start(Layout input) {
        Acquisition acquisition = new Acquisition(input);
        if (units.isEmpty()) {
            return acquisition::process;
        }
        FiringStream firings = new FiringStream(this, output(input));
        return block -> firings.process(acquisition.process(block));
    }
}
