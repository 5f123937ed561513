package myobench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import myobench.documents.BadInputException;

/** The files that a command reads, and so must not overwrite. */
record Inputs(List<Path> files) {

    /** Whether two names lead to one file that exists. */
    static boolean same(Path first, Path second) {
        try {
            return Files.exists(first) && Files.exists(second) && Files.isSameFile(first, second);
        } catch (IOException e) {
            throw BadInputException.unreadable(second, e);
        }
    }

    /** Refuses an output that is one of them under any name. */
    void protect(Path output) {
        if (files.stream().anyMatch(file -> same(file, output))) {
            throw new BadInputException(output + ": is an input of this command; choose another --out");
        }
    }
}
