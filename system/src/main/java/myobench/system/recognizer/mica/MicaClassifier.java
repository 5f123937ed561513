package myobench.system.recognizer.mica;

import java.util.Arrays;
import java.util.List;
import myobench.signals.Block;
import myobench.system.Shapes;
import myobench.system.feature.FrontEnd;
import myobench.system.math.Vectors;
import myobench.system.recognizer.WindowClassifier;

/**
 * What the {@code mica} recognizer has learnt.
 *
 * @param unmixing the fixed matrix of eq. 5, with a row for each source
 */
record MicaClassifier(FrontEnd frontEnd, List<String> labels, double[][] unmixing, RmsNetwork head)
        implements WindowClassifier {
    MicaClassifier {
        Shapes.requireMatrix(
                "unmixing",
                unmixing,
                head.inputs().mean().length,
                frontEnd.layout().channels());
        head.network().requireFits(head.inputs().size(), labels.size());
    }

    @Override
    public double[] scores(Block window) {
        return head.scores(rms(unmixing, window));
    }

    /** Eq. 5 and 6: the RMS of each source. */
    static double[] rms(double[][] unmixing, Block window) {
        double[][] channels = window.byChannel();
        double[] source = new double[window.samples()];
        double[] rms = new double[unmixing.length];
        for (int s = 0; s < rms.length; s++) {
            Arrays.fill(source, 0);
            for (int c = 0; c < channels.length; c++) {
                Vectors.addScaled(source, unmixing[s][c], channels[c]);
            }
            rms[s] = Math.sqrt(Vectors.dot(source, source) / source.length);
        }
        return rms;
    }
}
