package myobench.signals.format;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * How to read a text recording.
 *
 * @param first the index of the first row of samples among the lines that the plan was made from
 * @param width the number of cells in a row of a {@link Shape#TABLE}
 * @param counter the column that counts the samples; negative if none does
 * @param samples the number of rows that the heading announces; zero if it does not
 * @param remarks what was doubtful in making the plan
 */
record TextPlan(
        TextDialect dialect,
        int first,
        int width,
        Shape shape,
        List<TextChannel> channels,
        int counter,
        long samples,
        List<String> remarks) {
    /** What the rows may do. */
    enum Shape {
        /** All have the same number of cells. */
        TABLE,
        /** As a table, with comments after the cells, and a new heading ahead of each block. */
        BLOCKS,
        /** As a table, of the raw counts that a board prints, with its messages between them. */
        LOG,
        /** Cells may come and go after the signals. */
        RAGGED,
        /** Any cell may be left out, up to the title of another section. */
        SECTION,
        /** Each signal has its own rate, so the slower ones end sooner. */
        STAGGERED
    }

    TextPlan(TextDialect dialect, int first, int width, Shape shape, List<TextChannel> channels) {
        this(dialect, first, width, shape, channels, -1, 0, List.of());
    }

    TextPlan countedBy(int column) {
        return new TextPlan(dialect, first, width, shape, channels, column, samples, remarks);
    }

    TextPlan announcing(long count) {
        return new TextPlan(dialect, first, width, shape, channels, counter, count, remarks);
    }

    TextPlan as(Shape other) {
        return new TextPlan(dialect, first, width, other, channels, counter, samples, remarks);
    }

    TextPlan in(TextDialect other) {
        return new TextPlan(other, first, width, shape, channels, counter, samples, remarks);
    }

    TextPlan with(List<TextChannel> others) {
        return new TextPlan(dialect, first, width, shape, others, counter, samples, remarks);
    }

    TextPlan withEach(UnaryOperator<TextChannel> change) {
        return with(channels.stream().map(change).toList());
    }

    TextPlan remarking(List<String> more) {
        List<String> all = Stream.concat(remarks.stream(), more.stream()).toList();
        return new TextPlan(dialect, first, width, shape, channels, counter, samples, all);
    }

    /** Where some signals are voltages, the others are read only on request. */
    TextPlan preferringVoltages() {
        boolean any = channels.stream().anyMatch(channel -> channel.unit().isVoltage());
        return withEach(channel -> any
                        && channel.use() == TextChannel.Use.SIGNAL
                        && !channel.unit().isVoltage()
                ? channel.as(TextChannel.Use.AUXILIARY)
                : channel);
    }

    /** The cells that a sound row cannot do without. */
    int neededCells() {
        if (shape == Shape.SECTION || shape == Shape.STAGGERED) {
            return 0;
        }
        if (shape == Shape.RAGGED) {
            return 1 + channels.stream().mapToInt(TextChannel::column).max().orElse(0);
        }
        int needed = width;
        for (int c = channels.size() - 1; c >= 0; c--) {
            needed -= channels.get(c).column() == needed - 1 && channels.get(c).isText() ? 1 : 0;
        }
        return needed;
    }
}
