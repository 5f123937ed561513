package myobench.scenarios.eeg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.documents.Json;
import myobench.reports.Figure;
import myobench.reports.Measurement;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.data.Row;
import myobench.scenarios.work.Workers;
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
    private static final List<String> NAMES =
            List.of("muPeakHz", "muPeakDb", "muDropShare", "svdVarianceShare", "electrodeVarianceShare");

    @Override
    public boolean appliesTo(Scenario scenario) {
        return scenario.train().head() != null && scenario.hasGestures();
    }

    @Override
    public List<String> measurements(Scenario scenario) {
        return NAMES;
    }

    @Override
    public Result run(Scenario scenario, Cohort cohort, Workers workers) {
        List<Row> rows = cohort.recordings().get(0).rows();
        Rhythms rhythms = cohort.store()
                .keep(
                        List.of(scenario.seed(), scenario.train()),
                        Rhythms.class,
                        () -> new Rhythms(rows, Rhythms.SETTLING_S));
        if (!rhythms.has(Segment.REST)) {
            return new Result(
                    NAMES.stream()
                            .map(name -> Measurement.of(name, "Trials are too short for a spectrum", "", Double.NaN, 0))
                            .toList(),
                    List.of(),
                    Json.object());
        }
        MuPeak peak = rhythms.peak();
        double[][] covariance = rhythms.covariance();
        Components svd = Components.of(covariance, COMPONENTS);
        Components sparse = svd.byElectrodes(covariance, ELECTRODES);
        List<Measurement> measurements = List.of(
                Measurement.of(
                        NAMES.get(0),
                        "Mu peak of subject 1, if it is clear",
                        "Hz",
                        peak.clear() ? peak.frequencyHz() : Double.NaN,
                        rows.size()),
                Measurement.of(NAMES.get(1), "Its height above the background", "dB", peak.heightDb(), rows.size()),
                Measurement.of(
                        NAMES.get(2),
                        "Power at 8-13 Hz lost opposite a hand, in the Laplacian",
                        "",
                        rhythms.drop(true),
                        rows.size()),
                Measurement.of(NAMES.get(3), "Variance in eight SVD components", "", svd.varianceShare(), rows.size()),
                Measurement.of(
                        NAMES.get(4), "The same from twelve electrodes", "", sparse.varianceShare(), rows.size()));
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
        return new Result(measurements, figures, Json.object());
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
