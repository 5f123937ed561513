package myobench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Staging;
import myobench.documents.TextFiles;
import myobench.signals.Annotation;
import myobench.signals.format.Recordings;
import myobench.signals.format.TextNotes;

/** The table of annotations beside a text recording that {@code convert} writes. An older one must not pass for its own. */
record AnnotationsFile(Path in, Path out) {
    /** Refuses at once if the table belongs to a third recording, as {@code arm.annotations.csv} may to {@code arm.txt}. */
    AnnotationsFile {
        Path table = TextNotes.beside(out);
        String stem = String.valueOf(table.getFileName()).replace("annotations.csv", "");
        if (Inputs.same(in, table)) {
            throw new BadInputException(table + ": is an input of this command; choose another name for " + out);
        }
        Stream.of("csv", "txt", "tsv", "dat", "asc", "xlsx")
                .map(extension -> out.resolveSibling(stem + extension))
                .filter(other -> Files.exists(table) && Files.exists(other))
                .filter(other -> !Inputs.same(other, out) && !Inputs.same(other, in))
                .findFirst()
                .ifPresent(other -> {
                    throw new BadInputException(table + ": belongs to " + other + ", and would be read with " + out
                            + "; choose another name");
                });
    }

    /** Stages the new table, or the removal of the old one. Returns what the user should be told. */
    Optional<String> replace(List<Annotation> notes, Staging staging) {
        Path table = TextNotes.beside(out);
        if (sharedWithInput()) {
            // Markers from inside the input would show twice there, once they were in its table too.
            return notes.size() > TextNotes.read(in).size()
                    ? Optional.of("the markers inside " + in + " are left out, as both files read " + table
                            + "; another name or folder keeps them")
                    : Optional.empty();
        }
        String name = String.valueOf(table.getFileName());
        String text = TextNotes.format(notes);
        boolean older = Files.isRegularFile(table);
        if (older && TextFiles.read(table).equals(text)) {
            return Optional.empty();
        }
        staging.remove(name);
        if (!notes.isEmpty()) {
            staging.write(name, text);
        }
        if (!older) {
            return Optional.empty();
        }
        Path copy = Stream.iterate(1, number -> number + 1)
                .map(number -> table.resolveSibling(name + ".old" + (number == 1 ? "" : number)))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
        staging.write(String.valueOf(copy.getFileName()), file -> Files.copy(table, file));
        return Optional.of("its older annotations are now in " + copy);
    }

    private boolean sharedWithInput() {
        try {
            return Files.isRegularFile(in)
                    && Inputs.same(in.resolveSibling("."), out.resolveSibling("."))
                    && Objects.equals(
                            TextNotes.beside(in).getFileName(),
                            TextNotes.beside(out).getFileName())
                    && Recordings.formatOf(in).name().matches("csv|xlsx");
        } catch (IOException e) {
            throw BadInputException.unreadable(in, e);
        }
    }
}
