package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Checks the packages in the main source of every module, the optional ones included. */
class PackagesTest {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");

    /** An import or a fully qualified name. */
    private static final Pattern REFERENCE = Pattern.compile("\\b(myobench(?:\\.[a-z]\\w*)+)\\.[A-Z]");

    private static final Pattern COMMENT = Pattern.compile("(?ms)^\\s*/\\*.*?\\*/");

    /** For each package, the other packages that it uses. */
    private static final Map<String, Set<String>> USES = new TreeMap<>();

    private static final Set<String> DESCRIBED = new HashSet<>();

    @BeforeAll
    static void readSources() throws IOException {
        try (Stream<Path> modules = Files.list(Path.of(".."))) {
            for (Path root : modules.map(module -> module.resolve("src/main/java"))
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> files = Files.walk(root)) {
                    for (Path file : files.filter(each -> each.toString().endsWith(".java"))
                            .toList()) {
                        read(file);
                    }
                }
            }
        }
        assertThat(USES).containsKeys("myobench.cli", "myobench.system", "myobench.fuzz");
    }

    @Test
    void everyPackageHasAPackageInfoWithAComment() {
        assertThat(USES.keySet().stream().filter(name -> !DESCRIBED.contains(name)))
                .isEmpty();
    }

    @Test
    void noPackagesFormACycle() {
        assertThat(usesInCycles(USES)).isEmpty();
    }

    @Test
    void aCycleThroughAThirdPackageIsFound() {
        assertThat(usesInCycles(Map.of("a", Set.of("b"), "b", Set.of("c"), "c", Set.of("a", "d"))))
                .containsExactlyInAnyOrder("a -> b", "b -> c", "c -> a");
    }

    private static void read(Path file) throws IOException {
        String text = Files.readString(file);
        Matcher declaration = PACKAGE.matcher(text);
        if (!declaration.find()) {
            return;
        }
        String name = declaration.group(1);
        if (file.endsWith("package-info.java") && text.contains("/**")) {
            DESCRIBED.add(name);
        }
        Set<String> used = USES.computeIfAbsent(name, unused -> new TreeSet<>());
        REFERENCE.matcher(COMMENT.matcher(text).replaceAll("")).results().forEach(found -> used.add(found.group(1)));
        used.remove(name);
    }

    private static List<String> usesInCycles(Map<String, Set<String>> uses) {
        List<String> found = new ArrayList<>();
        uses.forEach((from, used) -> used.stream()
                .filter(to -> reachable(uses, to).contains(from))
                .forEach(to -> found.add(from + " -> " + to)));
        return found;
    }

    private static Set<String> reachable(Map<String, Set<String>> uses, String start) {
        Set<String> seen = new HashSet<>();
        Deque<String> left = new ArrayDeque<>(List.of(start));
        while (!left.isEmpty()) {
            String next = left.pop();
            if (seen.add(next)) {
                left.addAll(uses.getOrDefault(next, Set.of()));
            }
        }
        return seen;
    }
}
