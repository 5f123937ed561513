package myobench.benchmarks.accuracy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import myobench.documents.Json;

/** Finished runs on disk, so that each is computed once for all tables, and a run that is broken off can go on. */
final class RunCache {
    private final Path folder;
    private final long program;
    private final boolean ofAnyProgram;

    /** A run counts only while the files of the {@code program} have the same content, unless {@code ofAnyProgram}. */
    RunCache(Path folder, List<Path> program, boolean ofAnyProgram) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.program = checksum(program);
        this.ofAnyProgram = ofAnyProgram;
    }

    /** Work that may use files. */
    interface Work {
        JsonNode run() throws IOException;
    }

    /** The {@code key} must say all that sets this run apart. It goes to stderr as progress. */
    JsonNode get(String key, Work work) {
        Path file = folder.resolve(UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)) + ".json");
        try {
            if (Files.exists(file)) {
                JsonNode kept = Json.read(file, "run");
                if (ofAnyProgram || kept.required("program").asLong() == program) {
                    return kept.required("result");
                }
            }
            System.err.println("  running " + key);
            ObjectNode run = Json.document().put("key", key).put("program", program);
            Path whole = Files.writeString(
                    folder.resolve(file.getFileName() + ".new"), Json.text(run.set("result", work.run())));
            Files.move(whole, file, StandardCopyOption.ATOMIC_MOVE);
            // Read back, so that a table is the same whether or not its runs were kept.
            return Json.read(file, "run").required("result");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A jar counts by its entries, since each build gives them new times. */
    private static long checksum(List<Path> files) throws IOException {
        CRC32 sum = new CRC32();
        for (Path file : files) {
            if (file.toString().endsWith(".jar")) {
                try (ZipFile jar = new ZipFile(file.toFile())) {
                    jar.stream()
                            .map(entry -> entry.getName() + " " + entry.getCrc())
                            .sorted()
                            .forEachOrdered(entry -> sum.update(entry.getBytes(StandardCharsets.UTF_8)));
                }
            } else {
                sum.update(Files.readAllBytes(file));
            }
        }
        return sum.getValue();
    }
}
