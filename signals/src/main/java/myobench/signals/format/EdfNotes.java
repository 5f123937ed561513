package myobench.signals.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.signals.Annotation;

/** The time-stamped annotation lists of EDF+: {@code +onset[21 duration] 20 text 20 ... 0}. */
final class EdfNotes {
    /** Marks what fills up the last record of a file that myobench wrote. */
    static final String PADDING = "Padding after the last sample";

    private static final String DURATION = "\u0015";
    private static final String END = "\u0014";
    private static final int LONGEST_TEXT = 2000;

    private EdfNotes() {}

    /** With an empty text, it is the stamp that begins each record. */
    static byte[] encode(Annotation note) {
        String text = note.text().replaceAll("\\p{Cc}", " ");
        return ((note.startS() < 0 ? "-" : "+") + seconds(Math.abs(note.startS()))
                        + (note.durationS() > 0 ? DURATION + seconds(note.durationS()) : "")
                        + END + text.substring(0, Math.min(text.length(), LONGEST_TEXT)) + END + "\0")
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Every annotation, empty ones included, on the file's clock. The bytes lie {@code at} this place in the file. */
    static List<Annotation> decode(byte[] bytes, Path file, long at) {
        List<Annotation> notes = new ArrayList<>();
        for (int from = 0, to = 0; from < bytes.length; from = ++to) {
            while (to < bytes.length && bytes[to] != 0) {
                to++;
            }
            String list = from == to ? "" : Bytes.text(bytes, from, to);
            if (list.isBlank()) {
                continue;
            }
            String[] parts = list.split(END, -1);
            String[] times = parts[0].split(DURATION, 2);
            double startS = Numbers.parseDecimalComma(times[0]).orElse(Double.NaN);
            double durationS = times.length == 1 || times[1].isBlank()
                    ? 0
                    : Numbers.parseDecimalComma(times[1]).orElse(Double.NaN);
            if (parts.length < 2 || !(Math.abs(startS) < 1e12 && Math.abs(durationS) < 1e12)) {
                throw new BadInputException(file + ": at byte " + (at + from)
                        + ", an annotation is damaged; expected a time, such as +1.5");
            }
            for (int i = 1; i < parts.length; i++) {
                notes.add(new Annotation(startS, durationS, parts[i].strip()));
            }
        }
        return notes;
    }

    private static String seconds(double value) {
        return BigDecimal.valueOf(value)
                .setScale(7, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
