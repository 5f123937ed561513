package myobench.simulator.noise;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import myobench.signals.Block;

/** Clips and quantises, and keeps track of where it clipped. */
final class Converter implements Stage {
    /** Clipped samples nearer to each other than this belong to one mark. */
    private static final double GAP_S = 0.25;

    private final double rateHz;
    private final double stepUv;
    private final double lowest;
    private final double highest;
    private final List<Mark> clipped = new ArrayList<>();

    /** For each channel, the index of its latest mark. */
    private final int[] latest;

    Converter(Amplifier amplifier, int channels) {
        rateHz = amplifier.rateHz();
        lowest = -Math.pow(2, amplifier.bits() - 1);
        highest = -lowest - 1;
        stepUv = amplifier.fullScaleUv() / -lowest;
        latest = IntStream.generate(() -> -1).limit(channels).toArray();
    }

    @Override
    public void apply(Block block, long first) {
        double[] values = block.values();
        double countsPerUv = 1 / stepUv;
        for (int i = 0; i < values.length; i++) {
            double counts = Math.rint(values[i] * countsPerUv);
            if (counts < lowest || counts > highest) {
                counts = counts < lowest ? lowest : highest;
                mark(i % latest.length, first + i / latest.length);
            }
            values[i] = counts * stepUv;
        }
    }

    List<Mark> clipped() {
        return clipped;
    }

    private void mark(int channel, long sample) {
        double timeS = sample / rateHz;
        double endS = (sample + 1) / rateHz;
        Mark last = latest[channel] < 0 ? null : clipped.get(latest[channel]);
        if (last != null && timeS - last.endS() < GAP_S) {
            clipped.set(latest[channel], new Mark(last.kind(), last.channels(), last.startS(), endS, false));
        } else {
            latest[channel] = clipped.size();
            clipped.add(new Mark("clipping", List.of(channel + 1), timeS, endS, false));
        }
    }
}
