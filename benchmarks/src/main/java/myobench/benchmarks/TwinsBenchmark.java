package myobench.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Manifest;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.scenarios.questions.DesignAnswers;
import myobench.scenarios.questions.Level;
import myobench.scenarios.questions.Question;
import myobench.scenarios.twins.Twins;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;

/** How well twins answer the design questions for the real people that they were fitted to, and beyond the fit. */
final class TwinsBenchmark {
    private static final Workers WORKERS = new Workers(2, Progress.NONE);
    private static final int SEEDS = 5;
    /** An eighth of the girth of a twin's limb. */
    private static final String TURN = "test.shift.aroundMm=32";

    private final Bench bench;

    private TwinsBenchmark(Bench bench) {
        this.bench = bench;
    }

    static void run(Bench bench) throws IOException {
        Path data = Path.of(System.getenv().getOrDefault("MYOBENCH_DATA", ""));
        if (!Files.exists(data.resolve("cuff/manifest.csv"))) {
            System.err.println("MYOBENCH_DATA does not name the folder of real recordings; twins are left out");
            return;
        }
        TwinsBenchmark figures = new TwinsBenchmark(bench);
        Scenario cuff = figures.fitted("cuff", Manifest.read(data.resolve("cuff/manifest.csv")));
        predicted(
                "cuff, from effort 0.3 to 0.7",
                cuff.with("task.effort=0.3", "test.task.effort=0.7"),
                Manifest.read(data.resolve("cuff/efforts.csv")));
        Dataset shift = Manifest.read(data.resolve("shift/manifest.csv"));
        predicted(
                "shift, turned by 45 degrees",
                figures.fit("shift", shift.where(row -> row.role() == Role.TRAIN))
                        .with(TURN),
                shift);
        figures.fitted("ring", Manifest.read(data.resolve("ring/manifest.csv")));
    }

    /** Everything that one set shows of its own twins, which are returned. */
    private Scenario fitted(String name, Dataset people) throws IOException {
        Scenario twins = fit(name, people);
        DesignAnswers real = DesignAnswers.of(people, WORKERS);
        List<DesignAnswers> answers = overSeeds(twins);
        table(name, real, answers);
        for (int i = 0; i < SEEDS; i++) {
            DesignAnswers.Distance apart = real.distanceTo(answers.get(i)).orElseThrow();
            Bench.atMost(name + ", seed " + (i + 1) + ": apart on average", apart.meanPoints(), "pt", 4, "");
            Bench.atMost(
                    "  at worst", apart.worstPoints(), "pt", 10, apart.worst().title());
        }
        int count = real.people().size();
        Dataset further = Cohort.of(twins.with("subjects=" + 3 * count))
                .dataset()
                .where(row -> Integer.parseInt(row.subject()) > count);
        table(name + ", " + 2 * count + " further subjects", real, List.of(DesignAnswers.of(further, WORKERS)));
        afterOneRepetition(name, people, real);
        return twins;
    }

    private static void predicted(String name, Scenario twins, Dataset people) {
        DesignAnswers real = DesignAnswers.of(people, WORKERS);
        List<DesignAnswers> answers = overSeeds(twins);
        table(name, real, answers);
        for (int i = 0; i < SEEDS; i++) {
            double apart =
                    real.pointsApart(answers.get(i), Question.AS_RECORDED).orElseThrow();
            Bench.atMost(name + ", seed " + (i + 1), apart, "pt", 8, "");
        }
    }

    /** The twins see only the repetition that their person has trained, and all their trials join it. */
    private void afterOneRepetition(String name, Dataset people, DesignAnswers real) throws IOException {
        Set<List<String>> seen = new HashSet<>();
        Dataset first = people.where(row -> row.role() == Role.TRAIN && seen.add(List.of(row.subject(), row.label())));
        List<String> names = first.distinct(Row::subject);
        Stream<Row> simulated = Cohort.of(
                        fit(name + "-once", first).with("task.repetitions=2", "test.task.repetitions=2"))
                .dataset()
                .rows()
                .stream()
                .map(row -> new Row(
                        row.place(),
                        row.recording(),
                        row.label(),
                        names.get(Integer.parseInt(row.subject()) - 1),
                        "twin",
                        Role.TRAIN,
                        row.startS(),
                        row.endS()));
        List<Row> rows = Stream.of(
                        first.rows().stream(), people.rows().stream().filter(row -> row.role() == Role.TEST), simulated)
                .flatMap(each -> each)
                .toList();
        DesignAnswers helped = DesignAnswers.of(new Dataset(name, rows), WORKERS);
        long better = IntStream.range(0, names.size())
                .filter(i -> helped.people()
                                .get(i)
                                .accuracy(Question.AS_RECORDED)
                                .value()
                        > real.people().get(i).accuracy(Question.ONE_REPETITION).value())
                .count();
        System.out.printf(
                Locale.ROOT,
                "%s: one repetition %.3f, with four of a twin %.3f; better for %d of %d people%n",
                name,
                mean(real, Question.ONE_REPETITION),
                mean(helped, Question.AS_RECORDED),
                better,
                names.size());
    }

    private Scenario fit(String name, Dataset people) throws IOException {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long startNs = system.getProcessCpuTime();
        Twins twins = Twins.fit(people, true, 0.5, 1, WORKERS);
        Path file = Files.writeString(bench.file(name + ".yaml"), twins.yaml());
        double cpuS = (system.getProcessCpuTime() - startNs) / 1e9;
        Bench.atMost(
                "fit " + name + ": CPU time a person", cpuS / twins.people().size(), "s", 30, "");
        Bench.atMost("  size of the scenario", Files.size(file) / 1e3, "kB", 1000, "");
        return Scenario.load(file.toString());
    }

    private static List<DesignAnswers> overSeeds(Scenario twins) {
        return IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed ->
                        DesignAnswers.of(Cohort.of(twins.with("seed=" + seed)).dataset(), WORKERS))
                .toList();
    }

    private static void table(String name, DesignAnswers real, List<DesignAnswers> twins) {
        System.out.println(name + ": people, and the mean of the simulations");
        for (Question question : Question.values()) {
            if (real.accuracy(question).isPresent()) {
                line(question.title(), mean(real, question), twins.stream().map(each -> mean(each, question)));
            }
        }
        for (Level level : Level.values()) {
            line(
                    level.title(),
                    real.level(level).orElseThrow(),
                    twins.stream().map(each -> each.level(level).orElseThrow()));
        }
    }

    private static void line(String title, double real, Stream<Double> twins) {
        double mean = twins.mapToDouble(Double::doubleValue).average().orElseThrow();
        System.out.printf(Locale.ROOT, "  %-34s %6.3f %6.3f%n", title, real, mean);
    }

    private static double mean(DesignAnswers answers, Question question) {
        return answers.accuracy(question).orElseThrow().mean();
    }
}
