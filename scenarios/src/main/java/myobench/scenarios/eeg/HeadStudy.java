package myobench.scenarios.eeg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.StudyPlan;
import myobench.scenarios.data.Row;
import myobench.scoring.Measurement;
import myobench.scoring.Observation;
import myobench.scoring.Observations;
import myobench.scoring.metrics.SignalMetrics;
import myobench.signals.Segment;
import myobench.signals.Spectrum;
import myobench.simulator.head.Cap;
import myobench.simulator.head.Head;
import myobench.simulator.head.Point;
import myobench.system.recognizer.eeg.Components;
import myobench.system.recognizer.eeg.MuPeak;

/** Describes the first subject's training recording of EEG: its mu rhythm, its spectra and its SVD components. */
public final class HeadStudy implements Study {
    private static final int COMPONENTS = 8;
    private static final int ELECTRODES = 12;
    private static final double PLOTTED_HZ = 40;

    @Override
    public Part part() {
        return Part.SIGNAL;
    }

    @Override
    public Optional<StudyPlan> plan(Scenario scenario) {
        return StudyPlan.when(
                scenario.train().head() != null && scenario.hasGestures(),
                SignalMetrics.HEAD.metrics(),
                context -> run(scenario, context.cohort()));
    }

    private static Findings run(Scenario scenario, Cohort cohort) {
        List<Row> rows = cohort.recordings().get(0).rows();
        Rhythms rhythms = cohort.store()
                .keep(
                        List.of(scenario.seed(), scenario.train()),
                        Rhythms.class,
                        () -> new Rhythms(rows, Rhythms.SETTLING_S));
        if (!rhythms.has(Segment.REST)) {
            return Findings.of(SignalMetrics.HEAD.metrics(), Observations.NONE, List.of(), Json.object());
        }
        MuPeak peak = rhythms.peak();
        double[][] covariance = rhythms.covariance();
        Components svd = Components.of(covariance, COMPONENTS);
        Components sparse = svd.byElectrodes(covariance, ELECTRODES);
        String subject = rows.get(0).subject();
        Observations found = Observations.of(Stream.of(
                Observation.of(SignalMetrics.MU_PEAK, subject, peak.clear() ? peak.frequencyHz() : Double.NaN),
                Observation.of(SignalMetrics.MU_HEIGHT, subject, peak.heightDb()),
                Observation.of(SignalMetrics.MU_DROP, subject, rhythms.drop(true)),
                Observation.of(SignalMetrics.SVD_VARIANCE, subject, svd.varianceShare()),
                Observation.of(SignalMetrics.ELECTRODE_VARIANCE, subject, sparse.varianceShare())));
        List<String> hands = Head.HANDS.stream().filter(rhythms::has).toList();
        List<Figure> figures = new ArrayList<>(spectra(rhythms, hands));
        Figure.Series places = places(rhythms.names());
        if (!hands.isEmpty()) {
            figures.add(new Figure.ScalpMaps(
                    "Where the mu rhythm drops",
                    "The change of the power from 8 to 13 Hz, as a share of that at rest. Heads are seen from above.",
                    places,
                    hands.stream()
                            .map(hand -> new Figure.ScalpMap(
                                    hand + " hand",
                                    IntStream.range(0, rhythms.names().size())
                                            .mapToDouble(c -> rhythms.change(hand, c))
                                            .toArray()))
                            .toList()));
        }
        figures.add(new Figure.ScalpMaps(
                "SVD spatial filters",
                "The weights of the strongest components from 1 to 30 Hz. The electrodes that approximate eight of them best are "
                        + Arrays.stream(sparse.channelsUsed())
                                .mapToObj(rhythms.names()::get)
                                .collect(Collectors.joining(", "))
                        + ".",
                places,
                IntStream.range(0, svd.weights().length)
                        .mapToObj(k -> new Figure.ScalpMap("component " + (k + 1), svd.weights()[k]))
                        .toList()));
        // Each value rests on all the trials.
        List<Measurement> measurements = found.all().stream()
                .map(each -> Measurement.of(each.metric(), each.value(), rows.size()))
                .toList();
        return new Findings(measurements, found, figures, Json.object());
    }

    private static List<Figure> spectra(Rhythms rhythms, List<String> hands) {
        List<Figure.Series> curves = new ArrayList<>();
        for (String hand : hands) {
            int channel = rhythms.opposite(hand, false);
            for (String label : channel < 0 ? List.<String>of() : List.of(Segment.REST, hand)) {
                Spectrum spectrum = rhythms.mean(label, channel);
                int bins = (int) (PLOTTED_HZ / spectrum.stepHz());
                curves.add(new Figure.Series(
                        rhythms.names().get(channel) + ", " + label,
                        Arrays.copyOfRange(spectrum.frequenciesHz(), 1, bins),
                        Arrays.copyOfRange(spectrum.density(), 1, bins)));
            }
        }
        return curves.isEmpty()
                ? List.of()
                : List.of(new Figure.Lines(
                        "Spectra over the motor cortex",
                        "Subject 1, at rest and with the opposite hand at work.",
                        "Frequency (Hz)",
                        "Power density (uV\u00B2/Hz)",
                        true,
                        curves));
    }

    /** Distance from the centre is the angle from the vertex. */
    private static Figure.Series places(List<String> names) {
        List<Point> points = names.stream().map(Cap::place).toList();
        ToDoubleFunction<Point> scale =
                point -> 2 * Math.acos(point.z()) / Math.PI / Math.max(1e-9, Math.hypot(point.x(), point.y()));
        return new Figure.Series(
                "electrodes",
                points.stream()
                        .mapToDouble(point -> scale.applyAsDouble(point) * point.x())
                        .toArray(),
                points.stream()
                        .mapToDouble(point -> scale.applyAsDouble(point) * point.y())
                        .toArray());
    }
}
