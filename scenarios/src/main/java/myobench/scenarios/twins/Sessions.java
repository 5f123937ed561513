package myobench.scenarios.twins;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.scenarios.data.TrialReader;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.system.Trial;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The measures of one person's trials, in training and in testing. A person who has only one of the two has no test.
 *
 * @param holdS the median length of the gestures' trials
 */
record Sessions(
        Bands bands,
        DeviceTraits device,
        Session train,
        @Nullable Session test,
        double holdS) {
    /** The trials of one role by label, and how many there are of each, those not measured included. */
    record Session(Map<String, List<TrialMeasures>> trials, Map<String, Integer> counts) {}

    /** Only so much of a trial is measured. */
    static final double LONGEST_S = 6;

    private static final double SHORTEST_S = 0.15;
    private static final int MOST_TRIALS = 24;

    /** Streams the trials once. {@code rows} are one person's. */
    static Sessions read(List<Row> rows) {
        boolean both = rows.stream().anyMatch(row -> row.role() == Role.TEST)
                && rows.stream().anyMatch(row -> row.role() != Role.TEST);
        Map<Boolean, List<Row>> byRole = Dataset.group(rows, row -> both && row.role() == Role.TEST);
        List<Double> lengthsS = new ArrayList<>();
        Map<Boolean, Session> sessions = new HashMap<>();
        Layout layout;
        try (TrialReader first = new TrialReader(rows)) {
            layout = first.layout();
        }
        Twin.requirePossible(layout, rows.get(0).place());
        DeviceTraits device = new DeviceTraits(layout);
        Bands bands = Bands.at(layout.rateHz());
        byRole.forEach((isTest, own) -> {
            Map<String, Integer> counts = new LinkedHashMap<>();
            Map<String, List<TrialMeasures>> trials = new LinkedHashMap<>();
            own.forEach(row -> counts.merge(row.label(), 1, Integer::sum));
            try (TrialReader reader = new TrialReader(sample(own))) {
                if (!layout.fits(reader.layout())) {
                    throw new BadInputException(
                            own.get(0).place() + ": has " + reader.layout().describe()
                                    + ", but this person's other trials have " + layout.describe());
                }
                reader.forEachRemaining(trial -> {
                    int samples = trial.samples().samples();
                    if (samples >= Math.max(16, layout.sampleAt(SHORTEST_S))) {
                        TrialMeasures measures = measure(trial, isTest, bands, device);
                        trials.computeIfAbsent(trial.label(), label -> new ArrayList<>())
                                .add(measures);
                        if (!measures.isRest()) {
                            lengthsS.add(samples / layout.rateHz());
                        }
                    }
                });
            }
            counts.keySet().retainAll(trials.keySet());
            sessions.put(isTest, new Session(trials, counts));
        });
        if (!device.hasSignal()
                || sessions.values().stream()
                        .anyMatch(each -> each.trials().keySet().stream().allMatch(Segment.REST::equals))) {
            throw new BadInputException(rows.get(0).place() + ": this person has no gesture to fit"
                    + (both ? " in training or in testing" : "")
                    + "; expected a signal with a label other than rest, for " + SHORTEST_S + " s or more");
        }
        return new Sessions(
                bands,
                device,
                Objects.requireNonNull(sessions.get(false)),
                sessions.get(true),
                DeviceTraits.median(lengthsS.stream().mapToDouble(Double::doubleValue)));
    }

    List<Session> each() {
        return test == null ? List.of(train) : List.of(train, test);
    }

    /** The trials of each label in each role. */
    Stream<List<TrialMeasures>> repetitions() {
        return each().stream().flatMap(session -> session.trials().values().stream());
    }

    Stream<TrialMeasures> trials(boolean atRest) {
        return repetitions().flatMap(List::stream).filter(trial -> trial.isRest() == atRest);
    }

    /** The gestures, in order of first appearance. */
    List<String> labels() {
        return each().stream()
                .flatMap(session -> session.counts().keySet().stream())
                .filter(label -> !label.equals(Segment.REST))
                .distinct()
                .toList();
    }

    int channels() {
        return device.offsets().length;
    }

    private static TrialMeasures measure(Trial trial, boolean test, Bands bands, DeviceTraits device) {
        Block start = trial.samples().slice(0, (int) Math.min(trial.samples().samples(), LONGEST_S * bands.rateHz()));
        double[][] channels = device.clean(start, trial.label().equals(Segment.REST), test);
        double strongest =
                Stream.of(channels).mapToDouble(StatUtils::sumSq).max().orElseThrow() / start.samples();
        return TrialMeasures.of(trial.label(), channels, bands, Math.max(Double.MIN_NORMAL, 1e-9 * strongest));
    }

    /** Evenly spread trials of each label. */
    private static List<Row> sample(List<Row> rows) {
        return Dataset.group(rows, Row::label).values().stream()
                .flatMap(same -> {
                    int kept = Math.min(MOST_TRIALS, same.size());
                    return IntStream.range(0, kept).mapToObj(i -> same.get(i * same.size() / kept));
                })
                .toList();
    }
}
