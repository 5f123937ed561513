package myobench.signals.format;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.signals.Layout;

/**
 * The header of an EDF or BDF file (Kemp and others 1992; Kemp and Olivan 2003). Dates and free text are not read, so
 * nothing odd in them matters.
 *
 * @param statedRecords negative if the writer never filled it in
 * @param notes the signals that hold annotations
 */
record EdfHeader(
        int bytes,
        long statedRecords,
        double recordS,
        int recordBytes,
        boolean discontinuous,
        List<Signal> signals,
        List<Signal> notes) {
    static final int FIXED_BYTES = 256;
    static final int RECORDS_AT = 236;
    private static final int LARGEST_RECORD_BYTES = 64 << 20;
    private static final double LONGEST_RECORD_S = 1e8;

    /** A signal's {@code samples} start {@code offset} bytes into each record. A value is count x gain + zero. */
    record Signal(String name, String unit, int offset, int samples, double gain, double zero) {}

    static EdfHeader read(Path file, FileChannel in, EdfKind kind) throws IOException {
        Fields fixed = new Fields(file, Bytes.read(file, in, 0, FIXED_BYTES).array());
        int count = (int) fixed.whole(252, 4, "the number of signals", 0, Layout.MOST_CHANNELS + 64);
        int bytes = FIXED_BYTES * (count + 1);
        Fields all = new Fields(file, Bytes.read(file, in, 0, bytes).array());
        List<Signal> signals = new ArrayList<>();
        List<Signal> notes = new ArrayList<>();
        Map<String, Integer> seen = new HashMap<>();
        long offset = 0;
        for (int i = 0; i < count; i++) {
            String label = all.text(FIXED_BYTES + 16 * i, 16);
            int at = FIXED_BYTES + 8 * i;
            int samples = (int) all.whole(at + 216 * count, 8, "the number of samples in a record", 0, 99_999_999);
            if (label.matches("(?i)[EB]DF Annotations")) {
                notes.add(new Signal(label, "", (int) offset, samples, 1, 0));
            } else if (samples > 0) {
                int times = seen.merge(label, 1, Integer::sum);
                String name = times == 1 || label.isEmpty() ? label : label + " #" + times;
                signals.add(all.signal(name, at, count, (int) offset, samples));
            }
            offset += (long) samples * kind.sampleBytes;
            if (offset > LARGEST_RECORD_BYTES) {
                throw all.damaged(
                        at + 216 * count, 8, "the number of samples in a record", "a record of 64 MB at most");
            }
        }
        double recordS = signals.isEmpty() ? 0 : fixed.number(244, "the duration of a record");
        if (!signals.isEmpty() && !(recordS >= 1e-7 && recordS <= LONGEST_RECORD_S)) {
            throw fixed.damaged(244, 8, "the duration of a record", "a positive number of seconds");
        }
        long records = fixed.text(RECORDS_AT, 8).isEmpty()
                ? -1
                : fixed.whole(RECORDS_AT, 8, "the number of records", -1, 99_999_999);
        return new EdfHeader(
                bytes, records, recordS, (int) offset, fixed.text(192, 5).matches("[EB]DF\\+D"), signals, notes);
    }

    private record Fields(Path file, byte[] bytes) {
        String text(int at, int width) {
            int end = at;
            while (end < at + width && bytes[end] != 0) {
                end++;
            }
            return Bytes.text(bytes, at, end).strip();
        }

        double number(int at, String what) {
            return Numbers.parseDecimalComma(text(at, 8)).orElseThrow(() -> damaged(at, 8, what, "a number"));
        }

        long whole(int at, int width, String what, long least, long most) {
            double value = Numbers.parseDecimalComma(text(at, width)).orElse(Double.NaN);
            if (!(value >= (double) least && value <= (double) most) || value != Math.rint(value)) {
                throw damaged(at, width, what, "a whole number from " + least + " to " + most);
            }
            return (long) value;
        }

        /** A signal with an empty range is not calibrated, and keeps its counts. */
        Signal signal(String name, int at, int count, int offset, int samples) {
            Unit unit = Unit.of(text(at + 96 * count, 8));
            double low = number(at + 104 * count, "a physical minimum");
            double high = number(at + 112 * count, "a physical maximum");
            double lowCount = number(at + 120 * count, "a digital minimum");
            double highCount = number(at + 128 * count, "a digital maximum");
            if (low == high || lowCount == highCount) {
                return new Signal(name, "", offset, samples, 1, 0);
            }
            double gain = unit.scale() * (high - low) / (highCount - lowCount);
            double zero = unit.scale() * low - gain * lowCount;
            if (!(Columns.isSample(gain) && Columns.isSample(zero))) {
                throw damaged(at + 112 * count, 8, "a physical maximum", "a range that a signal can have");
            }
            return new Signal(name, unit.name(), offset, samples, gain, zero);
        }

        BadInputException damaged(int at, int width, String what, String expected) {
            return new BadInputException(
                    file + ": at byte " + at + ", " + what + " is \"" + text(at, width) + "\"; expected " + expected);
        }
    }
}
