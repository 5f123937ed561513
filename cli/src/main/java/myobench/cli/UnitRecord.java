package myobench.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.scenarios.gate.StoredResult;

/**
 * A folder that holds the validation of a unit with a serial number. Nothing overwrites it.
 *
 * @param captures its raw captures, relative to the folder
 */
record UnitRecord(Path folder, String serial, String date, List<String> captures) {
    private static final String EARLIER = "earlier";
    private static final int LONGEST_NAME = 80;

    /** A result of any other command may be far larger, and is not read. */
    private static final long LARGEST_BYTES = 16 << 20;

    /** The value of {@code --record serial=...}, in whatever case the key was typed. */
    static Optional<String> serial(Map<String, String> record) {
        return record.entrySet().stream()
                .filter(each -> each.getKey().equalsIgnoreCase("serial"))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    static Optional<UnitRecord> in(Path folder) {
        Path file = folder.resolve(StoredResult.FILE_NAME);
        try {
            return !Files.isRegularFile(file) || Files.size(file) > LARGEST_BYTES
                    ? Optional.empty()
                    : Json.parse(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
                            .filter(result -> result.has("amplifier") && result.has("inputs"))
                            .flatMap(result -> of(folder, result));
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** A folder below {@code records} that does not exist yet: SERIAL/DATE, then SERIAL/DATE_2 and so on. */
    static Path newFolder(Path records, String serial, String date) {
        Path unit = records.resolve(fileName(serial));
        return Stream.iterate(1, attempt -> attempt + 1)
                .map(attempt -> unit.resolve(fileName(date) + (attempt == 1 ? "" : "_" + attempt)))
                .filter(folder -> !Files.exists(folder, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }

    BadInputException refusal() {
        return new BadInputException(
                folder + ": holds the record of unit " + serial
                        + ", which is never overwritten; choose another --out, or file each unit with hil validate --records DIR");
    }

    /** Makes room for a new validation of the same unit, and returns where this one is now. */
    Path setAside() {
        Path target = newFolder(folder.resolve(EARLIER), serial, date);
        // The result goes last, so that a move that is cut short still leaves the folder marked as this unit's.
        List<String> names = Stream.concat(
                        captures.stream(),
                        Stream.of("index.html", "junit.xml", "observations.csv", StoredResult.FILE_NAME))
                .filter(name -> Files.exists(folder.resolve(name)))
                .toList();
        try {
            for (String name : names) {
                Files.createDirectories(target.resolve(name).resolveSibling(""));
                Files.move(folder.resolve(name), target.resolve(name));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(
                    target + ": the earlier record of unit " + serial + " cannot be moved here", e);
        }
        return target;
    }

    private static Optional<UnitRecord> of(Path folder, JsonNode result) {
        List<String> captures = result.path("captures")
                .valueStream()
                .map(each -> each.path("file").asText())
                .filter(name -> name.matches("captures/\\w+\\.\\w+"))
                .toList();
        return result.path("record").properties().stream()
                .filter(each -> each.getKey().equalsIgnoreCase("serial"))
                .findFirst()
                .map(each -> new UnitRecord(
                        folder, each.getValue().asText(), result.path("date").asText("undated"), captures));
    }

    /** Two serial numbers may come out alike. Their records then share a parent, but never a folder. */
    private static String fileName(String text) {
        String safe = text.replaceAll("[^A-Za-z0-9._-]|^\\.|\\.$", "_");
        return safe.substring(0, Math.min(LONGEST_NAME, safe.length()));
    }
}
