package myobench.benchmarks.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** README.md and the pages under docs. A generated table stands under a line such as {@code <!-- accuracy: floors -->}. */
record Manual(Path root) {
    private static final Pattern MARKED = Pattern.compile("(?m)^<!-- accuracy: (\\S+) -->\\n+((?:\\|.*\\n)*)");

    /** The name in each marker, as often as it occurs. */
    List<String> markers() throws IOException {
        List<String> names = new ArrayList<>();
        for (Path page : pages()) {
            MARKED.matcher(Files.readString(page)).results().forEach(marked -> names.add(marked.group(1)));
        }
        return names;
    }

    /** Replaces the table under its marker, and returns whether that changed it. */
    boolean write(String name, Table table) throws IOException {
        for (Path page : pages()) {
            String text = Files.readString(page);
            Matcher marked = MARKED.matcher(text);
            while (marked.find()) {
                if (marked.group(1).equals(name)) {
                    boolean changed = !marked.group(2).equals(table.markdown());
                    if (changed) {
                        Files.writeString(
                                page,
                                text.substring(0, marked.start(2)) + table.markdown() + text.substring(marked.end(2)));
                    }
                    return changed;
                }
            }
        }
        throw new IllegalStateException("no page has the line <!-- accuracy: " + name + " -->");
    }

    private List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(root.resolve("docs"))) {
            return Stream.concat(Stream.of(root.resolve("README.md")), files.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }
}
