package myobench.scenarios.contraction;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import myobench.documents.Json;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.scenarios.RunContext;
import myobench.scenarios.Scenario;
import myobench.scenarios.SimulatedRecording;
import myobench.scenarios.Study;
import myobench.scenarios.StudyPlan;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.Observations;
import myobench.scoring.metrics.SignalMetrics;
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

    private record Measured(List<Observation> cases, List<Figure> figures) {}

    @Override
    public Part part() {
        return Part.SIGNAL;
    }

    @Override
    public Optional<StudyPlan> plan(Scenario scenario) {
        Map<Metric, ToDoubleFunction<Contraction>> readings =
                readings(scenario.test().electrodes());
        return StudyPlan.when(
                        !scenario.hasRecognizer(), List.copyOf(readings.keySet()), context -> run(context, readings))
                .map(StudyPlan::asReplayable);
    }

    private static Findings run(RunContext context, Map<Metric, ToDoubleFunction<Contraction>> readings) {
        List<SimulatedRecording> recordings = context.cohort().recordings();
        List<Measured> all = context.workers().map("Measuring", recordings, recording -> {
            Contraction contraction = Contraction.of(recording.take(), LONGEST_S);
            return new Measured(
                    readings.entrySet().stream()
                            .map(each -> Observation.of(
                                    each.getKey(),
                                    recording.subject(),
                                    each.getValue().applyAsDouble(contraction)))
                            .toList(),
                    recording.equals(recordings.get(0)) ? figures(contraction) : List.of());
        });
        return Findings.of(
                List.copyOf(readings.keySet()),
                Observations.of(all.stream().flatMap(each -> each.cases.stream())),
                all.get(0).figures,
                Json.object());
    }

    private static Map<Metric, ToDoubleFunction<Contraction>> readings(Electrodes electrodes) {
        Map<Metric, ToDoubleFunction<Contraction>> readings = new LinkedHashMap<>();
        readings.put(SignalMetrics.RMS, Contraction::rmsUv);
        readings.put(
                SignalMetrics.MEDIAN_FREQUENCY,
                each -> each.spectrum(each.signal()).medianHz());
        readings.put(SignalMetrics.MEASURED_SNR, Contraction::snrDb);
        readings.put(SignalMetrics.FORCE, each -> StatUtils.mean(each.force()));
        readings.put(SignalMetrics.ACTIVE_UNITS, each -> each.firingsS().size());
        readings.put(SignalMetrics.FIRING_RATE, each -> median(each, gaps -> 1 / StatUtils.mean(gaps)));
        readings.put(
                SignalMetrics.INTERVAL_CV,
                each -> median(each, gaps -> Math.sqrt(StatUtils.variance(gaps)) / StatUtils.mean(gaps)));
        if (electrodes.layout() == Electrodes.Arrangement.ARRAY && electrodes.count() >= Propagation.FEWEST_CHANNELS) {
            ToDoubleFunction<Contraction> seen =
                    each -> Propagation.velocityMps(each.signal(), each.rateHz(), electrodes.spacingMm());
            readings.put(SignalMetrics.SIGNAL_VELOCITY, seen);
            readings.put(
                    SignalMetrics.SIGNAL_VELOCITY_ERROR,
                    each -> Math.abs(seen.applyAsDouble(each) / each.trueVelocityMps() - 1));
        }
        return readings;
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
