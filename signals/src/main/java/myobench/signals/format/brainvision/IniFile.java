package myobench.signals.format.brainvision;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.documents.TextFiles;

/** The sections and keys of a header or marker file, in any letter case. It ends where {@code [Comment]} begins. */
final class IniFile {
    /** {@code line} is 0 for a key that is missing. */
    record Entry(Path file, int line, String key, String text) {
        boolean isEmpty() {
            return text.isEmpty();
        }

        boolean is(String word) {
            return text.equalsIgnoreCase(word);
        }

        /** One of the parts between commas; empty if there are fewer. A comma within a part is written {@code \1}. */
        Entry part(int index) {
            String part = Stream.of(text.split(",", -1)).skip(index).findFirst().orElse("");
            return new Entry(file, line, key, part.replace("\\1", ",").strip());
        }

        double number() {
            return Numbers.parseDecimalComma(text).orElseThrow(() -> error("a number"));
        }

        double number(double fallback) {
            return isEmpty() ? fallback : number();
        }

        /** A whole number, which is 0 if it is left out. */
        long count() {
            double number = number(0);
            if (number < 0 || number > 1e15 || number != Math.rint(number)) {
                throw error("a whole number of 0 or more");
            }
            return (long) number;
        }

        BadInputException error(String expected) {
            return new BadInputException(file + (line > 0 ? ":" + line : "") + ": " + key
                    + (isEmpty() ? " is missing" : " has " + text) + "; expected " + expected);
        }
    }

    private final Path file;
    private final Map<String, Map<String, Entry>> sections = new HashMap<>();

    IniFile(Path file) {
        this.file = file;
        String section = "";
        Iterator<String> lines = TextFiles.read(file).lines().iterator();
        for (int number = 1; lines.hasNext() && !section.equals("comment"); number++) {
            String line = lines.next().strip();
            int equals = line.indexOf('=');
            if (line.startsWith("[") && line.contains("]")) {
                section = lower(line.substring(1, line.indexOf(']')));
            } else if (equals > 0 && !line.startsWith(";")) {
                String key = line.substring(0, equals).strip();
                sections.computeIfAbsent(section, name -> new LinkedHashMap<>())
                        .put(
                                lower(key),
                                new Entry(
                                        file,
                                        number,
                                        key,
                                        line.substring(equals + 1).strip()));
            }
        }
    }

    Entry get(String section, String key) {
        return sections.getOrDefault(lower(section), Map.of()).getOrDefault(lower(key), new Entry(file, 0, key, ""));
    }

    Collection<Entry> all(String section) {
        return List.copyOf(sections.getOrDefault(lower(section), Map.of()).values());
    }

    private static String lower(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }
}
