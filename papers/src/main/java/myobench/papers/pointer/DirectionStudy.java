package myobench.papers.pointer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import myobench.documents.Json;
import myobench.papers.PaperMetrics;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.scenarios.RunContext;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.StudyPlan;
import myobench.scenarios.SystemUnderTest;
import myobench.scenarios.loop.Compass;
import myobench.scenarios.loop.Control;
import myobench.scenarios.loop.Goal;
import myobench.scenarios.loop.Screen;
import myobench.scenarios.loop.VirtualUser;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.Observations;
import myobench.signals.Source;
import myobench.system.Decoder;
import myobench.system.Settings;
import myobench.system.model.Model;
import myobench.system.pointer.Pointer;

/** The experiments of Fukuda, Arita and Tsuji: both networks' direction error around the circle, on the same signal. */
public final class DirectionStudy implements Study {
    private static final List<Variant> VARIANTS = List.of(
            new Variant("llgmn", 1, PaperMetrics.LLGMN_ONE_STEP),
            new Variant("r-llgmn", 1, PaperMetrics.R_LLGMN_ONE_STEP),
            new Variant("llgmn", Screen.STEPS, PaperMetrics.LLGMN_FIVE_STEP),
            new Variant("r-llgmn", Screen.STEPS, PaperMetrics.R_LLGMN_FIVE_STEP));

    private static final List<Metric> METRICS =
            VARIANTS.stream().map(Variant::metric).toList();

    /** Both networks get this weight decay unless the scenario sets theirs. It is the best for the plain one. */
    private static final double WEIGHT_DECAY = 0.3;

    private record Variant(String network, int steps, Metric metric) {
        String name() {
            return network + (steps == 1 ? " on one step" : " on five steps");
        }
    }

    @Override
    public Optional<StudyPlan> plan(Scenario scenario) {
        boolean network = VARIANTS.stream()
                .anyMatch(each ->
                        each.network.equals(scenario.system().recognizer().name()));
        return StudyPlan.when(
                        scenario.hasGestures()
                                && scenario.section(Control.KEY, Control.class).task() == Goal.POINTING,
                        METRICS,
                        DirectionStudy::run)
                .map(plan -> plan.onlyIf(network && !scenario.testsOwnSystem(), "llgmn and r-llgmn"));
    }

    private static Findings run(RunContext context) {
        List<List<Tour.Trace>> subjects = VirtualUser.each(
                "Going round the circle", context, (user, models) -> tour(context.scenario(), user, models));
        double[] directionsDeg = IntStream.range(0, Tour.DIRECTIONS)
                .mapToDouble(Tour::directionDeg)
                .toArray();
        List<Observation> cases = new ArrayList<>();
        List<Figure.Series> errors = new ArrayList<>();
        List<Figure.Series> circles = new ArrayList<>();
        for (int v = 0; v < VARIANTS.size(); v++) {
            Variant variant = VARIANTS.get(v);
            int index = v;
            List<double[]> each = subjects.stream()
                    .map(traces -> traces.get(index).errorsDeg())
                    .toList();
            for (int s = 0; s < each.size(); s++) {
                for (double errorDeg : each.get(s)) {
                    cases.add(Observation.of(variant.metric, Integer.toString(s + 1), errorDeg));
                }
            }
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
        return Findings.of(METRICS, new Observations(cases), figures, Json.object());
    }

    private static Settings tunedAlike(Scenario scenario, String network) {
        String key = "system." + network + ".weightDecay";
        return (scenario.document().get(key).isBlank() ? scenario.with(key + "=" + WEIGHT_DECAY) : scenario)
                .systemWith(network);
    }

    private static List<Tour.Trace> tour(
            Scenario scenario, VirtualUser user, Function<SystemUnderTest, Model> trainer) {
        Map<String, Double> basesDeg = new Compass(user.setup().labels()).basesDeg();
        Map<String, Model> models = new HashMap<>();
        List<Tour.Trace> traces = new ArrayList<>();
        List<Decoder> decoders = new ArrayList<>();
        for (Variant variant : VARIANTS) {
            Model model = models.computeIfAbsent(
                    variant.network(),
                    name -> trainer.apply(new SystemUnderTest.Trainable(tunedAlike(scenario, name))));
            Tour.Trace trace = new Tour.Trace();
            traces.add(trace);
            decoders.add(Pointer.start(model, basesDeg, user.control().pointer(), variant.steps(), trace));
        }
        try (Source signal = user.signal(new Tour(user), Tour.DURATION_S)) {
            signal.forEach(block -> decoders.forEach(decoder -> decoder.accept(block)));
        }
        return traces;
    }
}
