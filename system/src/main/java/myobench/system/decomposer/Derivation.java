package myobench.system.decomposer;

import java.util.Arrays;
import myobench.signals.filter.Sinc;

/** A spatial filter along a line of channels. */
public enum Derivation {
    NONE(0),
    /** Each channel less the next. */
    SINGLE(1),
    /** Each single differential less the next. */
    DOUBLE(2);

    private final int order;

    Derivation(int order) {
        this.order = order;
    }

    /** How many channels a line loses. */
    int order() {
        return order;
    }

    /** A channel of zeros is missing, and so is each difference that would need it. */
    double[][] apply(double[][] line) {
        double[][] rows = line;
        for (int pass = 0; pass < order; pass++) {
            double[][] differences = new double[rows.length - 1][rows[0].length];
            for (int c = 0; c < differences.length; c++) {
                if (!isMissing(rows[c]) && !isMissing(rows[c + 1])) {
                    Sinc.addAt(differences[c], rows[c], 0, 1);
                    Sinc.addAt(differences[c], rows[c + 1], 0, -1);
                }
            }
            rows = differences;
        }
        return rows;
    }

    static boolean isMissing(double[] channel) {
        return Arrays.stream(channel).allMatch(value -> value == 0);
    }
}
