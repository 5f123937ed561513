package myobench.system.recognizer.eeg;

import java.util.function.UnaryOperator;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.filter.Biquad;
import myobench.signals.filter.Cascade;
import myobench.system.Shapes;

/** A band of frequencies, passed by a Butterworth filter of the fourth order. */
public record Band(double lowHz, double highHz) {
    /** The whole of the mu and beta rhythms. */
    static final Band MOTOR = new Band(8, 30);

    /** The band of Trejo and others. */
    public static final Band WIDE = new Band(1, 30);

    static final Band MU = new Band(8, 14);
    static final Band BETA = new Band(14, 30);

    public Band {
        Shapes.require(lowHz > 0 && highHz > lowHz, "a band needs two rising frequencies");
    }

    /** A filter for one stream, which leaves its input as it is. */
    public UnaryOperator<Block> filter(Layout layout) {
        Cascade cascade = new Cascade(Biquad.bandPass(4, layout.rateHz(), lowHz, highHz), layout.channels());
        return block -> cascade.filter(block.slice(0, block.samples()));
    }
}
