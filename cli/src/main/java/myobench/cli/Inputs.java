package myobench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import myobench.documents.BadInputException;

/** The files that a command reads, and so must not overwrite. */
record Inputs(List<Path> files) {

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
