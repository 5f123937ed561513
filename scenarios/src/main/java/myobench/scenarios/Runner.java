package myobench.scenarios;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.reports.Expectation;
import myobench.reports.Figure;
import myobench.reports.Measurement;
import myobench.reports.Outcome;
import myobench.scenarios.contraction.ContractionStudy;
import myobench.scenarios.eeg.AlgorithmStudy;
import myobench.scenarios.eeg.ControlRuns;
import myobench.scenarios.eeg.HeadStudy;
import myobench.scenarios.loop.ControlStudy;
import myobench.scenarios.loop.DirectionStudy;
import myobench.scenarios.strategy.StrategyStudy;
import myobench.scenarios.units.DecompositionStudy;
import myobench.scenarios.units.StreamStudy;
import myobench.scenarios.unmixing.UnmixingStudy;
import myobench.scenarios.work.Workers;
import myobench.simulator.Store;

/** Runs one scenario and holds what it measures against what the scenario expects. */
public final class Runner implements Experiment {
    /** In the order of their figures in the report. */
    private static final List<Study> STUDIES = List.of(
            new ControlStudy(),
            new DirectionStudy(),
            new RecognitionStudy(),
            new StrategyStudy(),
            new UnmixingStudy(),
            new StreamStudy(),
            new DecompositionStudy(),
            new ContractionStudy(),
            new SensorStudy(),
            new HeadStudy(),
            new ControlRuns(),
            new AlgorithmStudy(),
            new SetupStudy());

    private final Scenario scenario;
    private final Cohort cohort;

    private final List<String> names;

    /** Refuses whatever can be found wrong without simulating. */
    public Runner(Scenario scenario) {
        this(scenario, Cohort.storeForOnce(scenario));
    }

    /** Runners that share a {@code store} compute nothing twice that their scenarios have in common. */
    public Runner(Scenario scenario, Store store) {
        this.scenario = scenario;

        names = requireMeasured(scenario);
        cohort = Cohort.of(scenario, store);
    }

    /** Refuses what the constructor would. */
    public static void check(Scenario scenario, Store store) {
        requireMeasured(scenario);
        Cohort.of(scenario, store);
    }

    @Override
    public List<String> measurements() {
        return names;
    }

    @Override
    public boolean hasExpectations() {
        return !scenario.heading().expect().isEmpty();
    }

    @Override
    public Outcome run(String command, Workers workers) {
        return run(studies(scenario), cohort, command, workers);
    }

    public Cohort cohort() {
        return cohort;
    }

    /** The measurements that a bench can take. Refuses a scenario that expects another, or has none. */
    public List<String> replayedMeasurements() {
        List<String> replayed = replayed().stream()
                .flatMap(study -> study.measurements(scenario).stream())
                .toList();
        if (replayed.isEmpty()) {
            throw new BadInputException(
                    scenario.name() + ": has no fixed recordings to score, so it cannot be replayed");
        }
        for (String name : scenario.heading().expect().keySet()) {
            if (Names.find(name, replayed).isEmpty()) {
                throw scenario.document()
                        .get("expect")
                        .get(name)
                        .error("needs signals that cannot be replayed; give --set expect." + name + "=null");
            }
        }
        return replayed;
    }

    /** Takes the measurements that a bench can, on these signals of the same plans. */
    public Outcome runReplayed(Cohort judged, String command, Workers workers) {
        return run(replayed(), judged, command, workers);
    }

    private List<Study> replayed() {
        return studies(scenario).stream()
                .filter(study ->
                        study.replayable() || study.measurements(scenario).isEmpty())
                .toList();
    }

    private Outcome run(List<Study> studies, Cohort judged, String command, Workers workers) {
        List<Measurement> measurements = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        ObjectNode details = Json.object();
        for (Study study : studies) {
            Study.Result result = study.run(scenario, judged, workers);
            measurements.addAll(result.measurements());
            figures.addAll(result.figures());
            details.setAll(result.details());
        }
        details.set("scenario", Resolved.of(scenario));
        List<Expectation> expectations = new ArrayList<>();
        scenario.heading()
                .expect()
                .forEach((name, limit) -> expectations.add(new Expectation(
                        measurements.stream()
                                .filter(each -> each.name().equalsIgnoreCase(name))
                                .findFirst()
                                .orElseThrow(),
                        limit)));
        String description = Objects.requireNonNullElse(scenario.heading().description(), "");
        return new Outcome(
                scenario.name(), scenario.seed(), description, command, measurements, expectations, figures, details);
    }

    private static List<Study> studies(Scenario scenario) {
        return STUDIES.stream().filter(study -> study.appliesTo(scenario)).toList();
    }

    /** The names of the measurements, among which every expectation must be. */
    public static List<String> requireMeasured(Scenario scenario) {
        List<String> names = studies(scenario).stream()
                .flatMap(study -> study.measurements(scenario).stream())
                .toList();
        for (String name : scenario.heading().expect().keySet()) {
            if (Names.find(name, names).isEmpty()) {
                throw scenario.document()
                        .get("expect")
                        .get(name)
                        .error("is not measured in this scenario" + Names.hint(name, names));
            }
        }
        return names;
    }

    static Map<String, Class<?>> sections() {
        Map<String, Class<?>> sections = new TreeMap<>();
        STUDIES.forEach(study -> sections.putAll(study.sections()));
        return sections;
    }
}
