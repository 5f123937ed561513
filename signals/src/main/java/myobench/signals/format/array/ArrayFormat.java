package myobench.signals.format.array;

import io.jhdf.exceptions.UnsupportedHdfException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import myobench.documents.BadInputException;
import myobench.signals.format.ArrayChoice;
import myobench.signals.format.Columns;
import myobench.signals.format.RecordingFormat;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.Trial;

/** A format that holds arrays under names, and does not say which of them is a signal. */
public abstract class ArrayFormat implements RecordingFormat {
    /** The top of the file. Whatever must stay open is left with the contents. */
    abstract Variable variables(Contents contents) throws IOException;

    /** Reads a maker's layout that is more than an array with its description. False if the file has none. */
    boolean readLayout(Contents contents, Variable top, String variable) throws IOException {
        return false;
    }

    /** Whether an array of trials usually counts them on its last side, and not its first. */
    boolean hasTrialsLast() {
        return false;
    }

    @Override
    public Columns open(Path file) throws IOException {
        return open(file, ArrayChoice.ANY);
    }

    @Override
    public Columns open(Path file, ArrayChoice choice) throws IOException {
        return Contents.open(file, contents -> guarded(contents, top -> read(contents, top, choice)));
    }

    /** The trials that the chosen signal consists of; none if it is a single stretch. */
    public List<Trial> trials(Path file, ArrayChoice choice) throws IOException {
        try (Contents contents = new Contents(file)) {
            return guarded(contents, top -> read(contents, top, choice));
        }
    }

    /** The numbers or texts of a variable, or of the same field of each trial; none if there is no such name. */
    public List<String> labels(Path file, String variable) throws IOException {
        try (Contents contents = new Contents(file)) {
            return guarded(contents, top -> {
                Set<Variable> found = new LinkedHashSet<>(new SignalSearch(contents, top).matching(variable));
                return found.stream()
                        .filter(each -> each.equals(top) || !found.contains(each.parent()))
                        .flatMap(each -> Neighbours.labels(each).stream())
                        .toList();
            });
        }
    }

    /** What is done with the variables of a file. */
    interface Job<T> {
        T apply(Variable top) throws IOException;
    }

    /** The libraries report damage through whatever exception it happens to cause. */
    <T> T guarded(Contents contents, Job<T> job) throws IOException {
        try {
            return job.apply(variables(contents));
        } catch (BadInputException | UncheckedIOException e) {
            throw e;
        } catch (RuntimeException e) {
            throw damaged(contents.file(), e);
        }
    }

    static BadInputException damaged(Path file, Exception cause) {
        for (Throwable each = cause; each != null; each = each.getCause()) {
            if (each instanceof UnsupportedHdfException
                    || String.valueOf(each.getMessage()).startsWith("Unrecognized")) {
                return new BadInputException(
                        file
                                + ": is damaged, or uses a part of HDF5 that is not read; save it with the library's defaults",
                        cause);
            }
        }
        return new BadInputException(file + ": the file is damaged or cut short; save it again", cause);
    }

    private List<Trial> read(Contents contents, Variable top, ArrayChoice choice) throws IOException {
        if (!readLayout(contents, top, choice.variable())) {
            Candidate signal = new SignalSearch(contents, top).find(choice.variable());
            contents.addTrials(new Assembly(contents, signal, choice.orientation(), hasTrialsLast()).read());
            Events.add(contents, signal.first());
        }
        return contents.trials();
    }
}
