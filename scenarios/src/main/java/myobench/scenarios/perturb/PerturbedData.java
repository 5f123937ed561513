package myobench.scenarios.perturb;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import myobench.documents.BadKeyException;
import myobench.documents.Node;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.FileRecording;
import myobench.scenarios.data.Recording;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.simulator.noise.TimedKey;

/** A data set with the simulator's noise and faults in it, or with its band turned. */
public final class PerturbedData {
    /** The keys that it reads. Those under {@code test} spare the training. */
    public static final List<String> KEYS =
            Stream.concat(PerturbationSettings.KEYS.stream(), Stream.of("test")).toList();

    /** A recording has a second copy if the test has keys of its own. */
    private record Copy(Recording recording, String subject, boolean forTest) {}

    private final Node keys;
    private final Node testKeys;
    private final boolean sided;
    private final Map<Copy, PerturbedRecording> copies = new LinkedHashMap<>();

    /** With {@code byRoles}, the roles say which rows are tested. Otherwise any row may be on either side. */
    public PerturbedData(DataMeasures measures, Node document, long seed, boolean byRoles) {
        document.requireKeys(KEYS);
        Node test = document.get("test");
        test.requireKeys(PerturbationSettings.KEYS);
        keys = document.without(List.of("test"));
        testKeys = test.isBlank() ? keys : keys.overlay(test);
        List.of(keys, testKeys).forEach(PerturbationSettings::read);
        sided = !test.isBlank();
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.add("manifest");
        List<Row> all = measures.data().rows();
        Stream<Map<Copy, List<Row>>> sides = byRoles
                ? Stream.of(Dataset.group(all, row -> copy(row, followsTraining(row))))
                : Stream.of(false, true).map(forTest -> Dataset.group(all, row -> copy(row, forTest)));
        sides.forEach(side -> side.forEach((copy, rows) -> copies.computeIfAbsent(
                copy,
                absent -> new PerturbedRecording(
                        rows, copy.forTest() ? testKeys : keys, measures, seed, freeStem(copy, taken)))));
    }

    static boolean followsTraining(Row row) {
        return row.role() == Role.TEST || row.role() == Role.CALIBRATE;
    }

    /** The row as one side gets it. If no key applies there, it is the row itself. */
    public Row row(Row row, boolean forTest) {
        return (forTest ? testKeys : keys).entries().isEmpty() ? row : row.withRecording(recording(row, forTest));
    }

    /** Refuses keys that do not fit the first recording of a side, and faults that would never start. */
    public void check() {
        for (boolean forTest : new boolean[] {false, true}) {
            copies.entrySet().stream()
                    .filter(copy -> copy.getKey().forTest() == forTest)
                    .findFirst()
                    .ifPresent(copy -> copy.getValue().stages());
            requireFaultsToStart(forTest);
        }
    }

    PerturbedRecording recording(Row row, boolean forTest) {
        return Objects.requireNonNull(copies.get(copy(row, forTest)));
    }

    List<PerturbedRecording> recordings() {
        return List.copyOf(copies.values());
    }

    /** Refuses a fault that starts after the end of every copy that its key applies to. */
    private void requireFaultsToStart(boolean forTest) {
        Node own = forTest ? testKeys : keys;
        for (TimedKey key : timedKeys(forTest)) {
            boolean shared =
                    timedKeys(!forTest).contains(key) && keys.get(key.key()).equals(testKeys.get(key.key()));
            try {
                copies.entrySet().stream()
                        .filter(copy -> shared || copy.getKey().forTest() == forTest)
                        .mapToDouble(copy -> copy.getValue().extent().lengthS())
                        .max()
                        .ifPresent(longestS -> key.requireWithin(longestS, "the longest recording"));
            } catch (BadKeyException e) {
                throw own.locate(e);
            }
        }
    }

    private List<TimedKey> timedKeys(boolean forTest) {
        return PerturbationSettings.read(forTest ? testKeys : keys).faults().timedKeys();
    }

    private Copy copy(Row row, boolean forTest) {
        return new Copy(row.recording(), row.subject(), sided && forTest);
    }

    /** The copies lie in one folder, and their names keep to what every file system takes. */
    private static String freeStem(Copy copy, Set<String> taken) {
        String own = copy.recording() instanceof FileRecording file
                ? file.stem()
                : copy.recording().name();
        String wanted = (copy.subject().isEmpty() ? own : copy.subject() + "-" + own)
                .replaceAll("[^\\w-]+", "_")
                .replaceFirst("^-", "_");
        String base = wanted.substring(0, Math.min(wanted.length(), 100));
        String stem = base;
        for (int number = 2; !taken.add(stem); number++) {
            stem = base + "-" + number;
        }
        return stem;
    }
}
