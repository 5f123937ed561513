package myobench.signals.format;

import java.util.List;

/**
 * How to read a text recording.
 *
 * @param first the index of the first row of samples among the lines that the plan was made from
 * @param width the number of cells in a row of a {@link Shape#TABLE}
 */
record TextPlan(TextDialect dialect, int first, int width, Shape shape, List<TextChannel> channels) {
    /** What the rows may do. */
    enum Shape {
        /** All have the same number of cells. */
        TABLE,
        /** Cells may come and go after the signals. */
        RAGGED,
        /** As ragged, up to the title of another section. */
        SECTION,
        /** Each signal has its own rate, so the slower ones end sooner. */
        STAGGERED
    }
}
