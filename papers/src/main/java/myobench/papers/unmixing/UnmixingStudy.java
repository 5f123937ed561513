package myobench.papers.unmixing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.documents.Key;
import myobench.documents.Numbers;
import myobench.papers.PaperMetrics;
import myobench.papers.SubjectTrials;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.scenarios.RunContext;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.StudyPlan;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Row;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.Observations;
import myobench.signals.Segment;
import myobench.system.Trial;
import myobench.system.math.Manova;
import myobench.system.recognizer.mica.MicaStudy;
import myobench.system.recognizer.mica.MicaStudy.Method;

/** Naik and Kumar's comparison of four ways to unmix, and their MANOVA. As in the paper, rest takes no part. */
public final class UnmixingStudy implements Study {
    private static final String SECTION = "unmixing";
    private static final List<Metric> METRICS =
            Stream.of(Method.values()).map(UnmixingStudy::metric).toList();

    /** The keys under {@code unmixing}. */
    record Keys(
            @Key(
                    min = 1,
                    max = 16,
                    help = "Sources whose RMS to plot, two at a time. Any here turn on Naik and Kumar's experiments.")
            List<Integer> plot) {}

    /** @param features the best run's RMS vectors of each gesture's test trials */
    private record Person(String subject, List<Observation> cases, Map<String, List<double[]>> features) {}

    @Override
    public Map<String, Class<?>> sections() {
        return Map.of(SECTION, Keys.class);
    }

    @Override
    public Optional<StudyPlan> plan(Scenario scenario) {
        return StudyPlan.when(
                        scenario.hasGestures()
                                && !scenario.section(SECTION, Keys.class).plot().isEmpty(),
                        METRICS,
                        UnmixingStudy::run)
                .map(plan -> plan.asReplayable().notWithScript(scenario).onlyIf(!scenario.testsOwnSystem(), "mica"));
    }

    private static Findings run(RunContext context) {
        Scenario scenario = context.scenario();
        Dataset gestures = context.cohort().dataset().where(row -> !row.label().equals(Segment.REST));
        List<Person> people = context.workers()
                .map(
                        "Unmixing",
                        gestures.distinct(Row::subject),
                        subject -> study(scenario, SubjectTrials.read(gestures, subject)));
        Observations cases = Observations.of(people.stream().flatMap(person -> person.cases.stream()));
        ObjectNode details = Json.object();
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure.Ranges(
                "Four ways to unmix",
                "The same network on each trial's RMS values, with 95 % intervals. Runs are ranked without the truth.",
                "Share of trials labelled rightly",
                Stream.of(Method.values())
                        .map(method -> Figure.Range.of(title(method), cases.summary(metric(method))))
                        .toList()));
        figures.addAll(
                scatters(people.get(0), scenario.section(SECTION, Keys.class).plot()));
        figures.add(manova(people, details.putArray("manova")));
        return Findings.of(METRICS, cases, figures, details);
    }

    private static Person study(Scenario scenario, SubjectTrials trials) {
        MicaStudy study = MicaStudy.of(
                scenario.systemWith("mica"), trials.layout(), trials.train(), scenario.seed(), scenario.name());
        List<Observation> cases = new ArrayList<>();
        Map<String, List<double[]>> features = new LinkedHashMap<>();
        for (Trial trial : trials.test()) {
            for (Method method : Method.values()) {
                cases.add(Observation.of(
                        metric(method),
                        trials.subject(),
                        study.answer(method, trial.samples()).equals(trial.label())));
            }
            features.computeIfAbsent(trial.label(), label -> new ArrayList<>())
                    .add(study.rms(Method.BEST_RUN, trial.samples()));
        }
        return new Person(trials.subject(), cases, features);
    }

    /** A source that the signal does not have, or that has no partner, is not plotted. */
    private static List<Figure> scatters(Person person, List<Integer> wanted) {
        int count = person.features().values().iterator().next().get(0).length;
        List<Integer> sources =
                wanted.stream().filter(source -> source <= count).toList();
        List<Figure> figures = new ArrayList<>();
        for (int i = 1; i < sources.size(); i += 2) {
            int x = sources.get(i - 1);
            int y = sources.get(i);
            figures.add(new Figure.Scatter(
                    "Sources " + x + " and " + y,
                    "A point for each of the first subject's test trials, unmixed by the best run.",
                    "RMS of source " + x + " (uV)",
                    "RMS of source " + y + " (uV)",
                    person.features().entrySet().stream()
                            .map(group -> new Figure.Series(
                                    group.getKey(), column(group.getValue(), x), column(group.getValue(), y)))
                            .toList()));
        }
        return figures;
    }

    private static Figure manova(List<Person> people, ArrayNode json) {
        List<List<String>> rows = new ArrayList<>();
        for (Person person : people) {
            Optional<Manova> found = Manova.of(person.features().values());
            found.ifPresentOrElse(
                    manova -> {
                        json.addObject().put("subject", person.subject()).setAll((ObjectNode) Json.tree(manova));
                        rows.add(row(person, "Wilks", manova.wilks()));
                        rows.add(row(person, "Lawley-Hotelling", manova.lawleyHotelling()));
                        rows.add(row(person, "Pillai", manova.pillai()));
                    },
                    () -> rows.add(List.of(person.subject(), "too few trials", "", "", "")));
        }
        return new Figure.Table(
                "MANOVA",
                "Whether the gestures differ in the best run's RMS values of the test trials.",
                List.of("Subject", "Criterion", "Statistic", "F", "p"),
                rows);
    }

    private static List<String> row(Person person, String name, Manova.Statistic statistic) {
        return List.of(
                person.subject(),
                name,
                Numbers.rounded(statistic.value(), 3),
                Numbers.fixed(statistic.f(), 1),
                statistic.p() < 0.0001 ? "< 0.0001" : Numbers.fixed(statistic.p(), 4));
    }

    private static double[] column(List<double[]> vectors, int source) {
        return vectors.stream().mapToDouble(vector -> vector[source - 1]).toArray();
    }

    private static Metric metric(Method method) {
        return switch (method) {
            case RAW -> PaperMetrics.RAW;
            case ICA_PER_TRIAL -> PaperMetrics.ICA_PER_TRIAL;
            case WORST_RUN -> PaperMetrics.WORST_RUN;
            case BEST_RUN -> PaperMetrics.BEST_RUN;
        };
    }

    private static String title(Method method) {
        return switch (method) {
            case RAW -> "raw channels";
            case ICA_PER_TRIAL -> "ICA of each trial";
            case WORST_RUN -> "worst run";
            case BEST_RUN -> "best run";
        };
    }
}
