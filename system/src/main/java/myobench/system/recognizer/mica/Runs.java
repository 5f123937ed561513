package myobench.system.recognizer.mica;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import myobench.signals.Seed;

/**
 * Multi-run ICA. The paper ranks runs by their SIR, which takes the true mixing matrix. Here they are ranked by the
 * entropy of their sources, in sum, which is their mutual information but for a constant.
 */
final class Runs {
    private Runs() {}

    /** The unmixing matrices of {@code count} runs, the best first. */
    static List<double[][]> ranked(List<double[]> samples, int count, Seed seed) {
        FastIca ica = new FastIca(samples);
        List<double[][]> runs = IntStream.range(0, count)
                .mapToObj(run -> ica.run(seed.child(run).draws()))
                .toList();
        double[] entropies = runs.stream()
                .mapToDouble(run -> Arrays.stream(run).mapToDouble(ica::entropy).sum())
                .toArray();
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(run -> entropies[run]))
                .map(run -> ica.unmixing(runs.get(run)))
                .toList();
    }
}
