package myobench.signals.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.signals.Layout;

/**
 * What a serial monitor saved of an Arduino or a like board, turned into a table. A line may start with the monitor's
 * time, as in {@code 10:15:02.000 -> 535}, and its values may have labels, as in {@code raw:535,envelope:12}. Messages
 * are passed over, and a garbled line is a missing sample.
 *
 * @param names empty ones if the values have no labels
 * @param skipped columns ahead of the values that only keep their numbers
 */
record SerialLog(List<String> names, boolean labelled, int skipped) {
    private static final Pattern STAMP = Pattern.compile(
            "\"?(?:(\\d\\d?:\\d\\d:\\d\\d(?:[.,]\\d{1,9})?) ?-?>|\\[(?:[\\d/.-]{6,10}[ T])?(\\d\\d?:\\d\\d:\\d\\d(?:[.,]\\d{1,9})?)\\]) ?");
    private static final String NUMBER = "[-+]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?|nan|-?inf|ovf";
    private static final Pattern VALUE = Pattern.compile(NUMBER);
    private static final Pattern PAIR = Pattern.compile("\\G[\\s,;|>\"]*(\\p{L}[\\p{L}\\w ()\\[\\]-]{0,30}?) ?[:=]\\s*("
            + NUMBER + ")(?![\\d.:])( ?[mu\u00B5]?V\\b)?");
    private static final Pattern SPACED_PAIRS =
            Pattern.compile("(?:\\p{L}\\w*+[ \\t]++-?[\\d.]++(?:[\\s,;]++|$)){1,64}");
    private static final Pattern BETWEEN = Pattern.compile("[\\s,;|\"]+");
    private static final int LINES_TO_TELL = 200;

    /** One line. Its values are empty if it is a message or garbled. */
    private record Line(String stamp, String text, List<String> labels, List<String> values) {
        static Line of(String line) {
            Matcher stamp = STAMP.matcher(line);
            boolean stamped = stamp.lookingAt();
            String time = !stamped ? "" : stamp.group(1) != null ? stamp.group(1) : stamp.group(2);
            String text = line.substring(stamped ? stamp.end() : 0).strip();
            List<String> labels = new ArrayList<>();
            List<String> values = new ArrayList<>();
            int end = 0;
            for (Matcher pair = PAIR.matcher(text); pair.find(); end = pair.end()) {
                labels.add(pair.group(1)
                        + (pair.group(3) == null ? "" : " (" + pair.group(3).strip() + ")"));
                values.add(pair.group(2));
            }
            if (!labels.isEmpty() && words(text.substring(end)).isEmpty()) {
                return new Line(time, text, labels, values);
            }
            List<String> words = words(text);
            if (stamped && SPACED_PAIRS.matcher(text).matches()) {
                return new Line(time, text, everyOther(words, 0), everyOther(words, 1));
            }
            return new Line(
                    time, text, List.of(), words.stream().allMatch(VALUE.asMatchPredicate()) ? words : List.of());
        }

        /** Digits outnumber the letters in a spoilt sample, and not in a message. */
        boolean isSample() {
            return text.chars().filter(Character::isDigit).count()
                    > text.chars().filter(Character::isLetter).count();
        }

        boolean mentions(String label) {
            return text.contains(label + ":") || text.contains(label + "=");
        }
    }

    static Optional<SerialLog> of(List<String> top) {
        // A long heading of keys and values is no log, so the last lines decide.
        List<String> telling = top.subList(Math.max(0, top.size() - LINES_TO_TELL), top.size());
        if (2
                        * telling.stream()
                                .filter(line -> line.contains(":") || line.contains("="))
                                .count()
                <= telling.size()) {
            return Optional.empty();
        }
        List<Line> lines = telling.stream()
                .map(Line::of)
                .filter(line -> !line.values.isEmpty())
                .toList();
        List<Line> withLabels =
                lines.stream().filter(line -> !line.labels.isEmpty()).toList();
        if (2 * withLabels.size() > telling.size()) {
            return labels(top.stream().map(Line::of).toList()).map(names -> new SerialLog(names, true, 0));
        }
        List<Line> stamped = lines.stream()
                .filter(line -> !line.stamp.isEmpty() && line.labels.isEmpty())
                .toList();
        if (3 * stamped.size() <= telling.size()) {
            return Optional.empty();
        }
        int[] widths =
                stamped.stream().mapToInt(line -> line.values.size()).sorted().toArray();
        int width = widths[widths.length / 2];
        List<String> names = Collections.nCopies(width, "");
        for (String text : top) {
            Line line = Line.of(text);
            if (line.values.size() == width) {
                break;
            }
            List<String> cells = TextDialect.ofNames(line.text).cells(line.text);
            names = width > 1 && cells.size() == width ? cells : names;
        }
        // With enough values between blanks the line is also a plain table, whose columns stored manifests count.
        String usual = telling.get(telling.size() / 2);
        boolean table = TextDialect.ofNumbers(usual).equals(Optional.of(new TextDialect(' ')));
        int skipped = table
                ? new TextDialect(' ').cells(usual).size()
                        - Line.of(usual).values.size()
                : 0;
        return Optional.of(new SerialLog(names, false, Math.min(skipped, 2)));
    }

    /** Those that recur, in the order in which the board sends them. */
    private static Optional<List<String>> labels(List<Line> lines) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        // The first line may start midway, so the fullest lines set the order.
        lines.stream()
                .sorted(Comparator.comparingInt(line -> -line.labels.size()))
                .forEach(line -> line.labels.forEach(label -> counts.merge(label, 1, Integer::sum)));
        int most = Collections.max(counts.values());
        List<String> names = counts.entrySet().stream()
                .filter(entry -> 2 * entry.getValue() > most)
                .map(Map.Entry::getKey)
                .toList();
        return most > 1 && names.size() <= Layout.MOST_CHANNELS ? Optional.of(names) : Optional.empty();
    }

    /** Line for line, so that messages name the right one. The monitor's time is the last column. */
    TextSource asTable(TextSource log) {
        return new TextSource(log.file(), () -> new Table(new TextLines(log)));
    }

    /** {@code lines} are the first of the table. */
    TextPlan plan(Path file, List<String> lines) {
        if (lines.isEmpty()) {
            throw new BadInputException(file + ": has no whole line of values; expected one for each sample");
        }
        TextDialect dialect = new TextDialect('\t');
        List<String> all = new ArrayList<>(Collections.nCopies(skipped, ""));
        all.addAll(names);
        TextSample sample = new TextSample(dialect, lines);
        if (sample.holdsTimesOfDay(all.size())) {
            all.add("received");
        }
        return new TextRoles(new TextHeader(all, List.of(), false, List.of()), sample)
                .plan(dialect, 0, TextHeading.of(List.of()));
    }

    private static List<String> everyOther(List<String> words, int first) {
        return IntStream.range(0, words.size() / 2)
                .mapToObj(i -> words.get(2 * i + first))
                .toList();
    }

    private static List<String> words(String text) {
        return BETWEEN.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
    }

    private final class Table extends LineFeed {
        private final TextLines lines;
        private final String[] row = new String[names.size()];
        private long number;
        private int lastFilled = -1;
        private boolean started;

        Table(TextLines lines) {
            this.lines = lines;
            Arrays.fill(row, "");
        }

        @Override
        boolean appendLines(StringBuilder text) throws IOException {
            if (!lines.advance()) {
                return false;
            }
            while (++number < lines.number()) {
                text.append('\n');
            }
            int before = text.length();
            Line line = Line.of(lines.text());
            if (labelled && !line.labels.isEmpty()) {
                appendLabelled(line, text);
            } else if (!labelled && line.values.size() == row.length && line.labels.isEmpty()) {
                line.values.toArray(row);
                appendRow(line, text);
            } else if (started && (labelled ? names.stream().anyMatch(line::mentions) : line.isSample())) {
                text.append("\t\n");
            }
            text.append(text.length() == before ? "\n" : "");
            return true;
        }

        /** A sample's values may come on a line each. It ends with the last label, or when an earlier one returns. */
        private void appendLabelled(Line line, StringBuilder text) {
            for (int i = 0; i < line.labels.size(); i++) {
                int column = names.indexOf(line.labels.get(i));
                if (column >= 0) {
                    if (column <= lastFilled) {
                        appendRow(line, text);
                    }
                    row[column] = line.values.get(i);
                    lastFilled = column;
                    if (column == row.length - 1) {
                        appendRow(line, text);
                    }
                }
            }
        }

        /** A log may begin in the middle of a sample, which is then left out. */
        private void appendRow(Line line, StringBuilder text) {
            started |= Arrays.stream(row).noneMatch(String::isEmpty);
            if (started) {
                text.append("\t".repeat(skipped))
                        .append(String.join("\t", row).replace("ovf", "nan"))
                        .append('\t')
                        .append(line.stamp)
                        .append('\n');
            }
            Arrays.fill(row, "");
            lastFilled = -1;
        }

        @Override
        public void close() throws IOException {
            lines.close();
        }
    }
}
