package myobench.signals.format;

/**
 * A column of a text recording that users can choose. Columns count from 0.
 *
 * @param rateHz NaN unless the file's heading states it
 */
record TextChannel(String name, Unit unit, int column, double rateHz, TimeColumn time, Use use) {
    /** How readily a column is read when the user chooses none. */
    enum Use {
        SIGNAL,
        /** Numbers that {@code inspect} describes, but that other commands leave out. */
        AUXILIARY,
        WORDS
    }

    /** A signal with no time column. */
    static TextChannel of(String name, Unit unit, int column, double rateHz) {
        return new TextChannel(name, unit, column, rateHz, TimeColumn.NONE, Use.SIGNAL);
    }

    TextChannel as(Use other) {
        return new TextChannel(name, unit, column, rateHz, time, other);
    }
}
