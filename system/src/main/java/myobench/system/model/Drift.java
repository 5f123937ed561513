package myobench.system.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import myobench.documents.Numbers;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.system.calibration.Levels;
import myobench.system.calibration.Signature;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/** Counts the windows whose pattern of amplitudes is like none that a model knows, and watches for offsets. It needs no labels. */
public final class Drift {
    /** A typical training window lies at 1 from its own label. */
    private static final double STRANGE_DISTANCE = 2;

    private static final double LOUD_RATIO = 4;
    private static final double WARNING_SHARE = 0.5;

    /** Two seconds of windows. */
    private static final int FEWEST_WINDOWS = 20;

    private final Layout layout;
    private final List<String> labels;
    private final Signature signature;
    private final Model model;
    private final Offsets offsets;
    private long judged;
    private long strange;

    Drift(Model model, Signature signature) {
        this.model = model;
        this.layout = model.layout();
        this.labels = model.labels();
        this.offsets = new Offsets(layout);
        this.signature = signature;
    }

    /** Takes the blocks of one recording. Several recordings add up. */
    public Consumer<Block> watch() {
        Consumer<Block> patterns = signature.known() ? Levels.stream(layout, this::judge) : block -> {};
        return model.classifier().offsetRemedy().isPresent() ? patterns.andThen(offsets.watch()) : patterns;
    }

    /** A sentence for the user, when an offset spoils this model's features. */
    public Optional<String> offsetWarning() {
        return offsets.warning(model.classifier(), model.channelsUsed());
    }

    /** Rest says little about where the electrodes lie, so it counts only when it is far louder than it was. */
    private void judge(double[] amplitudes) {
        double[] levels = signature.levels(amplitudes);
        int nearest = signature.nearest(levels);
        boolean loud = StatUtils.max(Vectors.minus(levels, signature.patterns()[nearest])) > Math.log(LOUD_RATIO);
        if (loud || !labels.get(nearest).equals(Segment.REST)) {
            judged++;
            strange += signature.distance(levels, nearest) > STRANGE_DISTANCE ? 1 : 0;
        }
    }

    /** The number of active windows so far. */
    public long windows() {
        return judged;
    }

    /** The share of active windows that are far from every gesture; 0 when there were none. */
    public double strangeShare() {
        return (double) strange / Math.max(1, judged);
    }

    /** A sentence for the user, when most of the activity is strange. */
    public Optional<String> warning() {
        if (judged < FEWEST_WINDOWS || strangeShare() <= WARNING_SHARE) {
            return Optional.empty();
        }
        return Optional.of(Numbers.fixed(100 * strangeShare(), 0)
                + " % of the active signal is unlike anything in training; check the electrodes, or calibrate");
    }
}
