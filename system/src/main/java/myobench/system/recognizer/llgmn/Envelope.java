package myobench.system.recognizer.llgmn;

import java.util.Arrays;
import java.util.List;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.filter.Biquad;
import myobench.signals.filter.Cascade;
import myobench.system.acquisition.Acquisition;

/** Rectifies one stream, brings it down to about 100 Hz, and smooths it with a second-order Butterworth filter. */
public final class Envelope {
    private static final double RATE_HZ = 100;

    private final Acquisition acquisition;
    private final int factor;
    private final Cascade smoothing;

    /** The same filter on a constant. Dividing by it spares a stream the slow rise from zero at its start. */
    private final Cascade stepResponse;

    private final double[] sums;
    private int summed;

    public Envelope(Layout input, double cutoffHz) {
        acquisition = new Acquisition(input);
        factor = factor(input);
        double rateHz = output(input).rateHz();
        List<Biquad> filter = List.of(Biquad.lowPass(rateHz, Math.min(cutoffHz, rateHz / 4)));
        smoothing = new Cascade(filter, input.channels());
        stepResponse = new Cascade(filter, 1);
        sums = new double[input.channels()];
    }

    static Layout output(Layout input) {
        return new Layout(Acquisition.output(input).rateHz() / factor(input), input.channels());
    }

    public Block process(Block block) {
        Block signal = acquisition.process(block);
        Block frames = Block.zeros((summed + signal.samples()) / factor, sums.length);
        int written = 0;
        for (int sample = 0; sample < signal.samples(); sample++) {
            for (int c = 0; c < sums.length; c++) {
                sums[c] += Math.abs(signal.get(sample, c)) / factor;
            }
            if (++summed == factor) {
                System.arraycopy(sums, 0, frames.values(), written, sums.length);
                written += sums.length;
                Arrays.fill(sums, 0);
                summed = 0;
            }
        }
        double[] risen = new double[frames.samples()];
        Arrays.fill(risen, 1);
        stepResponse.filter(new Block(1, risen));
        double[] values = smoothing.filter(frames).values();
        Arrays.setAll(values, i -> values[i] / risen[i / sums.length]);
        return frames;
    }

    private static int factor(Layout input) {
        return (int) Math.max(1, Math.round(Acquisition.output(input).rateHz() / RATE_HZ));
    }
}
