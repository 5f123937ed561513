package myobench.scenarios.unmixing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.documents.Key;
import myobench.documents.Numbers;
import myobench.reports.Figure;
import myobench.reports.Measurement;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Row;
import myobench.scenarios.data.SubjectTrials;
import myobench.scenarios.gestures.Hits;
import myobench.scenarios.work.Workers;
import myobench.signals.Segment;
import myobench.system.Trial;
import myobench.system.math.Manova;
import myobench.system.recognizer.mica.MicaStudy;
import myobench.system.recognizer.mica.MicaStudy.Method;

/** Naik and Kumar's comparison of four ways to unmix, and their MANOVA. As in the paper, rest takes no part. */
public final class UnmixingStudy implements Study {
    private static final String SECTION = "unmixing";

    /** The keys under {@code unmixing}. */
    record Keys(
            @Key(
                    min = 1,
                    max = 16,
                    help = "Sources whose RMS to plot, two at a time. Any here turn on Naik and Kumar's experiments.")
            List<Integer> plot) {}

    /** @param features the best run's RMS vectors of each gesture's test trials */
    private record Person(String subject, Map<Method, Hits> hits, Map<String, List<double[]>> features) {}

    @Override
    public Map<String, Class<?>> sections() {
        return Map.of(SECTION, Keys.class);
    }

    @Override
    public boolean appliesTo(Scenario scenario) {
        return scenario.hasGestures()
                && !scenario.section(SECTION, Keys.class).plot().isEmpty();
    }

    @Override
    public List<String> measurements(Scenario scenario) {
        return Stream.of(Method.values()).map(UnmixingStudy::key).toList();
    }

    @Override
    public boolean replayable() {
        return true;
    }

    @Override
    public Result run(Scenario scenario, Cohort cohort, Workers workers) {
        Dataset gestures = cohort.dataset().where(row -> !row.label().equals(Segment.REST));
        List<Person> people = workers.map(
                "Unmixing",
                gestures.distinct(Row::subject),
                subject -> study(scenario, SubjectTrials.read(gestures, subject)));
        List<Measurement> measurements = Stream.of(Method.values())
                .map(method -> Hits.measure(
                        key(method),
                        "Trials right, " + title(method),
                        people.stream()
                                .map(person -> person.hits().getOrDefault(method, Hits.NONE))
                                .toList()))
                .toList();
        ObjectNode details = Json.object();
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure.Ranges(
                "Four ways to unmix",
                "The same network on each trial's RMS values, with 95 % intervals. Runs are ranked without the truth.",
                "Share of trials labelled rightly",
                Stream.of(Method.values())
                        .map(method -> {
                            Measurement share =
                                    measurements.get(measurements(scenario).indexOf(key(method)));
                            return new Figure.Range(title(method), share.low(), share.value(), share.high());
                        })
                        .toList()));
        figures.addAll(
                scatters(people.get(0), scenario.section(SECTION, Keys.class).plot()));
        figures.add(manova(people, details.putArray("manova")));
        return new Result(measurements, figures, details);
    }

    private static Person study(Scenario scenario, SubjectTrials sitting) {
        MicaStudy study = MicaStudy.of(
                scenario.systemWith("mica"), sitting.layout(), sitting.train(), scenario.seed(), scenario.name());
        Map<Method, Hits> hits = new EnumMap<>(Method.class);
        Map<String, List<double[]>> features = new LinkedHashMap<>();
        for (Trial trial : sitting.test()) {
            for (Method method : Method.values()) {
                hits.merge(method, Hits.of(study.answer(method, trial.samples()).equals(trial.label())), Hits::plus);
            }
            features.computeIfAbsent(trial.label(), label -> new ArrayList<>())
                    .add(study.rms(Method.BEST_RUN, trial.samples()));
        }
        return new Person(sitting.subject(), hits, features);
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

    private static String key(Method method) {
        return switch (method) {
            case RAW -> "rawAccuracy";
            case ICA_PER_TRIAL -> "icaPerTrialAccuracy";
            case WORST_RUN -> "worstRunAccuracy";
            case BEST_RUN -> "bestRunAccuracy";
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
