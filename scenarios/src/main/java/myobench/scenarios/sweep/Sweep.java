package myobench.scenarios.sweep;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.documents.Node;
import myobench.scenarios.Cohort;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;
import myobench.scenarios.SystemUnderTest;
import myobench.simulator.Store;

/** A scenario run at every combination of some keys' values, for each recognizer and seed. */
public final class Sweep {
    /** One combination: a value for each axis, in order. */
    public record Point(List<String> values, String recognizer, Reading reading) {}

    private record Job(List<String> values, String recognizer, long seed) {}

    private final Scenario base;
    private final List<Axis> axes;
    private final Map<Job, String> fingerprints = new LinkedHashMap<>();
    private final List<Job> inTurn;

    /** Checks every point before any is run. With no recognizers or seeds, the scenario's own are used. */
    public Sweep(Scenario base, List<Axis> axes, List<String> recognizers, List<Long> seeds) {
        this.base = base;
        this.axes = List.copyOf(axes);
        if (axes.stream()
                        .map(axis -> axis.key().toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                < axes.size()) {
            throw new BadInputException("--vary names one key twice; give all its values at once");
        }
        if (!recognizers.isEmpty() && !base.hasGestures()) {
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
        List<String> names =
                recognizers.isEmpty() ? List.of(base.system().recognizer().name()) : recognizers;
        List<Long> allSeeds = seeds.isEmpty() ? List.of(base.seed()) : seeds;
        if (axes.stream()
                        .mapToDouble(axis -> axis.values().size())
                        .reduce(names.size() * allSeeds.size(), (a, b) -> a * b)
                > Axis.MOST_POINTS) {
            throw new BadInputException("the sweep has more than " + Axis.MOST_POINTS + " runs; vary fewer values");
        }
        Store planning = Cohort.storeForRepeats(base);
        Map<Object, List<Job>> bySignal = new LinkedHashMap<>();
        for (long seed : allSeeds) {
            for (List<String> values : combinations(axes)) {
                for (String name : names) {
                    Scenario scenario = scenario(new Job(values, name, seed));
                    Job job = new Job(values, scenario.system().recognizer().name(), scenario.seed());
                    Runner.check(scenario, planning);
                    fingerprints.put(job, Journal.fingerprint(scenario));
                    bySignal.computeIfAbsent(
                                    List.of(
                                            job.seed(),
                                            scenario.train().cleanSignalKey().hashCode(),
                                            scenario.test().cleanSignalKey().hashCode()),
                                    first -> new ArrayList<>())
                            .add(job);
                }
            }
        }
        inTurn = bySignal.values().stream().flatMap(List::stream).toList();
    }

    Scenario base() {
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

    /** Makes the runs that the journal lacks. The recognizer changes fastest in the result, and then the last key. */
    public List<Point> run(Executor executor, Journal journal) {
        List<Job> open = inTurn.stream()
                .filter(job -> journal.find(fingerprint(job)).isEmpty())
                .toList();
        if (!open.isEmpty()) {
            executor.run(scenarios(open), (index, reading) -> journal.add(fingerprint(open.get(index)), reading));
        }
        Map<Job, List<Reading>> overSeeds = new LinkedHashMap<>();
        fingerprints.forEach((job, fingerprint) -> overSeeds
                .computeIfAbsent(new Job(job.values(), job.recognizer(), 0), first -> new ArrayList<>())
                .add(journal.find(fingerprint).orElseThrow()));
        return overSeeds.entrySet().stream()
                .map(entry -> new Point(
                        entry.getKey().values(),
                        scenario(entry.getKey()).underTest().name(),
                        Reading.mean(entry.getValue())))
                .toList();
    }

    private String fingerprint(Job job) {
        return Objects.requireNonNull(fingerprints.get(job));
    }

    /** Each is made when it is asked for, so that memory does not grow with their number. */
    private List<Scenario> scenarios(List<Job> jobs) {
        return new AbstractList<>() {
            @Override
            public Scenario get(int index) {
                return scenario(jobs.get(index));
            }

            @Override
            public int size() {
                return jobs.size();
            }
        };
    }

    private Scenario scenario(Job job) {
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
