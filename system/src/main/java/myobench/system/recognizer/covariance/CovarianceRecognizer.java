package myobench.system.recognizer.covariance;

import java.util.List;
import java.util.stream.IntStream;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.system.Classifier;
import myobench.system.Settings;
import myobench.system.Trial;
import myobench.system.feature.Examples;
import myobench.system.feature.FrontEnd;
import myobench.system.recognizer.BuiltInRecognizer;

/** Decides from how the channels vary together: logarithms of covariance matrices, and kernel ridge regression. */
public final class CovarianceRecognizer extends BuiltInRecognizer {
    private static final int MOST_PER_LABEL = 800;

    /** Enough windows to place a mean. */
    private static final int MOST_FOR_MEAN = 500;

    /** For {@link java.util.ServiceLoader}. */
    public CovarianceRecognizer() {
        super(
                "covariance",
                "Kernel regression on the logarithms of covariance matrices.",
                null,
                CovarianceClassifier.class);
    }

    @Override
    public Classifier train(Layout layout, Iterable<Trial> trials, Settings settings, Seed seed) {
        FrontEnd frontEnd = FrontEnd.of(layout, settings);
        Examples examples = frontEnd.gather(trials, Covariances::of, MOST_PER_LABEL);
        List<Tangent> tangents = tangents(Examples.vectors(examples.rows()), Covariances.sizes(layout.channels()));
        List<Examples.Row> rows = examples.rows().stream()
                .map(row -> row.with(Tangent.vector(tangents, row.vector())))
                .toList();
        return new CovarianceClassifier(
                frontEnd,
                examples.labels(),
                tangents,
                KernelRidge.fit(rows, examples.labels().size(), seed));
    }

    private static List<Tangent> tangents(List<double[]> covariances, int[] sizes) {
        int stride = 1 + covariances.size() / MOST_FOR_MEAN;
        List<List<double[][]>> windows = IntStream.iterate(0, i -> i < covariances.size(), i -> i + stride)
                .mapToObj(i -> Covariances.unpack(covariances.get(i), sizes))
                .toList();
        return IntStream.range(0, sizes.length)
                .mapToObj(m -> Tangent.around(
                        windows.stream().map(matrices -> matrices.get(m)).toList()))
                .toList();
    }
}
