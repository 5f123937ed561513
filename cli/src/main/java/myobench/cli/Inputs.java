package myobench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.FileRecording;

/** The files that a command reads, and so must not overwrite. */
record Inputs(List<Path> files) {
    static Inputs of(Path manifest, Dataset data) {
        Stream<Path> recordings = data.rows().stream()
                .flatMap(row -> row.recording() instanceof FileRecording read
                        ? Stream.concat(Stream.of(read.file()), read.truth().stream())
                        : Stream.empty());
        return new Inputs(
                Stream.concat(Stream.of(manifest), recordings).distinct().toList());
    }

    /** Refuses an output that is one of them under any name. */
    void protect(Path output) {
        try {
            for (Path file : Files.exists(output) ? files : List.<Path>of()) {
                if (Files.isSameFile(file, output)) {
                    throw new BadInputException(output + ": is an input of this command; choose another --out");
                }
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(output, e);
        }
    }
}
