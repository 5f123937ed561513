package myobench.scenarios.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Node;
import myobench.signals.Segment;
import myobench.signals.format.Recordings;
import myobench.signals.format.array.ArrayFormat;
import myobench.signals.format.track.Trial;

/** The trials that a file of arrays holds apart. They are read end to end, but no window may lie across two. */
record StoredTrials(FileRecording file, List<Trial> trials) {
    /** Has none if the file is a single stretch. What is wrong with a file is told when its samples are read. */
    static StoredTrials of(FileRecording file) {
        try {
            return new StoredTrials(
                    file,
                    Recordings.formatOf(file.file()) instanceof ArrayFormat format
                            ? format.trials(file.file(), file.array())
                            : List.of());
        } catch (IOException | BadInputException e) {
            return new StoredTrials(file, List.of());
        }
    }

    /** The file that {@code labelsFrom} names beside a recording, if it names a file. */
    static Optional<Path> labelFile(Path recording, String name) {
        try {
            return name.endsWith(".npy") ? Optional.of(recording.resolveSibling(name)) : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    boolean isEmpty() {
        return trials.isEmpty();
    }

    /** All with one label. */
    List<Segment> labelled(String label) {
        return segments(Collections.nCopies(trials.size(), label));
    }

    /** With the labels in a variable of the file, or in an NPY file beside it. Empty if that has more: one for each sample. */
    List<Segment> labelledFrom(Node from, String name) throws IOException {
        Path source = labelFile(file.file(), name).orElse(file.file());
        boolean apart = labelFile(file.file(), name).isPresent();
        if (apart && !Files.isRegularFile(source)) {
            throw from.error("is " + from.text() + ", but " + source + " does not exist");
        }
        List<String> labels = Recordings.formatOf(source) instanceof ArrayFormat format
                ? format.labels(source, apart ? "" : name)
                : List.of();
        if (labels.size() == trials.size()) {
            return segments(labels);
        }
        if (apart
                || (!labels.isEmpty()
                        && labels.size()
                                < trials.stream().mapToLong(Trial::samples).sum())) {
            throw from.error(
                    "is " + from.text() + ", which has " + labels.size() + " labels; expected one for each of the "
                            + trials.size() + " trials in " + file.name() + ", so check orientation");
        }
        return List.of();
    }

    private List<Segment> segments(List<String> labels) {
        try (Recordings.FileSource source = file.open()) {
            double rateHz = source.layout().rateHz();
            return IntStream.range(0, trials.size())
                    .mapToObj(i -> new Segment(
                            labels.get(i),
                            trials.get(i).first() / rateHz,
                            (trials.get(i).first() + trials.get(i).samples()) / rateHz))
                    .toList();
        }
    }
}
