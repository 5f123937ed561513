package myobench.scenarios.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Staging;
import myobench.documents.Table;
import myobench.documents.TextFiles;
import myobench.reports.Evidence;

/**
 * A folder that a data set is written to. Only what myobench wrote there may be replaced: a manifest is known by its
 * checksum, and a signal by the truth file beside it.
 */
public record DataFolder(Path path) {
    /** In the form of {@code sha256sum}. */
    static final String CHECKSUM = "manifest.sha256";

    private static final String TRUTH = ".truth.json";
    private static final String HEADER = "file,label,subject,day,role,rate_hz,start_s,end_s";
    private static final Pattern ENDING = Pattern.compile("(\\.truth\\.json|\\.muaps\\.npy|(\\.clean)?\\.\\w+)$");
    private static final String SIGNAL = ".*(?<!\\.clean|\\.muaps)\\.(csv|npy|edf|bdf|mat|wav)";
    private static final String REPLAYED = "subject\\d+-day\\d+-[a-z]+\\.npy";
    private static final int HEAD_BYTES = 1 << 10;
    private static final int PERTURBED_TRUTH_BYTES = 16 << 20;

    /** A text that each of the files at the top of a BIDS data set has, if it is ours. */
    private static final Map<String, String> BIDS_MARKS = Map.of(
            "dataset_description.json", "\"Name\": \"myobench\"",
            "README", "Signals simulated by myobench",
            ".bidsignore", "*.muaps.npy");

    /** Writes a manifest, and the checksum by which a later run tells that nobody has edited it. */
    public static void writeManifest(Staging out, String text) {
        out.write(Export.MANIFEST, file -> {
            Files.writeString(file, text);
            out.write(CHECKSUM, checksum(file));
        });
    }

    /** For {@code simulate} and {@code perturb}. A manifest that is in the way is refused at once. */
    public Staging stage() {
        return new Staging(path, this::generated, List.of(Export.MANIFEST));
    }

    /**
     * Commits, and removes the clean signals and MUAPs of an earlier run that would pass for those of the new signals.
     * Returns the earlier run's signals that were not replaced. They stay, but are not in the manifest.
     */
    public List<String> commit(Staging out) {
        Set<String> written = Set.copyOf(out.names());
        for (String name : written) {
            if (name.matches(SIGNAL) && generated(name)) {
                Stream.of(stem(name) + ".muaps.npy", name.replaceFirst("\\.\\w+$", ".clean$0"))
                        .forEach(out::remove);
            }
        }
        out.commit();
        int depth = written.stream()
                .mapToInt(name -> Path.of(name).getNameCount())
                .max()
                .orElse(1);
        return signals(depth).stream()
                .filter(name -> !written.contains(name) && generated(name))
                .toList();
    }

    /** Whether a file here is one that {@code hil replay} wrote for its captures, which have no truth beside them. */
    public boolean replayed(String name) {
        List<String> files = ownManifestsFiles();
        return name.equals(CHECKSUM)
                || (!files.isEmpty()
                        && files.stream().allMatch(file -> file.matches(REPLAYED) && !generated(file))
                        && (name.equals(Export.MANIFEST) || name.matches(REPLAYED)));
    }

    private boolean generated(String name) {
        if (name.equals(Export.MANIFEST)) {
            List<String> files = ownManifestsFiles();
            return !files.isEmpty()
                    && files.stream().allMatch(file -> generated(file) || !Files.exists(path.resolve(file)));
        } else if (name.equals("participants.tsv")) {
            return generated("dataset_description.json")
                    && head(name, HEAD_BYTES).startsWith("participant_id\n");
        } else if (BIDS_MARKS.containsKey(name)) {
            return head(name, HEAD_BYTES).contains(BIDS_MARKS.get(name));
        }
        return name.equals(CHECKSUM)
                || ownTruth(stem(name.replaceFirst("_(channels|events)\\.tsv$", "_emg.tsv")) + TRUTH);
    }

    /** That of {@code simulate} states the version, and that of {@code perturb} lists the faults after its trials. */
    private boolean ownTruth(String name) {
        String start = head(name, HEAD_BYTES).replaceAll("\\s", "");
        return start.startsWith("{\"format\":1,\"version\":")
                || (start.startsWith("{\"format\":1,\"rateHz\":")
                        && head(name, PERTURBED_TRUTH_BYTES).contains("\n  \"faults\": "));
    }

    /** The files that the manifest names; none if it is not ours. One without a checksum is known by its header. */
    private List<String> ownManifestsFiles() {
        Path manifest = path.resolve(Export.MANIFEST);
        if (!head(Export.MANIFEST, HEAD_BYTES).startsWith(HEADER)
                || (Files.exists(path.resolve(CHECKSUM))
                        && !head(CHECKSUM, HEAD_BYTES).equals(checksum(manifest)))) {
            return List.of();
        }
        try {
            List<String> files = Table.read(manifest, List.of("file"), List.of()).stream()
                    .map(row -> row.text("file"))
                    .distinct()
                    .toList();
            return Files.exists(path.resolve(CHECKSUM))
                            || files.stream().allMatch(file -> file.matches(REPLAYED) || ownTruth(stem(file) + TRUTH))
                    ? files
                    : List.of();
        } catch (BadInputException damaged) {
            return List.of();
        }
    }

    private List<String> signals(int depth) {
        try (Stream<Path> all = Files.walk(path, depth)) {
            return all.map(file -> path.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.matches(SIGNAL) && !name.equals(Export.MANIFEST) && !name.startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    private String head(String name, int bytes) {
        return TextFiles.head(path.resolve(name), bytes);
    }

    private static String stem(String name) {
        return ENDING.matcher(name).replaceFirst("");
    }

    private static String checksum(Path manifest) {
        return String.join("", Evidence.hashes(List.of(manifest)).values()) + "  " + Export.MANIFEST + "\n";
    }
}
