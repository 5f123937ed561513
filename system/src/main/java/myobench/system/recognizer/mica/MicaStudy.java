package myobench.system.recognizer.mica;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import myobench.documents.BadInputException;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.system.Settings;
import myobench.system.Trial;
import myobench.system.UntrainableException;
import myobench.system.feature.Examples;
import myobench.system.feature.FrontEnd;
import myobench.system.math.Vectors;
import org.ejml.simple.SimpleMatrix;

/** Naik and Kumar's comparison of four ways to unmix. As in the paper, each trial gives one RMS for each source. */
public final class MicaStudy {
    private static final int SAMPLES_PER_TRIAL = 2500;

    /** The paper's methods 1 to 4. */
    public enum Method {
        RAW,
        ICA_PER_TRIAL,
        WORST_RUN,
        BEST_RUN
    }

    private final FrontEnd frontEnd;
    private final List<String> labels;
    private final Map<Method, Function<Block, double[][]>> unmixings = new EnumMap<>(Method.class);
    private final Map<Method, RmsNetwork> networks = new EnumMap<>(Method.class);

    private MicaStudy(Settings settings, Layout layout, List<Trial> trials, long seed) {
        frontEnd = FrontEnd.of(layout, settings);
        Seed root = new Seed(seed);
        Mixtures mixtures = new Mixtures(frontEnd, trials);
        labels = mixtures.labels();
        List<double[][]> runs = Runs.ranked(
                mixtures.samples(), settings.options(MicaOptions.class).runs(), root);
        unmixings.put(
                Method.RAW, signal -> SimpleMatrix.identity(layout.channels()).toArray2());
        unmixings.put(Method.ICA_PER_TRIAL, signal -> ownUnmixing(signal, root));
        unmixings.put(Method.WORST_RUN, signal -> runs.get(runs.size() - 1));
        unmixings.put(Method.BEST_RUN, signal -> runs.get(0));
        for (Method method : Method.values()) {
            List<Examples.Row> rows = new ArrayList<>();
            for (Trial trial : trials) {
                rows.add(new Examples.Row(labels.indexOf(trial.label()), rows.size(), rms(method, trial.samples())));
            }
            networks.put(method, RmsNetwork.train(rows, labels.size(), root));
        }
    }

    /** Trains one network for each method. The settings are those of {@code mica}. */
    public static MicaStudy of(Settings settings, Layout layout, List<Trial> trials, long seed, String dataName) {
        try {
            return new MicaStudy(settings, layout, trials, seed);
        } catch (UntrainableException e) {
            throw new BadInputException(dataName + ": cannot compare ways to unmix: " + e.getMessage(), e);
        }
    }

    /** Eq. 6 over a whole trial. */
    public double[] rms(Method method, Block trial) {
        Block signal = frontEnd.acquire(trial);
        if (signal.samples() == 0) {
            signal = Block.zeros(1, signal.channels());
        }
        double[] rms =
                MicaClassifier.rms(Objects.requireNonNull(unmixings.get(method)).apply(signal), signal);
        // A single trial may hold fewer sources than channels.
        return method == Method.ICA_PER_TRIAL ? Arrays.copyOf(rms, signal.channels()) : rms;
    }

    public String answer(Method method, Block trial) {
        return labels.get(
                Vectors.highest(Objects.requireNonNull(networks.get(method)).scores(rms(method, trial))));
    }

    /** Its sources come in whatever order its start leads to, which is the trouble with this method. */
    private static double[][] ownUnmixing(Block signal, Seed seed) {
        FastIca ica = new FastIca(Mixtures.samples(signal, SAMPLES_PER_TRIAL));
        return ica.unmixing(ica.run(seed.child(Arrays.hashCode(signal.values())).draws()));
    }
}
