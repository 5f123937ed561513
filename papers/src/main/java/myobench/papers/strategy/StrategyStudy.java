package myobench.papers.strategy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.papers.PaperMetrics;
import myobench.papers.SubjectTrials;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.StudyPlan;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.scenarios.data.TrialReader;
import myobench.scenarios.work.Workers;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.Observations;
import myobench.scoring.gestures.TrialScore;
import myobench.scoring.metrics.GestureMetrics;
import myobench.signals.Segment;
import myobench.system.Decoder;
import myobench.system.Trial;
import myobench.system.model.Model;
import myobench.system.recognizer.bayes.Strategies;

/** Han and Jo's experiments for any recognizer, and their strategy analysis for their own. */
public final class StrategyStudy implements Study {
    private static final String SECTION = "strategies";
    private static final String RECOGNIZER = "hierarchical-bayes";
    private static final List<Metric> METRICS = List.of(
            PaperMetrics.HIGH_EFFORT,
            PaperMetrics.LOW_EFFORT,
            PaperMetrics.COMBINED,
            PaperMetrics.ONLINE,
            PaperMetrics.UNSEEN_SUBJECT);

    /** One subject at both efforts. */
    private record Person(SubjectTrials low, SubjectTrials high) {
        SubjectTrials both() {
            return low.plus(high);
        }
    }

    /** One subject's cases, and those of the model of both efforts with each number of states. */
    private record Answers(List<Observation> cases, List<List<Observation>> byStates) {}

    @Override
    public Map<String, Class<?>> sections() {
        return Map.of(SECTION, StrategyKeys.class);
    }

    @Override
    public Optional<StudyPlan> plan(Scenario scenario) {
        return StudyPlan.when(
                        scenario.hasGestures()
                                && !scenario.document().get(SECTION).isBlank(),
                        METRICS,
                        context -> run(scenario, context.cohort(), context.workers()))
                .map(plan -> plan.notWithScript(scenario)
                        .skipping(
                                !scenario.underTest().learns(),
                                METRICS,
                                "It trains at two efforts, and this system is not trained."));
    }

    private static Findings run(Scenario scenario, Cohort cohort, Workers workers) {
        StrategyKeys keys = scenario.section(SECTION, StrategyKeys.class);
        Dataset high = cohort.dataset();
        Dataset low =
                Cohort.of(scenario.with("task.effort=" + keys.lowEffort())).dataset();
        List<Person> people = workers.map(
                "Recording both efforts",
                high.distinct(Row::subject),
                subject -> new Person(SubjectTrials.read(low, subject), SubjectTrials.read(high, subject)));
        boolean bayes = scenario.system().recognizer().name().equals(RECOGNIZER);
        List<Integer> states = bayes ? keys.states() : List.of();
        List<Answers> answers =
                workers.map("Comparing efforts", people, person -> answers(scenario, person, people, states));

        List<Figure> figures = new ArrayList<>();
        ObjectNode details = Json.object();
        if (!states.isEmpty()) {
            List<Figure.Series> curves = List.of(
                    curve("trials", states, answers, PaperMetrics.COMBINED),
                    curve("windows", states, answers, PaperMetrics.ONLINE));
            figures.add(new Figure.Lines(
                    "Number of latent states",
                    "One model for both efforts, by the offline rule on trials and the online rule on windows.",
                    "States",
                    "Share labelled rightly",
                    false,
                    curves));
            details.putObject("accuracyByStates")
                    .<ObjectNode>set("states", Json.tree(states))
                    .<ObjectNode>set("offline", Json.tree(curves.get(0).y()))
                    .set("online", Json.tree(curves.get(1).y()));
        }
        if (bayes) {
            figures.addAll(analysis(scenario, people, high));
        }
        return Findings.of(
                METRICS, Observations.of(answers.stream().flatMap(each -> each.cases.stream())), figures, details);
    }

    private static Answers answers(Scenario scenario, Person person, List<Person> people, List<Integer> states) {
        SubjectTrials both = person.both();
        List<Observation> cases = new ArrayList<>(byBothRules(train(scenario, both), both));
        cases.addAll(offline(PaperMetrics.HIGH_EFFORT, train(scenario, person.high), person.high));
        cases.addAll(offline(PaperMetrics.LOW_EFFORT, train(scenario, person.low), person.low));
        people.stream()
                .map(Person::high)
                .filter(other -> !other.subject().equals(both.subject()))
                .reduce(SubjectTrials::plus)
                .ifPresent(others ->
                        cases.addAll(offline(PaperMetrics.UNSEEN_SUBJECT, train(scenario, others), person.high)));
        return new Answers(
                cases,
                states.stream()
                        .map(count -> byBothRules(
                                train(scenario.with("system." + RECOGNIZER + ".states=" + count), both), both))
                        .toList());
    }

    private static List<Figure> analysis(Scenario scenario, List<Person> people, Dataset high) {
        Person first = people.get(0);
        Strategies own = Strategies.of(train(scenario, first.both())).orElseThrow();
        List<SubjectTrials> everyone = people.stream().map(Person::high).toList();
        Strategies pooled = Strategies.of(train(
                        scenario, everyone.stream().reduce(SubjectTrials::plus).orElseThrow()))
                .orElseThrow();
        List<Figure> figures = new ArrayList<>(List.of(
                StrategyFigures.states(own),
                StrategyFigures.efforts(own, first.low().test(), first.high().test())));
        figures.addAll(StrategyFigures.kinship(pooled, everyone));
        Row motion = high.where(row -> row.role() == Role.TEST && !row.label().equals(Segment.REST))
                .rows()
                .get(0);
        Row change = new Row(
                motion.place(),
                motion.recording(),
                motion.label(),
                motion.subject(),
                motion.day(),
                motion.role(),
                Math.max(0, motion.startS() - Math.min(1, scenario.test().task().restS() / 2)),
                Math.min(motion.endS(), motion.startS() + 2));
        try (TrialReader reader = new TrialReader(List.of(change))) {
            figures.add(StrategyFigures.change(own, reader.next().samples(), motion.label()));
        }
        return figures;
    }

    /** Eq. 11 where the model has strategies, and otherwise the recognizer's own answer from its windows. */
    private static List<Observation> offline(Metric metric, Model model, SubjectTrials trials) {
        return trials.test().stream()
                .map(trial -> Observation.of(
                        metric,
                        trials.subject(),
                        trial.label()
                                .equals(Strategies.of(model)
                                        .flatMap(bayes -> bayes.explain(List.of(trial.samples())))
                                        .map(Strategies.Strategy::label)
                                        .orElseGet(() -> score(model, trial).answer()))))
                .toList();
    }

    private static List<Observation> byBothRules(Model model, SubjectTrials trials) {
        Stream<Observation> windows =
                trials.test().stream().flatMap(trial -> score(model, trial).observations(trials.subject()));
        return Stream.concat(
                        offline(PaperMetrics.COMBINED, model, trials).stream(),
                        Observations.of(windows)
                                .of(GestureMetrics.WINDOW_ACCURACY)
                                .map(each -> each.as(PaperMetrics.ONLINE)))
                .toList();
    }

    private static TrialScore score(Model model, Trial trial) {
        SortedMap<String, Integer> votes = new TreeMap<>();
        Decoder decoder = model.start(decision -> votes.merge(decision.label(), 1, Integer::sum));
        decoder.accept(trial.samples());
        decoder.finish();
        return TrialScore.of(trial.label(), votes, model.classifier().gestureShare());
    }

    private static Model train(Scenario scenario, SubjectTrials trials) {
        return Model.train(scenario.system(), trials.layout(), trials.train(), scenario.seed(), scenario.name());
    }

    private static Figure.Series curve(String name, List<Integer> states, List<Answers> all, Metric rule) {
        double[] shares = new double[states.size()];
        Arrays.setAll(
                shares,
                i -> Observations.of(all.stream().flatMap(each -> each.byStates.get(i).stream()))
                        .summary(rule)
                        .value());
        return new Figure.Series(
                name, states.stream().mapToDouble(count -> count).toArray(), shares);
    }
}
