package myobench.scenarios.questions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.signals.filter.Resampler;
import myobench.system.Trial;
import myobench.system.feature.TimeDomain;
import myobench.system.math.Symmetric;
import myobench.system.math.Vectors;

/** Measures unfiltered trials of one layout: a window every 0.2 s, from 0.3 s on, about the mean of that stretch. */
final class FeatureExtractor {
    private static final double ONSET_S = 0.3;
    private static final double STEP_S = 0.2;
    private static final double SHORTEST_S = 0.7;

    /** Beyond this, the products of samples might overflow. */
    private static final double LARGEST_SAMPLE = 1e60;

    private final Layout layout;
    private final double inputsPerOutput;
    private final Resampler resampler;

    FeatureExtractor(Layout layout) {
        this.layout = layout;
        inputsPerOutput = layout.rateHz() / FeatureSet.LOW_RATE_HZ;
        resampler = Resampler.likeScipy(inputsPerOutput);
    }

    Layout layout() {
        return layout;
    }

    /** A note that says why a trial, of the layout {@code own}, cannot be measured, if so. */
    Optional<String> problem(Trial trial, Layout own) {
        if (!layout.fits(own)) {
            return Optional.of("Days with another rate or number of channels than the first are not used");
        }
        if (trial.samples().samples() / layout.rateHz() <= SHORTEST_S) {
            return Optional.of("Trials of " + SHORTEST_S + " s or less are not used");
        }
        return Arrays.stream(trial.samples().values()).allMatch(value -> Math.abs(value) < LARGEST_SAMPLE)
                ? Optional.empty()
                : Optional.of("Trials with samples too large to compute with are not used");
    }

    TrialFeatures measure(Trial trial) {
        Block steady = steady(trial.samples(), layout);
        Map<FeatureSet, List<double[]>> vectors = new EnumMap<>(FeatureSet.class);
        for (FeatureSet set : FeatureSet.values()) {
            if (set.problem(layout).isPresent()) {
                continue;
            }
            if (set == FeatureSet.HUDGINS_AT_LOW_RATE) {
                Layout low = new Layout(FeatureSet.LOW_RATE_HZ, layout.channels());
                vectors.put(set, vectors(set, steady(atLowRate(trial.samples()), low), low));
            } else {
                vectors.put(set, vectors(set, steady, layout));
            }
        }
        double whiteness = trial.label().equals(Segment.REST) ? Levels.whiteness(trial.samples()) : Double.NaN;
        return new TrialFeatures(trial.label(), vectors, Levels.logRms(steady), whiteness);
    }

    private static Block steady(Block trial, Layout layout) {
        return trial.slice((int) layout.sampleAt(ONSET_S), trial.samples()).centred();
    }

    /** Centred first, since an offset would ring at the trial's ends. */
    private Block atLowRate(Block trial) {
        int count = (int) Math.ceil(trial.samples() / inputsPerOutput);
        return Block.beside(Arrays.stream(trial.centred().byChannel())
                .map(channel -> new Block(1, resampler.read(channel, 0, inputsPerOutput, count)))
                .toList());
    }

    private static List<double[]> vectors(FeatureSet set, Block steady, Layout layout) {
        int length = (int) layout.sampleAt(set.windowS());
        int step = (int) layout.sampleAt(STEP_S);
        List<double[]> vectors = new ArrayList<>();
        for (int start = 0; start + length <= steady.samples(); start += step) {
            Block window = steady.slice(start, start + length);
            vectors.add(set == FeatureSet.LOG_COVARIANCE ? logCovariance(window) : TimeDomain.hudgins(window));
        }
        return vectors;
    }

    /** The upper triangle of the matrix logarithm of the channels' products. A floor allows for dead channels. */
    private static double[] logCovariance(Block window) {
        int size = window.channels();
        double[][] channels = window.byChannel();
        double[][] products = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                products[i][j] = Vectors.dot(channels[i], channels[j]);
                products[j][i] = products[i][j];
            }
        }
        Symmetric matrix = Covariances.decompose(products);
        double floor = 1e-9 * matrix.values()[0] + 1e-30;
        double[][] logarithm = matrix.apply(value -> Math.log(Math.max(value, floor)));
        return IntStream.range(0, size)
                .mapToObj(row -> Arrays.stream(logarithm[row], row, size))
                .flatMapToDouble(row -> row)
                .toArray();
    }
}
