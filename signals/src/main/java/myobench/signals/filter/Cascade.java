package myobench.signals.filter;

import java.util.List;
import myobench.signals.Block;

/** Runs every channel through the same second-order sections, keeping their state from block to block. */
public final class Cascade {
    /** Keeps a decaying state out of the subnormal numbers, where arithmetic is many times slower. */
    private static final double FLOOR = 1e-200;

    private final List<Biquad> sections;
    private final double[][] first;
    private final double[][] second;

    public Cascade(List<Biquad> sections, int channels) {
        this.sections = List.copyOf(sections);
        this.first = new double[sections.size()][channels];
        this.second = new double[sections.size()][channels];
    }

    /** Filters the block in place, and returns it. */
    public Block filter(Block block) {
        for (int s = 0; s < sections.size(); s++) {
            run(sections.get(s), first[s], second[s], block.values());
        }
        return block;
    }

    private static void run(Biquad section, double[] first, double[] second, double[] values) {
        double b0 = section.b0();
        double b1 = section.b1();
        double b2 = section.b2();
        double a1 = section.a1();
        double a2 = section.a2();
        for (int row = 0; row < values.length; row += first.length) {
            for (int c = 0; c < first.length; c++) {
                double x = values[row + c];
                double y = b0 * x + first[c];
                first[c] = b1 * x - a1 * y + second[c];
                second[c] = b2 * x - a2 * y + FLOOR;
                values[row + c] = y;
            }
        }
    }
}
