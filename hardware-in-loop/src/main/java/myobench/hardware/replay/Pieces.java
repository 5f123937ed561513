package myobench.hardware.replay;

import java.util.ArrayList;
import java.util.List;
import myobench.hardware.timing.SyncPattern;
import myobench.signals.Block;
import myobench.signals.Cursor;
import myobench.signals.Layout;
import myobench.signals.Source;
import myobench.signals.filter.Resampler;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a signal into pieces that an output can hold. Each has a margin of its neighbours' samples on both sides, in
 * which it fades in and the amplifier's filters settle, so that no seam shows.
 */
final class Pieces {
    static final double MARGIN_S = 0.5;

    private static final double FADE_S = 0.1;

    /** Every channel with both margins, and the number of samples between those. */
    record Piece(Block padded, int samples) {}

    private final Cursor cursor;
    private final Layout layout;
    private final int margin;
    private final int length;
    private Block ahead;
    private long read;

    Pieces(Source source, double longestS) {
        cursor = new Cursor(source);
        layout = source.layout();
        margin = margin(layout);
        length = (int) layout.sampleAt(longestS) - 2 * margin - 1;
        ahead = Block.zeros(margin, layout.channels());
    }

    static int margin(Layout layout) {
        return (int) layout.sampleAt(MARGIN_S);
    }

    @Nullable
    Piece next() {
        List<Block> parts = new ArrayList<>(List.of(ahead));
        read = cursor.read(read, read + length + 2L * margin - ahead.samples(), parts::add);
        Block all = Block.join(layout.channels(), parts);
        int samples = Math.min(length, all.samples() - margin);
        if (samples <= 0) {
            return null;
        }
        ahead = all.slice(samples, all.samples());
        return new Piece(all.slice(0, samples + 2 * margin), samples);
    }

    /** One channel of a piece at another rate, scaled, and faded at both ends. */
    static double[] payload(double[] channel, double rateHz, Resampler resampler, double toRateHz, double factor) {
        double step = rateHz / toRateHz;
        double[] payload = resampler.read(channel, 0, step, (int) (channel.length / step));
        for (int i = 0; i < payload.length; i++) {
            payload[i] *= factor * SyncPattern.ramp(Math.min(i, payload.length - 1 - i) / (FADE_S * toRateHz));
        }
        return payload;
    }
}
