package myobench.signals.format;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import myobench.documents.BadInputException;
import org.jspecify.annotations.Nullable;

/** The rows of samples of a text recording, from the first to the last. */
final class TextRows implements Closeable {
    private final Path file;
    private final TextPlan plan;
    private final TextLines lines;
    private final long firstLine;
    private final TextRow row;
    private boolean ended;

    TextRows(Path file, TextPlan plan, long firstLine) throws IOException {
        this.file = file;
        this.plan = plan;
        this.firstLine = firstLine;
        row = new TextRow(plan.dialect());
        lines = new TextLines(file);
    }

    /** The next row, which is good until the next call; null at the end. */
    @Nullable
    TextRow next() throws IOException {
        while (!ended && lines.advance()) {
            if (lines.number() < firstLine || lines.isComment()) {
                continue;
            }
            lines.splitInto(row);
            if (plan.shape() == TextPlan.Shape.TABLE && row.size() != plan.width() && !lacksOnlyWords()) {
                throw error(
                        lines.number(),
                        "has " + row.size() + (row.size() == 1 ? " value" : " values") + ", but the other rows have "
                                + plan.width());
            }
            ended = plan.shape() == TextPlan.Shape.SECTION
                    && row.size() == 1
                    && row.text(0).matches("[A-Za-z ]+");
            return ended ? null : row;
        }
        return null;
    }

    long lineNumber() {
        return lines.number();
    }

    BadInputException error(long line, String problem) {
        return new BadInputException(file + ":" + line + ": " + problem);
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    private boolean lacksOnlyWords() {
        return row.size() < plan.width()
                && plan.channels().stream()
                                .filter(each -> each.column() >= row.size() && each.use() == TextChannel.Use.WORDS)
                                .count()
                        == plan.width() - row.size();
    }
}
