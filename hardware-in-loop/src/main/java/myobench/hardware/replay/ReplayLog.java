package myobench.hardware.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.hardware.bench.Pass;
import myobench.hardware.bench.Rig;
import myobench.hardware.link.DeviceException;
import myobench.reports.Figure;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.scoring.metrics.BenchMetrics;
import myobench.signals.Block;
import myobench.signals.Spectrum;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** What the bench did to the signals of a replay. */
public final class ReplayLog {
    public static final List<Metric> METRICS = List.of(
            BenchMetrics.PLAYED_SCALE,
            BenchMetrics.POWER_IN_BAND,
            BenchMetrics.CAPTURE_CORRELATION,
            BenchMetrics.CLOCK_ERROR,
            BenchMetrics.DELAY,
            BenchMetrics.LOST_SAMPLES,
            BenchMetrics.CLIPPED_SAMPLES);

    private static final double SHOWN_S = 0.25;

    private final Rig rig;
    private final Consumer<String> notes;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final SummaryStatistics clockErrorPpm = new SummaryStatistics();
    private final SummaryStatistics delayMs = new SummaryStatistics();
    private final SimpleRegression likeness = new SimpleRegression();
    private final List<Figure> figures = new ArrayList<>();
    private double scale = Double.NaN;
    private double powerInBand = Double.NaN;
    private long samples;
    private long lostSamples;
    private long clippedSamples;

    ReplayLog(Rig rig, Consumer<String> notes) {
        this.rig = rig;
        this.notes = notes;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The generator's answer to *IDN?, if one played. */
    public Optional<String> generator() {
        return rig.generator();
    }

    public List<Figure> figures() {
        return List.copyOf(figures);
    }

    public List<Measurement> measurements() {
        boolean countable = lostSamples > 0 || rig.specification().counterPeriod() > 0;
        return List.of(
                Measurement.of(BenchMetrics.PLAYED_SCALE, scale, 1),
                Measurement.of(BenchMetrics.POWER_IN_BAND, powerInBand, 1),
                Measurement.of(BenchMetrics.CAPTURE_CORRELATION, likeness.getR(), likeness.getN()),
                Measurement.of(BenchMetrics.CLOCK_ERROR, clockErrorPpm.getMean(), clockErrorPpm.getN()),
                Measurement.of(BenchMetrics.DELAY, delayMs.getMax(), delayMs.getN()),
                Measurement.of(BenchMetrics.LOST_SAMPLES, countable ? (double) lostSamples : Double.NaN, samples),
                Measurement.of(BenchMetrics.CLIPPED_SAMPLES, (double) clippedSamples, samples));
    }

    void surveyed(double playedAt, double shareInBand) {
        scale = playedAt;
        powerInBand = shareInBand;
    }

    void warn(String warning) {
        if (warnings.add(warning)) {
            notes.accept("warning: " + warning);
        }
    }

    /** Takes one turn, of which these inputs are used. A bench that has never shown a sync pattern is broken. */
    void add(Pass pass, List<Integer> inputs) {
        if (pass.found().isEmpty() && clockErrorPpm.getN() == 0) {
            throw new DeviceException(rig.bench().name()
                    + ": the amplifier did not show the sync pattern; check the wiring with myobench hil validate");
        }
        if (!pass.found().isEmpty()) {
            clockErrorPpm.addValue(pass.clockErrorPpm());
            if (rig.startsItself()) {
                delayMs.addValue(pass.delayMs());
            }
        }
        samples += pass.arrivalsS().length;
        lostSamples += pass.lostSamples();
        for (int input : inputs) {
            double range = rig.specification().scale(input).range();
            clippedSamples += DoubleStream.of(pass.signal(input))
                    .filter(value -> Math.abs(value) >= range)
                    .count();
            if (!pass.found().containsKey(input)) {
                warn("input " + input + " did not show the sync pattern; check its lead");
            }
        }
        if (clippedSamples > 0) {
            warn("the amplifier clipped; lower --scale or levelUv");
        }
    }

    /** Takes one piece as it was played and as it came back. The first is drawn. */
    void compare(Block played, Block heard, double rateHz) {
        for (int i = 0; i < played.values().length; i++) {
            likeness.addData(played.values()[i], heard.values()[i]);
        }
        if (figures.isEmpty() && played.samples() > 1) {
            double[] sent = played.channel(0);
            double[] got = heard.channel(0);
            figures.add(excerpt(sent, got, rateHz));
            Spectrum before = Spectrum.of(played, rateHz, (int) (rateHz / 2));
            Spectrum after = Spectrum.of(heard, rateHz, (int) (rateHz / 2));
            figures.add(new Figure.Lines(
                    "Spectrum through the bench",
                    "The mean over channels, for the first stretch that was played.",
                    "Frequency (Hz)",
                    "Power density (uV²/Hz)",
                    true,
                    List.of(series("played", before), series("captured", after))));
        }
    }

    /** Shown up to the amplifier's sample rate, and down to six decades under the peak. */
    private Figure.Series series(String name, Spectrum spectrum) {
        int bins = (int) Math.min(
                spectrum.density().length, Math.min(2000, rig.specification().rateHz()) / spectrum.stepHz());
        double floor = 1e-6 * StatUtils.max(spectrum.density());
        return new Figure.Series(
                name,
                Arrays.copyOf(spectrum.frequenciesHz(), bins),
                Arrays.stream(spectrum.density(), 0, bins)
                        .map(density -> density < floor ? Double.NaN : density)
                        .toArray());
    }

    private static Figure excerpt(double[] sent, double[] got, double rateHz) {
        int length = (int) Math.min(sent.length, SHOWN_S * rateHz);
        int peak = IntStream.range(0, sent.length)
                .reduce((a, b) -> Math.abs(sent[a]) >= Math.abs(sent[b]) ? a : b)
                .orElseThrow();
        int from = Math.max(0, Math.min(sent.length - length, peak - length / 2));
        double[] timesS = IntStream.range(from, from + length)
                .mapToDouble(i -> i / rateHz)
                .toArray();
        return new Figure.Lines(
                "Played and captured",
                "Channel 1 around its first stretch's highest peak, after alignment.",
                "Time (s)",
                "Voltage (uV)",
                false,
                List.of(
                        new Figure.Series("played", timesS, Arrays.copyOfRange(sent, from, from + length)),
                        new Figure.Series("captured", timesS, Arrays.copyOfRange(got, from, from + length))));
    }
}
