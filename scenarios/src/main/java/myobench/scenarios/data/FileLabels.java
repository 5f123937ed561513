package myobench.scenarios.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import myobench.documents.BadInputException;
import myobench.documents.Node;
import myobench.documents.Numbers;
import myobench.signals.Annotation;
import myobench.signals.Segment;
import myobench.signals.format.ArrayChoice;
import myobench.signals.format.ChannelSelection;
import myobench.signals.format.Columns;
import myobench.signals.format.Recordings;
import myobench.signals.format.array.ArrayFormat;

/**
 * The labels that a file holds itself: in a column, a variable or its annotations.
 *
 * @param signal the file's channels, less a column of labels
 */
record FileLabels(FileRecording signal, List<Segment> segments) {
    private static final String ANNOTATIONS = "annotations";

    /** Values that change more often than this, on average, are a signal. */
    private static final double SHORTEST_MEAN_S = 0.05;

    /** The share by which a variable of labels may be longer or shorter than the signal. */
    private static final double LENGTH_TOLERANCE = 0.01;

    /** An annotation with no duration lasts {@code instantS}, or if that is infinite, until the next. */
    static FileLabels read(FileRecording file, Node from, Map<String, String> fields, double instantS) {
        try (Recordings.FileSource source = file.open()) {
            if (from.text().equalsIgnoreCase(ANNOTATIONS)) {
                return new FileLabels(file, annotated(file, source.annotations(), from, instantS));
            }
            boolean variable = Recordings.formatOf(file.file()) instanceof ArrayFormat
                    && Numbers.parse(from.text()).isEmpty()
                    && !source.columns().names().contains(from.text());
            StoredTrials stored = variable ? StoredTrials.of(file) : new StoredTrials(file, List.of());
            List<Segment> trials = stored.isEmpty() ? List.of() : stored.labelledFrom(from, filledIn(from, fields));
            if (!trials.isEmpty()) {
                return new FileLabels(
                        file,
                        trials.stream().filter(each -> !each.label().isEmpty()).toList());
            }
            return variable ? ofVariable(file, source.layout().rateHz(), from) : ofColumn(file, source, from);
        } catch (IOException e) {
            throw BadInputException.unreadable(file.file(), e);
        }
    }

    /** The name of a file of labels may repeat the fields of the pattern, as in {@code y_{subject}.npy}. */
    static String filledIn(Node from, Map<String, String> fields) {
        String name = from.text();
        for (Map.Entry<String, String> field : fields.entrySet()) {
            name = name.replace("{" + field.getKey() + "}", field.getValue());
        }
        return name;
    }

    private static List<Segment> annotated(FileRecording file, List<Annotation> notes, Node from, double instantS) {
        if (notes.isEmpty()) {
            throw from.error("is annotations, but " + file.name() + " has none; name a column, or ignore the file");
        }
        double lengthS = file.lengthS();
        List<Annotation> sorted = notes.stream()
                .sorted(Comparator.comparingDouble(Annotation::startS))
                .toList();
        List<Segment> segments = new ArrayList<>();
        int next = 0;
        for (Annotation note : sorted) {
            while (next < sorted.size() && sorted.get(next).startS() <= note.startS()) {
                next++;
            }
            double durationS = note.durationS() > 0 ? note.durationS() : instantS;
            double endS = Double.isFinite(durationS) || next == sorted.size()
                    ? note.startS() + durationS
                    : sorted.get(next).startS();
            if (!note.text().isBlank()) {
                segments.add(new Segment(note.text().strip(), Math.max(0, note.startS()), Math.min(endS, lengthS)));
            }
        }
        return segments;
    }

    private static FileLabels ofVariable(FileRecording file, double rateHz, Node from) throws IOException {
        try (Columns columns = variable(file, from)) {
            if (columns.names().size() != 1) {
                throw from.error(
                        "is " + from.text() + ", which has " + columns.names().size() + " columns in " + file.name()
                                + "; expected one label for each sample");
            }
            Runs runs = new Runs(rateHz);
            columns.readText(0, runs);
            List<Segment> segments = runs.segments(file, from);
            double lengthS = file.lengthS();
            if (Math.abs(runs.samples / rateHz / lengthS - 1) > LENGTH_TOLERANCE) {
                throw from.error("is " + from.text() + ", which has " + runs.samples + " values in " + file.name()
                        + "; expected one for each of its " + Math.round(lengthS * rateHz) + " samples");
            }
            return new FileLabels(
                    file,
                    segments.stream()
                            .map(each -> new Segment(each.label(), each.startS(), Math.min(each.endS(), lengthS)))
                            .toList());
        }
    }

    private static Columns variable(FileRecording file, Node from) throws IOException {
        try {
            return Recordings.formatOf(file.file()).open(file.file(), new ArrayChoice(from.text(), null));
        } catch (BadInputException e) {
            throw from.error("cannot be read: "
                    + String.valueOf(e.getMessage()).replace(" with --variable, or variable in a manifest,", ""));
        }
    }

    private static FileLabels ofColumn(FileRecording file, Recordings.FileSource source, Node from) throws IOException {
        int column = column(file, source.columns().names(), from);
        int[] others =
                Arrays.stream(source.chosen()).filter(each -> each != column).toArray();
        boolean among = others.length < source.chosen().length;
        if (others.length == 0 || (among && !file.channels().isBlank())) {
            throw from.error("is " + from.text() + ", which is also a channel of " + file.name()
                    + "; a label must not pass for a signal, so leave it out of the channels");
        }
        Runs runs = new Runs(source.layout().rateHz());
        source.columns().readText(column, runs);
        return new FileLabels(
                among
                        ? new FileRecording(
                                file.file(),
                                file.rateHz(),
                                ChannelSelection.format(others),
                                file.array(),
                                file.targetChannels(),
                                file.overrides())
                        : file,
                runs.segments(file, from));
    }

    private static int column(FileRecording file, List<String> names, Node from) {
        int[] chosen;
        try {
            chosen = ChannelSelection.parse(from.text(), names, file.name());
        } catch (BadInputException e) {
            throw from.error("cannot be read: " + e.getMessage());
        }
        if (chosen.length != 1) {
            throw from.error("is " + from.text() + "; expected one column, a MAT variable or annotations");
        }
        return chosen[0];
    }

    /** Joins equal labels that follow each other. Samples with an empty label belong to no trial. */
    private static final class Runs implements Consumer<String> {
        private final double rateHz;
        private final List<Segment> closed = new ArrayList<>();
        private String label = "";
        private long first;
        private long samples;

        Runs(double rateHz) {
            this.rateHz = rateHz;
        }

        @Override
        public void accept(String next) {
            if (!next.equals(label)) {
                close();
                label = next;
            }
            samples++;
        }

        List<Segment> segments(FileRecording file, Node from) {
            close();
            double labelledS = closed.stream()
                    .mapToDouble(each -> each.endS() - each.startS())
                    .sum();
            if (labelledS < SHORTEST_MEAN_S * closed.size()) {
                throw from.error("is " + from.text() + ", which changes " + closed.size() + " times in the " + samples
                        + " samples of " + file.name() + "; expected labels that hold for a trial");
            }
            return closed;
        }

        private void close() {
            if (!label.isEmpty()) {
                closed.add(new Segment(label, first / rateHz, samples / rateHz));
            }
            first = samples;
        }
    }
}
