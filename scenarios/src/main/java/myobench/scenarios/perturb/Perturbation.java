package myobench.scenarios.perturb;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.BadKeyException;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.documents.Node;
import myobench.documents.Staging;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.FileRecording;
import myobench.scenarios.data.Manifest;
import myobench.scenarios.data.Recording;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.scenarios.data.TrialReader;
import myobench.scenarios.export.Export;
import myobench.scenarios.work.Workers;
import myobench.signals.Block;
import myobench.signals.Cursor;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.signals.Situation;
import myobench.signals.Source;
import myobench.signals.format.RecordingFormat;
import myobench.simulator.noise.FrontEnd;
import myobench.simulator.noise.TimedKey;
import org.apache.commons.math3.stat.StatUtils;

/** Writes a copy of a data set with the simulator's noise and faults in it, or with its band turned. */
public final class Perturbation {
    private final Dataset data;
    private final RecordingFormat format;
    private final Seed seed;
    private final Node keys;
    private final Node testKeys;
    private final Map<Copy, String> stems = new LinkedHashMap<>();
    private final Map<Copy, Double> lengthsS = new ConcurrentHashMap<>();

    /** A recording with trials on both sides is written twice, if the test has keys of its own. */
    private record Copy(Recording recording, String subject, boolean forTest) {}

    /** {@code settings} are {@code KEY=VALUE}. Those under {@code test} hold for test and calibration rows alone. */
    public Perturbation(Dataset data, List<String> settings, RecordingFormat format, long seed) {
        this.data = data;
        this.format = format;
        this.seed = new Seed(seed);
        Node document = Documents.settings(settings);
        document.requireKeys(Stream.concat(PerturbationSettings.KEYS.stream(), Stream.of("test"))
                .toList());
        Node test = document.get("test");
        test.requireKeys(PerturbationSettings.KEYS);
        keys = document.without(List.of("test"));
        testKeys = test.isBlank() ? keys : keys.overlay(test);
        List.of(keys, testKeys).forEach(PerturbationSettings::read);
        boolean sided = !test.isBlank();
        if (sided && data.rows().stream().noneMatch(Perturbation::followsTraining)) {
            throw test.error("needs test rows, but " + data.name() + " has none; leave out \"test.\" or add roles");
        }
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.add("manifest");
        data.rows().forEach(row -> stems.computeIfAbsent(copy(row, sided), copy -> freeStem(copy, taken)));
    }

    /** The names of the files that {@link #write} makes. */
    public List<String> files() {
        return Stream.concat(
                        stems.values().stream().flatMap(stem -> Stream.of(signalName(stem), truthName(stem))),
                        Stream.of(Export.MANIFEST))
                .toList();
    }

    /** Returns the number of recordings written. The caller commits. */
    public int write(Staging out, Workers workers) {
        boolean sided = stems.keySet().stream().anyMatch(Copy::forTest);
        Map<String, List<Row>> subjects = Dataset.group(data.rows(), Row::subject);
        List<String> names = List.copyOf(subjects.keySet());
        List<Double> powers = workers.map("Measuring", List.copyOf(subjects.values()), this::signalPower);
        Map<Copy, List<Row>> rows = Dataset.group(data.rows(), row -> copy(row, sided));
        List<Copy> copies = List.copyOf(rows.keySet());
        List<FileRecording> written = workers.map(
                "Perturbing",
                List.copyOf(rows.entrySet()),
                each -> write(
                        each.getKey(),
                        each.getValue(),
                        powers.get(names.indexOf(each.getKey().subject())),
                        out));
        requireFaultsToStart(false);
        requireFaultsToStart(true);
        Map<Copy, FileRecording> files =
                IntStream.range(0, copies.size()).boxed().collect(Collectors.toMap(copies::get, written::get));
        out.write(
                Export.MANIFEST,
                Manifest.format(data.rows(), row -> Objects.requireNonNull(files.get(copy(row, sided)))));
        return written.size();
    }

    /** Refuses a fault that starts after the end of every copy that its key applies to. */
    private void requireFaultsToStart(boolean forTest) {
        Node own = forTest ? testKeys : keys;
        for (TimedKey key : timedKeys(forTest)) {
            boolean shared =
                    timedKeys(!forTest).contains(key) && keys.get(key.key()).equals(testKeys.get(key.key()));
            try {
                lengthsS.entrySet().stream()
                        .filter(copy -> shared || copy.getKey().forTest() == forTest)
                        .mapToDouble(Map.Entry::getValue)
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

    private FileRecording write(Copy copy, List<Row> rows, double signalPower, Staging out) {
        String stem = Objects.requireNonNull(stems.get(copy));
        Layout layout;
        long samples;
        try (Source source = copy.recording().open()) {
            layout = source.layout();
            samples = new Cursor(source).read(0, Long.MAX_VALUE, block -> {});
        }
        rows.forEach(row -> row.requireWithin(samples, layout));
        lengthsS.put(copy, samples / layout.rateHz());
        List<Segment> known = copy.recording().truth().segments();
        Stream<Segment> timeline = known.isEmpty()
                ? rows.stream().map(row -> new Segment(row.label(), row.startS(), row.endS()))
                : known.stream();
        List<Segment> gestures = timeline.filter(
                        each -> !each.isRest() && !each.label().isEmpty())
                .toList();
        Node own = copy.forTest() ? testKeys : keys;
        PerturbationSettings harm = PerturbationSettings.read(own);
        FrontEnd stages;
        try {
            stages = harm.frontEnd(layout, samples / layout.rateHz(), gestures, signalPower, seed.child(stem));
        } catch (BadKeyException e) {
            throw own.locate(e);
        }
        try (Source source = copy.recording().open()) {
            out.write(
                    signalName(stem),
                    file -> format.write(
                            source.through(
                                    layout, block -> stages.process(harm.ring().turn(block))),
                            file));
        }
        ObjectNode truth = Json.document().put("rateHz", layout.rateHz());
        truth.set("segments", Situation.describe(known, copy.recording().truth().situations()));
        truth.set(
                "trials",
                Json.tree(rows.stream()
                        // A calibration row may have no label, and then there is no truth to tell of it.
                        .filter(row -> !row.label().isEmpty())
                        .map(row ->
                                new Segment(row.label(), row.startS(), Math.min(row.endS(), samples / layout.rateHz())))
                        .toList()));
        truth.put("simulated", copy.recording().truth().simulated());
        truth.set("faults", Json.tree(stages.marks()));
        out.write(truthName(stem), Json.text(truth));
        return new FileRecording(Path.of(signalName(stem)), layout.rateHz());
    }

    /** The mean power over all channels of a subject's gestures, each about its mean; of all trials if there are none. */
    private double signalPower(List<Row> rows) {
        if (!PerturbationSettings.read(keys).white()
                && !PerturbationSettings.read(testKeys).white()) {
            return 0;
        }
        List<Row> gestures = rows.stream()
                .filter(row -> !row.label().isEmpty() && !row.label().equals(Segment.REST))
                .toList();
        double energy = 0;
        long values = 0;
        try (TrialReader reader = new TrialReader(gestures.isEmpty() ? rows : gestures)) {
            while (reader.hasNext()) {
                Block block = reader.next().samples();
                for (int c = 0; c < block.channels() && block.samples() > 0; c++) {
                    energy += StatUtils.populationVariance(block.channel(c)) * block.samples();
                }
                values += block.values().length;
            }
        }
        return energy / Math.max(1, values);
    }

    private String signalName(String stem) {
        return stem + "." + format.name();
    }

    private static String truthName(String stem) {
        return stem + ".truth.json";
    }

    private static Copy copy(Row row, boolean sided) {
        return new Copy(row.recording(), row.subject(), sided && followsTraining(row));
    }

    private static boolean followsTraining(Row row) {
        return row.role() == Role.TEST || row.role() == Role.CALIBRATE;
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
