package myobench.benchmarks.accuracy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Manifest;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.scenarios.questions.Question;
import myobench.scenarios.twins.Twins;

/** How well twins answer the design questions for the real people that they were fitted to, and beyond the fit. */
final class TwinTables {
    private static final List<String> SETS = List.of("ring", "cuff");

    /** Some people's answers, and their twins' on each seed. */
    record Match(Answers people, List<Answers> twins) {
        Values meanPoints() {
            return Values.of(twins, each -> each.pointsFrom(people).mean());
        }

        Values worstPoints() {
            return Values.of(twins, each -> each.pointsFrom(people).max());
        }

        Values baselinePoints() {
            return Values.of(twins, each -> each.pointsFrom(people, Question.AS_RECORDED));
        }

        List<Double> both(Question question) {
            return List.of(
                    people.mean(question),
                    Values.of(twins, each -> each.mean(question)).mean());
        }
    }

    private TwinTables() {}

    static Table questions(Runs runs) {
        Match ring = fitted(runs, "ring");
        Match cuff = fitted(runs, "cuff");
        Table table = new Table("Window accuracy | Ring | Twins | Cuff | Twins");
        Answers.QUESTIONS.forEach(question -> table.row(question.title(), ring.both(question), cuff.both(question)));
        return table;
    }

    static Table distance(Runs runs) {
        Match ring = fitted(runs, "ring");
        Match cuff = fitted(runs, "cuff");
        return new Table("Points apart, for one seed | Ring | Cuff | Target")
                .row("On average", against(ring.meanPoints(), 4), against(cuff.meanPoints(), 4), 4)
                .row("At worst", against(ring.worstPoints(), 10), against(cuff.worstPoints(), 10), 10);
    }

    static Table predicted(Runs runs) {
        Match effort = otherEffort(runs);
        Match turn = turned(runs);
        return new Table("Change that the fit never saw | People | Twins | Points apart, for one seed (target: 8)"
                        + " | The same for the worst question")
                .row(
                        "The cuff, fitted at effort 0.5, trains at 0.3 and is tested at 0.7",
                        effort.both(Question.AS_RECORDED),
                        against(effort.baselinePoints(), 8),
                        effort.worstPoints().meanAndRange(1))
                .row(
                        "An 8-bit band at 200 Hz, fitted to its training trials, is turned by 45 degrees (six people of LibEMG/CIILData)",
                        turn.both(Question.AS_RECORDED),
                        against(turn.baselinePoints(), 8),
                        turn.worstPoints().meanAndRange(1));
    }

    static Table beyond(Runs runs) {
        Table table = new Table(
                "Set | Further subjects: points from the people, on average and at worst"
                        + " | Other people's model: on people, on further subjects | One repetition | With four of a twin | Better for");
        for (String set : SETS) {
            Answers people = people(runs, set + "/manifest.csv");
            Values alone = people.people(Question.ONE_REPETITION);
            int count = alone.all().length;
            Answers further = new Answers(runs.once(
                    "further subjects of " + set,
                    () -> Answers.measure(Cohort.of(twinsOf(runs, set).with("subjects=" + 3 * count))
                            .dataset()
                            .where(row -> Integer.parseInt(row.subject()) > count))));
            Answers helped = new Answers(
                    runs.once("one repetition and a twin of " + set, () -> Answers.measure(withTwinTrials(runs, set))));
            Values apart = further.pointsFrom(people);
            long better = Arrays.stream(helped.people(Question.AS_RECORDED)
                            .pointsOver(alone)
                            .all())
                    .filter(gain -> gain > 0)
                    .count();
            table.row(
                    "The " + set,
                    Numbers.fixed(apart.mean(), 1) + ", " + Numbers.fixed(apart.max(), 1),
                    Numbers.fixed(people.mean(Question.OTHER_PEOPLE), 3) + ", "
                            + Numbers.fixed(further.mean(Question.OTHER_PEOPLE), 3),
                    people.mean(Question.ONE_REPETITION),
                    helped.mean(Question.AS_RECORDED),
                    better + " of " + count);
        }
        return table;
    }

    static Match fitted(Runs runs, String set) {
        return match(runs, set + "/manifest.csv", () -> twinsOf(runs, set));
    }

    static Match otherEffort(Runs runs) {
        return match(
                runs, "cuff/efforts.csv", () -> twinsOf(runs, "cuff").with("task.effort=0.3", "test.task.effort=0.7"));
    }

    /** 32 mm is an eighth of the girth of a twin's limb. */
    static Match turned(Runs runs) {
        return match(
                runs,
                "shift/manifest.csv",
                () -> fit(runs, "shift", trials(runs, "shift").where(row -> row.role() == Role.TRAIN))
                        .with("test.shift.aroundMm=32"));
    }

    private static String against(Values points, double target) {
        List<String> missing = IntStream.range(0, Runs.SEEDS.size())
                .filter(i -> points.all()[i] > target)
                .mapToObj(i -> Runs.SEEDS.get(i).toString())
                .toList();
        return points.meanAndRange(1)
                + (missing.isEmpty()
                        ? ""
                        : "; **missed** on seed" + (missing.size() > 1 ? "s " : " ") + String.join(" and ", missing));
    }

    private static Match match(Runs runs, String manifest, Supplier<Scenario> twins) {
        return new Match(
                people(runs, manifest),
                Runs.SEEDS.stream()
                        .map(seed -> new Answers(runs.once(
                                "twins for " + manifest + ", seed " + seed,
                                () -> Answers.measure(Cohort.of(twins.get().with("seed=" + seed))
                                        .dataset()))))
                        .toList());
    }

    private static Answers people(Runs runs, String manifest) {
        Path file = runs.real(manifest);
        return new Answers(runs.once("questions on " + manifest, () -> Answers.measure(Manifest.read(file))));
    }

    /** The twins see only the repetition that their person has trained, and all their trials join it. */
    private static Dataset withTwinTrials(Runs runs, String set) {
        Dataset people = trials(runs, set);
        Set<List<String>> seen = new HashSet<>();
        Dataset first = people.where(row -> row.role() == Role.TRAIN && seen.add(List.of(row.subject(), row.label())));
        List<String> names = first.distinct(Row::subject);
        List<Row> rows = new ArrayList<>(first.rows());
        rows.addAll(people.where(row -> row.role() == Role.TEST).rows());
        Scenario twins = fit(runs, set + "-once", first).with("task.repetitions=2", "test.task.repetitions=2");
        for (Row row : Cohort.of(twins).dataset().rows()) {
            String person = names.get(Integer.parseInt(row.subject()) - 1);
            rows.add(new Row(
                    row.place(), row.recording(), row.label(), person, "twin", Role.TRAIN, row.startS(), row.endS()));
        }
        return new Dataset(set, rows);
    }

    private static Dataset trials(Runs runs, String set) {
        return Manifest.read(runs.real(set + "/manifest.csv"));
    }

    private static Scenario twinsOf(Runs runs, String set) {
        return fit(runs, set, trials(runs, set));
    }

    private static Scenario fit(Runs runs, String name, Dataset people) {
        JsonNode yaml = runs.once(
                "fit " + name,
                () -> Json.tree(Twins.fit(people, true, 0.5, 1, Runs.WORKERS).yaml()));
        try {
            return Scenario.load(Files.writeString(runs.scratch(name + ".yaml"), yaml.asText())
                    .toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
