package myobench.scenarios.inspect;

import myobench.signals.Block;

/** Running statistics of one channel, over the samples that it has. With none, they are zero. */
final class Levels {
    private final Rail top = new Rail();
    private final Rail bottom = new Rail();
    private long samples;
    private long missing;
    private double sum;
    private double squares;

    void add(Block block, int channel) {
        double[] values = block.values();
        double partSum = 0;
        double partSquares = 0;
        for (int i = channel; i < values.length; i += block.channels()) {
            if (Double.isNaN(values[i])) {
                missing++;
                continue;
            }
            partSum += values[i];
            partSquares += values[i] * values[i];
            top.add(values[i], samples);
            bottom.add(-values[i], samples++);
        }
        sum += partSum;
        squares += partSquares;
    }

    long samples() {
        return samples + missing;
    }

    long missing() {
        return missing;
    }

    double mean() {
        return sum / Math.max(1, samples);
    }

    double rms() {
        return Math.sqrt(squares / Math.max(1, samples));
    }

    double min() {
        return samples == 0 ? 0 : -bottom.highest;
    }

    double max() {
        return samples == 0 ? 0 : top.highest;
    }

    /** The share of samples piled up at either extreme. A signal with two levels, such as a trigger, has none. */
    double clippedShare() {
        return top.second <= min() ? 0 : (double) (top.piled() + bottom.piled()) / samples;
    }

    /** The two highest values, and how often each occurs. */
    private static final class Rail {
        double highest = Double.NEGATIVE_INFINITY;
        double second = Double.NEGATIVE_INFINITY;
        long atHighest;
        long atSecond;
        long lastSample;
        boolean held;

        void add(double value, long sample) {
            if (value < second) {
                return;
            }
            if (value > highest) {
                second = highest;
                atSecond = atHighest;
                highest = value;
                atHighest = 1;
                held = false;
                lastSample = sample;
            } else if (value == highest) {
                atHighest++;
                held |= sample == lastSample + 1;
                lastSample = sample;
            } else {
                atSecond = value == second ? atSecond + 1 : 1;
                second = value;
            }
        }

        /** The crest of a quantised sine is at most 2.4 times as frequent as the level below it. */
        long piled() {
            boolean onlyAtStart = lastSample + 1 == atHighest;
            return held && !onlyAtStart && atHighest >= 5 && atHighest > 3 * atSecond ? atHighest : 0;
        }
    }
}
