package myobench.system.pointer;

import java.util.Arrays;
import java.util.function.Consumer;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.system.Decoder;
import myobench.system.math.Vectors;
import myobench.system.recognizer.llgmn.Envelope;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The button of Fukuda, Arita and Tsuji: one channel on another part of the body, down while its envelope is above a level.
 *
 * @param channel counted from 0
 */
public record ClickSwitch(Layout layout, int channel, double level) {

    private static final double CUTOFF_HZ = 1;

    /** Takes the channel that a click raises most. Halfway up, the smoothed click is as late to start as it is to end. */
    public static ClickSwitch learn(Layout layout, Block resting, Block clicking) {
        double[] up = medians(layout, resting);
        double[] down = medians(layout, clicking);
        int channel = Vectors.highest(Vectors.minus(down, up));
        return new ClickSwitch(layout, channel, (up[channel] + down[channel]) / 2);
    }

    /** A decoder that says about every 10 ms whether the button is down. */
    public Decoder start(Consumer<Boolean> handler) {
        Envelope envelope = new Envelope(new Layout(layout.rateHz(), 1), CUTOFF_HZ);
        return block -> {
            for (double value :
                    envelope.process(block.pick(new int[] {channel})).values()) {
                handler.accept(value > level);
            }
        };
    }

    private static double[] medians(Layout layout, Block signal) {
        return Arrays.stream(new Envelope(layout, CUTOFF_HZ).process(signal).byChannel())
                .mapToDouble(values -> StatUtils.percentile(values, 50))
                .toArray();
    }
}
