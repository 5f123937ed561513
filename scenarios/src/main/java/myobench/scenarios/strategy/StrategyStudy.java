package myobench.scenarios.strategy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import myobench.documents.Json;
import myobench.reports.Figure;
import myobench.reports.Measurement;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.scenarios.data.SubjectTrials;
import myobench.scenarios.data.TrialReader;
import myobench.scenarios.gestures.Hits;
import myobench.scenarios.work.Workers;
import myobench.signals.Segment;
import myobench.system.Decoder;
import myobench.system.Trial;
import myobench.system.model.Model;
import myobench.system.recognizer.bayes.Strategies;

/** Han and Jo's experiments for any recognizer, and their strategy analysis for their own. */
public final class StrategyStudy implements Study {
    private static final String SECTION = "strategies";
    private static final String RECOGNIZER = "hierarchical-bayes";
    private static final String HIGH = "highEffortAccuracy";
    private static final String LOW = "lowEffortAccuracy";
    private static final String COMBINED = "combinedAccuracy";
    private static final String ONLINE = "onlineAccuracy";
    private static final String UNSEEN = "unseenSubjectAccuracy";

    /** One subject at both efforts. */
    private record Person(SubjectTrials low, SubjectTrials high) {
        SubjectTrials both() {
            return low.plus(high);
        }
    }

    /** One subject's answers in each experiment. {@code byStates} has the offline and the online rule's. */
    private record Answers(Hits high, Hits low, Hits combined, Hits online, Hits unseen, List<List<Hits>> byStates) {}

    @Override
    public Map<String, Class<?>> sections() {
        return Map.of(SECTION, StrategyKeys.class);
    }

    @Override
    public boolean appliesTo(Scenario scenario) {
        return scenario.hasGestures() && !scenario.document().get(SECTION).isBlank();
    }

    @Override
    public List<String> measurements(Scenario scenario) {
        return List.of(HIGH, LOW, COMBINED, ONLINE, UNSEEN);
    }

    @Override
    public Result run(Scenario scenario, Cohort cohort, Workers workers) {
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
        List<Measurement> measurements = List.of(
                measure(HIGH, "Trials right at high effort", answers, Answers::high),
                measure(LOW, "Trials right at low effort", answers, Answers::low),
                measure(COMBINED, "Trials right, one model for both efforts", answers, Answers::combined),
                measure(ONLINE, "Windows right, one model for both efforts", answers, Answers::online),
                measure(UNSEEN, "Trials right for an unseen subject, at high effort", answers, Answers::unseen));
        List<Figure> figures = new ArrayList<>();
        ObjectNode details = Json.object();
        if (!states.isEmpty()) {
            List<Figure.Series> curves =
                    List.of(curve("trials", states, answers, 0), curve("windows", states, answers, 1));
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
        return new Result(measurements, figures, details);
    }

    private static Answers answers(Scenario scenario, Person person, List<Person> people, List<Integer> states) {
        SubjectTrials both = person.both();
        Model combined = train(scenario, both);
        Hits unseen = people.stream()
                .map(Person::high)
                .filter(other -> !other.subject().equals(both.subject()))
                .reduce(SubjectTrials::plus)
                .map(others -> offline(train(scenario, others), person.high().test()))
                .orElse(Hits.NONE);
        return new Answers(
                offline(train(scenario, person.high()), person.high().test()),
                offline(train(scenario, person.low()), person.low().test()),
                offline(combined, both.test()),
                online(combined, both.test()),
                unseen,
                states.stream()
                        .map(count -> train(scenario.with("system." + RECOGNIZER + ".states=" + count), both))
                        .map(model -> List.of(offline(model, both.test()), online(model, both.test())))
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
    private static Hits offline(Model model, List<Trial> trials) {
        return trials.stream()
                .map(trial -> Hits.of(trial.label()
                        .equals(Strategies.of(model)
                                .flatMap(bayes -> bayes.explain(List.of(trial.samples())))
                                .map(Strategies.Strategy::label)
                                .orElseGet(() -> model.trialAnswer(votes(model, trial))))))
                .reduce(Hits.NONE, Hits::plus);
    }

    private static Hits online(Model model, List<Trial> trials) {
        Hits hits = Hits.NONE;
        for (Trial trial : trials) {
            SortedMap<String, Integer> votes = votes(model, trial);
            int windows = votes.values().stream().mapToInt(Integer::intValue).sum();
            hits = hits.plus(new Hits(votes.getOrDefault(trial.label(), 0), windows, 1));
        }
        return hits;
    }

    private static SortedMap<String, Integer> votes(Model model, Trial trial) {
        SortedMap<String, Integer> votes = new TreeMap<>();
        Decoder decoder = model.start(decision -> votes.merge(decision.label(), 1, Integer::sum));
        decoder.accept(trial.samples());
        decoder.finish();
        return votes;
    }

    private static Model train(Scenario scenario, SubjectTrials sitting) {
        return Model.train(scenario.system(), sitting.layout(), sitting.train(), scenario.seed(), scenario.name());
    }

    private static Measurement measure(String name, String title, List<Answers> all, Function<Answers, Hits> part) {
        return Hits.measure(name, title, all.stream().map(part).toList());
    }

    private static Figure.Series curve(String name, List<Integer> states, List<Answers> all, int rule) {
        double[] shares = new double[states.size()];
        Arrays.setAll(
                shares,
                i -> measure(name, name, all, each -> each.byStates().get(i).get(rule))
                        .value());
        return new Figure.Series(
                name, states.stream().mapToDouble(count -> count).toArray(), shares);
    }
}
