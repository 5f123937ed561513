package myobench.system.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.system.Trial;
import myobench.system.UntrainableException;
import myobench.system.acquisition.Acquisition;
import myobench.system.feature.Examples;
import myobench.system.feature.TimeDomain;
import myobench.system.feature.WindowStream;
import myobench.system.feature.Windowing;
import myobench.system.learning.MutualInformation;

/** Gathers each channel's amplitude in the training trials, in the same way whatever the recognizer. */
public final class Levels {
    private static final double WINDOW_S = 0.25;
    private static final double STEP_S = 0.1;
    private static final int MOST_PER_LABEL = 1000;

    private final Layout layout;
    private final Examples examples = new Examples(MOST_PER_LABEL);

    public Levels(Layout layout) {
        this.layout = layout;
    }

    /** Hands over the amplitudes of each window of one stream. */
    public static Consumer<Block> stream(Layout layout, Consumer<double[]> handler) {
        Acquisition acquisition = new Acquisition(layout);
        WindowStream windows =
                new WindowStream(windows(layout), (window, number) -> handler.accept(TimeDomain.mav(window)));
        return block -> windows.accept(acquisition.process(block));
    }

    static Windowing windows(Layout input) {
        Layout layout = Acquisition.output(input);
        return new Windowing(
                layout, (int) Math.max(2, layout.sampleAt(WINDOW_S)), (int) Math.max(1, layout.sampleAt(STEP_S)));
    }

    /** A trial shorter than a window counts as one. */
    static List<double[]> amplitudes(Layout layout, Block samples) {
        Block signal = new Acquisition(layout).process(samples);
        List<double[]> amplitudes = new ArrayList<>(windows(layout).features(signal, TimeDomain::mav));
        if (amplitudes.isEmpty()) {
            amplitudes.add(signal.samples() == 0 ? new double[layout.channels()] : TimeDomain.mav(signal));
        }
        return amplitudes;
    }

    public void add(Trial trial) {
        examples.add(trial.label(), amplitudes(layout, trial.samples()));
    }

    public Signature signature() {
        return Signature.learn(examples);
    }

    /** The channels whose amplitudes together say most about the label, in their own order. */
    public Wiring mostInformative(int count) {
        if (count > layout.channels()) {
            throw new UntrainableException("system.keepChannels is " + count + ", but there are " + layout.describe());
        }
        return Wiring.of(MutualInformation.select(examples.rows(), count).stream()
                .mapToInt(Integer::intValue)
                .sorted());
    }
}
