package myobench.signals.format;

/**
 * A column of a text recording that users can choose. Columns count from 0.
 *
 * @param rateHz NaN unless the file's heading states it
 */
record TextChannel(String name, Unit unit, int column, double rateHz, TimeColumn time, Use use) {
    /** How readily a column is read when the user chooses none. Each keeps its number among the channels. */
    enum Use {
        SIGNAL,
        /** Numbers that {@code inspect} describes, but that other commands leave out. */
        AUXILIARY,
        /** A time or a counter. */
        CLOCK,
        /** Words, or nothing. */
        WORDS,
        /** A column that is empty but for markers, which become annotations. */
        NOTES
    }

    /** A signal with no time column. */
    static TextChannel of(String name, Unit unit, int column, double rateHz) {
        return new TextChannel(name, unit, column, rateHz, TimeColumn.NONE, Use.SIGNAL);
    }

    boolean isListed() {
        return use == Use.SIGNAL || use == Use.AUXILIARY;
    }

    boolean isText() {
        return use == Use.WORDS || use == Use.NOTES;
    }

    TextChannel as(Use other) {
        return new TextChannel(name, unit, column, rateHz, time, other);
    }

    TextChannel in(Unit other) {
        return new TextChannel(name, other, column, rateHz, time, use);
    }

    TextChannel timed(double otherHz, TimeColumn other) {
        return new TextChannel(name, unit, column, otherHz, other, use);
    }
}
