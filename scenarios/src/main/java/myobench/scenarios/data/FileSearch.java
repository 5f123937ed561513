package myobench.scenarios.data;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import myobench.documents.BadInputException;

/**
 * The files that some patterns match.
 *
 * @param matches each with its fields, by pattern and then by name, with 2 before 10
 * @param leftOver the files beside them that could be recordings
 */
record FileSearch(Map<Path, Map<String, String>> matches, List<Path> leftOver) {
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern DOCUMENT = Pattern.compile("(?i)(readme|licen[sc]e|copying|sha\\d+sums).*|thumbs\\.db"
            + "|.*\\.(ya?ml|json|feature|md|html|xml|pdf|docx?|png|jpe?g|svg|py|ipynb|m|sh|zip|gz|ini)");
    private static final String MANIFEST_START = "file,label,";

    /** Files that lie this much deeper than a pattern reaches are still reported as left over. */
    private static final int EXTRA_DEPTH = 2;

    /** Refuses a pattern that matches nothing. */
    static FileSearch of(List<FilePattern> patterns, List<FilePattern> ignored) {
        Map<Path, Map<String, String>> matches = new LinkedHashMap<>();
        Set<Path> others = new LinkedHashSet<>();
        for (FilePattern pattern : patterns) {
            List<Path> files = candidates(pattern).stream()
                    .filter(file ->
                            ignored.stream().allMatch(each -> each.match(file).isEmpty()))
                    .toList();
            if (files.stream().allMatch(file -> pattern.match(file).isEmpty())) {
                throw pattern.written().error("is \"" + pattern.written().text() + "\", which " + miss(pattern, files));
            }
            files.forEach(file -> pattern.match(file).ifPresent(fields -> matches.putIfAbsent(file, fields)));
            if (!pattern.namesOneFile()) {
                others.addAll(files);
            }
        }
        // WFDB, BrainVision and EEGLAB keep a header and its samples in files with one stem.
        Set<String> headers = matches.keySet().stream()
                .filter(file -> file.toString().matches("(?is).*\\.(hea|vhdr|set)"))
                .map(FileSearch::stem)
                .collect(Collectors.toSet());
        others.removeIf(file -> matches.containsKey(file) || isDocument(file) || headers.contains(stem(file)));
        return new FileSearch(matches, List.copyOf(others));
    }

    private static String miss(FilePattern pattern, List<Path> files) {
        Path root = pattern.root().toAbsolutePath().normalize();
        if (!Files.isDirectory(root)) {
            return "matches no file; there is no folder " + root;
        }
        return "matches no file in " + root
                + files.stream()
                        .filter(file -> !isDocument(file))
                        .findFirst()
                        .map(file -> "; it has files such as "
                                + root.relativize(file.toAbsolutePath().normalize()))
                        .orElse("; expected a pattern relative to this file");
    }

    /** All that lie below the pattern's root, but for hidden ones, manifests and myobench's own reports. */
    private static List<Path> candidates(FilePattern pattern) {
        Path root = pattern.root().resolve(".");
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        List<Path> files = new ArrayList<>();
        int depth =
                (int) Math.min(Integer.MAX_VALUE, (long) pattern.depth() + (pattern.namesOneFile() ? 0 : EXTRA_DEPTH));
        try {
            Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    return !folder.equals(root) && name(folder).matches("(\\.|myobench-|__MACOSX).*")
                            ? FileVisitResult.SKIP_SUBTREE
                            : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                    if (attributes.isRegularFile() && !name(file).startsWith(".") && !isManifest(file)) {
                        files.add(Manifest.oneSpelling(file));
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) {
                    if (!(failure instanceof FileSystemLoopException)) {
                        files.add(file.normalize());
                    }
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw BadInputException.unreadable(pattern.root(), e);
        }
        return files.stream()
                .map(file -> Map.entry(sortKey(file), file))
                .sorted(Map.Entry.<String, Path>comparingByKey()
                        .thenComparing(Map.Entry::getValue, Comparator.naturalOrder()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Puts each number's length before it, so that text order is the order of value. */
    private static String sortKey(Path file) {
        return DIGITS.matcher(file.toString()).replaceAll(digits -> {
            String number = new BigInteger(digits.group()).toString();
            return Matcher.quoteReplacement("0" + (char) ('0' + number.length()) + number);
        });
    }

    private static boolean isManifest(Path file) throws IOException {
        if (!name(file).endsWith(".csv") || !Files.isReadable(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return name(file).equals("manifest.csv")
                    || new String(in.readNBytes(MANIFEST_START.length()), StandardCharsets.ISO_8859_1)
                            .equals(MANIFEST_START);
        }
    }

    private static boolean isDocument(Path file) {
        return DOCUMENT.matcher(name(file)).matches();
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String stem(Path file) {
        return file.toString().replaceFirst("\\.\\w+$", "");
    }
}
