package myobench.scenarios.sweep;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.TextFiles;
import myobench.documents.Version;
import myobench.reports.Evidence;

/** The readings of a sweep so far, a line each, so that one that was interrupted goes on where it stopped. */
public final class Journal {
    private static final String FILE_NAME = "sweep.journal";
    private static final String HEADER = "{\"format\":1,\"journal\":\"myobench sweep\"}";

    private final Path file;
    private final Map<String, Reading> known = new ConcurrentHashMap<>();

    public Journal(Path folder) {
        file = folder.resolve(FILE_NAME);
        if (Files.exists(file)) {
            List<String> lines = TextFiles.read(file).lines().toList();
            if (!lines.isEmpty() && !lines.get(0).equals(HEADER)) {
                throw new BadInputException(file + ": is not the journal of a sweep; move it, or choose another --out");
            }
            lines.forEach(this::recall);
        }
    }

    /** The same for two runs only if this version and these plug-ins and models would run them alike. */
    static String fingerprint(Testbed testbed) {
        return UUID.nameUUIDFromBytes((Version.NUMBER
                                + Evidence.hashes(Stream.concat(
                                                        testbed.plugins().sources().stream(),
                                                        testbed.underTest().files().stream())
                                                .toList())
                                        .values()
                                + testbed.toJson())
                        .getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    Optional<Reading> find(String fingerprint) {
        return Optional.ofNullable(known.get(fingerprint));
    }

    /** Each entry starts its own line, so that one that was cut short spoils no other. */
    synchronized void add(String fingerprint, Reading reading) {
        ObjectNode entry = reading.toJson().put("run", fingerprint);
        known.put(fingerprint, Reading.of(entry));
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            String start = Files.exists(file) && Files.size(file) > 0 ? "" : HEADER;
            Files.writeString(file, start + "\n" + entry, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(file + ": cannot be written: " + e.getMessage(), e);
        }
    }

    /** For when the results are safe. */
    public void discard() {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException(file + ": cannot be removed: " + e.getMessage(), e);
        }
    }

    private void recall(String line) {
        Json.parse(line)
                .filter(entry -> entry.has("run"))
                .ifPresent(entry -> known.put(entry.path("run").asText(), Reading.of(entry)));
    }
}
