package myobench.scenarios.contraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import myobench.documents.Json;
import myobench.reports.Figure;
import myobench.reports.Measurement;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.work.Workers;
import myobench.signals.Block;
import myobench.signals.Spectrum;
import myobench.simulator.body.MotorUnit;
import myobench.simulator.electrode.Electrodes;
import org.apache.commons.math3.stat.StatUtils;

/** Describes the signal of a contraction, from its first 20 seconds. Measurements are means over recordings. */
public final class ContractionStudy implements Study {
    private static final double LONGEST_S = 20;
    private static final double SHOWN_S = 0.5;
    private static final int SHOWN_CHANNELS = 13;
    private static final double SHOWN_RANGE = 1e-6;
    private static final int SHOWN_UNITS = 30;

    private record Gauge(String name, String title, String unit, ToDoubleFunction<Contraction> reading) {}

    private record Readings(double[] values, List<Figure> figures) {}

    @Override
    public boolean appliesTo(Scenario scenario) {
        return !scenario.hasGestures();
    }

    @Override
    public List<String> measurements(Scenario scenario) {
        return gauges(scenario.test().electrodes()).stream().map(Gauge::name).toList();
    }

    @Override
    public boolean replayable() {
        return true;
    }

    @Override
    public Result run(Scenario scenario, Cohort cohort, Workers workers) {
        List<Gauge> gauges = gauges(scenario.test().electrodes());
        List<Readings> all = workers.map("Measuring", cohort.recordings(), recording -> {
            Contraction contraction = Contraction.of(recording.take(), LONGEST_S);
            return new Readings(
                    gauges.stream()
                            .mapToDouble(gauge -> gauge.reading().applyAsDouble(contraction))
                            .toArray(),
                    recording.equals(cohort.recordings().get(0)) ? figures(contraction) : List.of());
        });
        List<Measurement> measurements = IntStream.range(0, gauges.size())
                .mapToObj(i -> Measurement.of(
                        gauges.get(i).name(),
                        gauges.get(i).title(),
                        gauges.get(i).unit(),
                        all.stream()
                                .mapToDouble(each -> each.values()[i])
                                .average()
                                .orElseThrow(),
                        all.size()))
                .toList();
        return new Result(measurements, all.get(0).figures(), Json.object());
    }

    private static List<Gauge> gauges(Electrodes electrodes) {
        List<Gauge> gauges = new ArrayList<>(List.of(
                new Gauge("rmsUv", "RMS over all channels", "uV", Contraction::rmsUv),
                new Gauge(
                        "medianFrequencyHz",
                        "Median frequency",
                        "Hz",
                        each -> each.spectrum(each.signal()).medianHz()),
                new Gauge("measuredSnrDb", "Clean signal over all else", "dB", Contraction::snrDb),
                new Gauge(
                        "force",
                        "Force of the twitches, as a share of the maximum",
                        "",
                        each -> StatUtils.mean(each.force())),
                new Gauge(
                        "activeUnits",
                        "Motor units that fired",
                        "",
                        each -> each.firingsS().size()),
                new Gauge(
                        "firingRateHz",
                        "Median firing rate",
                        "Hz",
                        each -> median(each, gaps -> 1 / StatUtils.mean(gaps))),
                new Gauge(
                        "intervalCv",
                        "Median variation of firing intervals",
                        "",
                        each -> median(each, gaps -> Math.sqrt(StatUtils.variance(gaps)) / StatUtils.mean(gaps)))));
        if (electrodes.layout() == Electrodes.Arrangement.ARRAY && electrodes.count() >= Propagation.FEWEST_CHANNELS) {
            ToDoubleFunction<Contraction> seen =
                    each -> Propagation.velocityMps(each.signal(), each.rateHz(), electrodes.spacingMm());
            gauges.add(new Gauge("signalVelocityMps", "Conduction velocity measured from the signal", "m/s", seen));
            gauges.add(new Gauge(
                    "signalVelocityError",
                    "Error of the velocity measured from the signal, as a share",
                    "",
                    each -> Math.abs(seen.applyAsDouble(each) / each.trueVelocityMps() - 1)));
        }
        return gauges;
    }

    private static double median(Contraction contraction, ToDoubleFunction<double[]> ofIntervals) {
        return StatUtils.percentile(
                contraction.intervalsS().stream().mapToDouble(ofIntervals).toArray(), 50);
    }

    private static List<Figure> figures(Contraction contraction) {
        Block signal = contraction.signal();
        double rateHz = contraction.rateHz();
        int channels = Math.min(SHOWN_CHANNELS, signal.channels());
        int samples = (int) Math.min(signal.samples(), SHOWN_S * rateHz);
        int from = (signal.samples() - samples) / 2;
        Block shown = Block.zeros(samples, channels);
        Arrays.setAll(shown.values(), i -> signal.get(from + i / channels, i % channels));
        Spectrum recorded = contraction.spectrum(signal);
        double floor = StatUtils.max(recorded.density()) * SHOWN_RANGE;
        List<MotorUnit> units = List.copyOf(contraction.firingsS().keySet());
        int every = Math.max(1, (units.size() + SHOWN_UNITS - 1) / SHOWN_UNITS);
        return List.of(
                new Figure.Traces(
                        "Signal",
                        "The first subject's first channels.",
                        shown,
                        rateHz,
                        from / rateHz,
                        "uV",
                        IntStream.rangeClosed(1, channels)
                                .mapToObj(Integer::toString)
                                .toList(),
                        contraction.take().schedule().segments(),
                        List.of(),
                        List.of()),
                new Figure.Lines(
                        "Spectrum",
                        "The mean over channels.",
                        "Frequency (Hz)",
                        "Power density (uV²/Hz)",
                        true,
                        List.of(
                                new Figure.Series("recorded", recorded.frequenciesHz(), recorded.density()),
                                new Figure.Series(
                                        "clean",
                                        recorded.frequenciesHz(),
                                        Arrays.stream(contraction
                                                        .spectrum(contraction.clean())
                                                        .density())
                                                .map(each -> each < floor ? Double.NaN : each)
                                                .toArray()))),
                new Figure.Raster(
                        "True firings",
                        "An even sample of the " + units.size() + " active units, by muscle and then by size.",
                        IntStream.iterate(0, i -> i < units.size(), i -> i + every)
                                .mapToObj(units::get)
                                .map(unit -> new Figure.Series(
                                        "unit " + (unit.id() + 1),
                                        Objects.requireNonNull(
                                                contraction.firingsS().get(unit)),
                                        new double[0]))
                                .toList(),
                        0,
                        Math.min(3, signal.samples() / rateHz)));
    }
}
