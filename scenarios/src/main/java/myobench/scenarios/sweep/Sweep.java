package myobench.scenarios.sweep;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.documents.Node;
import myobench.scenarios.Scenario;
import myobench.scenarios.SystemUnderTest;
import myobench.scenarios.work.Workers;
import myobench.simulator.Store;

/** A scenario or a data set, run at every combination of some keys' values, for each recognizer and seed. */
public final class Sweep {
    /** One combination: a value for each axis, in order. */
    public record Point(List<String> values, String recognizer, Reading reading) {}

    private record Job(List<String> values, String recognizer, long seed) {}

    private record Checked(Job job, String fingerprint, Object signalKey) {}

    private final Testbed base;
    private final List<Axis> axes;
    private final Map<Job, String> fingerprints = new LinkedHashMap<>();
    private final List<Job> inTurn;

    /** Checks every point before any is run. With no recognizers or seeds, the scenario's own are used. */
    public Sweep(Testbed base, List<Axis> axes, List<String> recognizers, List<Long> seeds, Workers workers) {
        this.base = base;
        this.axes = List.copyOf(axes);
        if (axes.stream()
                        .map(axis -> axis.key().toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                < axes.size()) {
            throw new BadInputException("--vary names one key twice; give all its values at once");
        }
        if (!recognizers.isEmpty() && !base.hasRecognizer()) {
            throw new BadInputException(base.name()
                    + ": has no gestures for --recognizers; compare decomposers with --vary decomposition.method=A,B");
        }
        String open = base.underTest().hasWindows() ? "model|calibration|command" : "model|calibration";
        if (!base.underTest().learns()
                && !(base.underTest() instanceof SystemUnderTest.Frozen)
                && (!recognizers.isEmpty()
                        || axes.stream()
                                .anyMatch(axis -> axis.key().matches("(?i)system(?!\\.(" + open + ")$)(\\..*)?")))) {
            throw new BadInputException(base.underTest().name()
                    + " is a saved model or a controller, so another recognizer or its keys would change nothing");
        }
        if (!seeds.isEmpty() && varies("seed")) {
            throw new BadInputException("--seeds and --vary both give the seed; keep one");
        }
        if (!recognizers.isEmpty() && variesRecognizer()) {
            throw new BadInputException("--recognizers and --vary both give the recognizer; keep one");
        }
        List<String> names = recognizers.isEmpty()
                ? List.of(base.underTest().settings().recognizer().name())
                : recognizers;
        List<Long> allSeeds = seeds.isEmpty() ? List.of(base.seed()) : seeds;
        if (axes.stream()
                        .mapToDouble(axis -> axis.values().size())
                        .reduce(names.size() * allSeeds.size(), (a, b) -> a * b)
                > Axis.MOST_POINTS) {
            throw new BadInputException("the sweep has more than " + Axis.MOST_POINTS + " runs; vary fewer values");
        }
        Store planning = base.newStore();
        List<Job> asked = new ArrayList<>();
        for (long seed : allSeeds) {
            for (List<String> values : combinations(axes)) {
                names.forEach(name -> asked.add(new Job(values, name, seed)));
            }
        }
        // A range that goes too far does so at its end, and that should not take all the other points to find.
        Stream.of(asked.get(0), asked.get(asked.size() - 1)).forEach(job -> check(job, planning));
        Map<Object, List<Job>> bySignal = new LinkedHashMap<>();
        for (Checked each : workers.map("Checking", asked, job -> check(job, planning))) {
            fingerprints.put(each.job(), each.fingerprint());
            bySignal.computeIfAbsent(each.signalKey(), first -> new ArrayList<>())
                    .add(each.job());
        }
        inTurn = bySignal.values().stream().flatMap(List::stream).toList();
    }

    Testbed base() {
        return base;
    }

    List<Axis> axes() {
        return axes;
    }

    boolean varies(String key) {
        return axes.stream().anyMatch(axis -> axis.key().equalsIgnoreCase(key));
    }

    boolean variesRecognizer() {
        return varies("system.model") || varies("system.recognizer") || varies("system");
    }

    List<Long> seeds() {
        return inTurn.stream().map(Job::seed).distinct().toList();
    }

    /** The runs that are already in the journal. */
    public long finished(Journal journal) {
        return fingerprints.values().stream()
                .filter(each -> journal.find(each).isPresent())
                .count();
    }

    /** Makes the runs that the journal lacks: a scenario's on the executor, and a data set's on the workers, where its files are.
     * The recognizer changes fastest in the result, and then the last key. */
    public List<Point> run(Executor executor, Workers workers, Journal journal) {
        List<Job> open = inTurn.stream()
                .filter(job -> journal.find(fingerprint(job)).isEmpty())
                .toList();
        BiConsumer<Integer, Reading> done = (index, reading) -> journal.add(fingerprint(open.get(index)), reading);
        if (!open.isEmpty() && base instanceof SimulatedTestbed) {
            executor.run(scenarios(open), done);
        } else if (!open.isEmpty()) {
            new LocalRuns(workers).run(open.size(), index -> testbed(open.get(index)), done);
        }
        Map<Job, List<Reading>> overSeeds = new LinkedHashMap<>();
        fingerprints.forEach((job, fingerprint) -> overSeeds
                .computeIfAbsent(new Job(job.values(), job.recognizer(), 0), first -> new ArrayList<>())
                .add(journal.find(fingerprint).orElseThrow()));
        return overSeeds.entrySet().stream()
                .map(entry -> new Point(
                        entry.getKey().values(),
                        testbed(entry.getKey()).underTest().name(),
                        Reading.mean(entry.getValue())))
                .toList();
    }

    private Checked check(Job asked, Store planning) {
        Testbed testbed = testbed(asked);
        testbed.check(planning);
        return new Checked(
                new Job(
                        asked.values(),
                        testbed.underTest().settings().recognizer().name(),
                        testbed.seed()),
                Journal.fingerprint(testbed),
                testbed.signalKey());
    }

    private String fingerprint(Job job) {
        return Objects.requireNonNull(fingerprints.get(job));
    }

    /** Each is made when it is asked for, so that memory does not grow with their number. */
    private List<Scenario> scenarios(List<Job> jobs) {
        return new AbstractList<>() {
            @Override
            public Scenario get(int index) {
                return ((SimulatedTestbed) testbed(jobs.get(index))).scenario();
            }

            @Override
            public int size() {
                return jobs.size();
            }
        };
    }

    private Testbed testbed(Job job) {
        List<Node> settings = new ArrayList<>(List.of(
                Documents.setting("--recognizers " + job.recognizer(), "system.recognizer=" + job.recognizer()),
                Documents.setting("seed=" + job.seed())));
        for (int i = 0; i < axes.size(); i++) {
            String setting = axes.get(i).key() + "=" + job.values().get(i);
            settings.add(Documents.setting("--vary " + setting, setting));
        }
        return base.with(settings);
    }

    private static List<List<String>> combinations(List<Axis> axes) {
        List<List<String>> all = List.of(List.of());
        for (Axis axis : axes) {
            all = all.stream()
                    .flatMap(start -> axis.values().stream()
                            .map(value -> Stream.concat(start.stream(), Stream.of(value))
                                    .toList()))
                    .toList();
        }
        return all;
    }
}
