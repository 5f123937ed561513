package myobench.scenarios.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import myobench.documents.Json;
import myobench.reports.Figure;
import myobench.reports.Measurement;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.work.Workers;
import myobench.signals.Source;
import myobench.system.Decoder;
import myobench.system.Settings;
import myobench.system.model.Model;
import myobench.system.pointer.Pointer;

/** The experiments of Fukuda, Arita and Tsuji: both networks' direction error around the circle, on the same signal. */
public final class DirectionStudy implements Study {
    private static final List<Variant> VARIANTS = List.of(
            new Variant("llgmn", 1, "llgmnOneStepErrorDeg"),
            new Variant("r-llgmn", 1, "rLlgmnOneStepErrorDeg"),
            new Variant("llgmn", Screen.STEPS, "llgmnFiveStepErrorDeg"),
            new Variant("r-llgmn", Screen.STEPS, "rLlgmnFiveStepErrorDeg"));

    private record Variant(String network, int steps, String measurement) {
        String name() {
            return network + (steps == 1 ? " on one step" : " on five steps");
        }
    }

    @Override
    public boolean appliesTo(Scenario scenario) {
        return scenario.section(Control.KEY, Control.class).task() == Goal.POINTING;
    }

    @Override
    public List<String> measurements(Scenario scenario) {
        return VARIANTS.stream().map(Variant::measurement).toList();
    }

    @Override
    public Result run(Scenario scenario, Cohort cohort, Workers workers) {
        List<List<Tour.Trace>> subjects = VirtualUser.each(
                "Going round the circle",
                scenario,
                cohort,
                workers,
                (player, models) -> tour(scenario, player, models));
        double[] directionsDeg = IntStream.range(0, Tour.DIRECTIONS)
                .mapToDouble(Tour::directionDeg)
                .toArray();
        List<Measurement> measurements = new ArrayList<>();
        List<Figure.Series> errors = new ArrayList<>();
        List<Figure.Series> circles = new ArrayList<>();
        for (int v = 0; v < VARIANTS.size(); v++) {
            Variant variant = VARIANTS.get(v);
            int index = v;
            List<double[]> each = subjects.stream()
                    .map(traces -> traces.get(index).errorsDeg())
                    .toList();
            measurements.add(new Gauge(variant.measurement(), "Direction error of " + variant.name(), "deg")
                    .measure(each.stream().flatMapToDouble(Arrays::stream).toArray()));
            errors.add(new Figure.Series(
                    variant.name(),
                    directionsDeg,
                    IntStream.range(0, Tour.DIRECTIONS)
                            .mapToDouble(i ->
                                    each.stream().mapToDouble(own -> own[i]).sum() / each.size())
                            .toArray()));
            if (variant.steps() == Screen.STEPS) {
                circles.add(subjects.get(0).get(v).circle(variant.network()));
            }
        }
        List<Figure> figures = List.of(
                new Figure.Lines(
                        "Direction error around the circle",
                        "The mean over subjects, who push for 3 s without seeing the pointer. The last 2 s count."
                                + " Having no memory, llgmn draws nearly the same curve twice.",
                        "Intended direction (deg)",
                        "Mean error (deg)",
                        false,
                        errors),
                new Figure.Paths(
                        "A circle drawn blind",
                        "The first subject turns their push once round, anticlockwise, in 8 s.",
                        "mm",
                        circles,
                        List.of()));
        return new Result(measurements, figures, Json.object());
    }

    private static List<Tour.Trace> tour(Scenario scenario, VirtualUser player, Function<Settings, Model> trainer) {
        Map<String, Double> basesDeg = new Compass(player.setup().labels()).basesDeg();
        Map<String, Model> models = new HashMap<>();
        List<Tour.Trace> traces = new ArrayList<>();
        List<Decoder> decoders = new ArrayList<>();
        for (Variant variant : VARIANTS) {
            Model model = models.computeIfAbsent(variant.network(), name -> trainer.apply(scenario.systemWith(name)));
            Tour.Trace trace = new Tour.Trace();
            traces.add(trace);
            decoders.add(Pointer.start(model, basesDeg, player.control().pointer(), variant.steps(), trace));
        }
        try (Source signal = player.signal(new Tour(player), Tour.DURATION_S)) {
            signal.forEach(block -> decoders.forEach(decoder -> decoder.accept(block)));
        }
        return traces;
    }
}
