package myobench.signals.format;

import java.io.IOException;
import java.io.Reader;

/** A reader of lines that are made one at a time. */
abstract class LineFeed extends Reader {
    private final StringBuilder made = new StringBuilder();
    private int taken;

    /** Appends at least one line, with its line break; false at the end. */
    abstract boolean appendLines(StringBuilder text) throws IOException;

    @Override
    public final int read(char[] into, int offset, int length) throws IOException {
        if (taken == made.length()) {
            made.setLength(0);
            taken = 0;
            if (!appendLines(made)) {
                return -1;
            }
        }
        int count = Math.min(length, made.length() - taken);
        made.getChars(taken, taken + count, into, offset);
        taken += count;
        return count;
    }
}
