package myobench.documents;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Something the user gave cannot be used. The message names the place, what was found and what would do. */
public class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A file that could not be opened or read. */
    public static BadInputException unreadable(Path file, IOException cause) {
        String why = cause instanceof NoSuchFileException
                ? "no such file"
                : cause instanceof AccessDeniedException
                        ? "permission denied"
                        : Files.isDirectory(file)
                                ? "is a folder; name a file"
                                : "cannot be read: " + cause.getMessage();
        return new BadInputException(file + ": " + why, cause);
    }
}
