package myobench.reports;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import myobench.documents.BadInputException;
import myobench.documents.Json;

/**
 * When a report was made, and from what.
 *
 * @param record what the user wanted on record, such as the operator and a serial number
 * @param hashes the SHA-256 of each file that went in, by its name
 * @param durationsS how long each outcome took; it may be short or empty
 */
public record Evidence(
        Instant started, Map<String, String> record, Map<String, String> hashes, List<Double> durationsS) {
    public static Evidence now() {
        return new Evidence(Instant.now(), Map.of(), Map.of(), List.of());
    }

    public static Map<String, String> hashes(Collection<Path> files) {
        Map<String, String> hashes = new LinkedHashMap<>();
        files.stream()
                .filter(Files::isRegularFile)
                .forEach(file -> hashes.computeIfAbsent(file.normalize().toString(), name -> sha256(file)));
        return hashes;
    }

    /** In UTC. Only JUnit's file has the time and the durations, so that a run repeated on one day gives the same others. */
    public String date() {
        return started.toString().substring(0, 10);
    }

    double durationS(int outcome) {
        return outcome < durationsS.size() ? durationsS.get(outcome) : 0;
    }

    ObjectNode toJson() {
        ObjectNode json = Json.object().put("date", date()).set("record", Json.tree(record));
        ArrayNode files = json.putArray("files");
        hashes.forEach((name, hash) -> files.addObject().put("file", name).put("sha256", hash));
        return json;
    }

    private static String sha256(Path file) {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
