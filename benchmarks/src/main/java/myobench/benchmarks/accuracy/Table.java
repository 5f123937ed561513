package myobench.benchmarks.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import myobench.documents.Numbers;

/** A Markdown table in the making, and what its reader should be warned of. */
final class Table {
    private final StringBuilder markdown = new StringBuilder();
    private final List<String> warnings = new ArrayList<>();
    private final int columns;

    /** The titles are parted by bars. */
    Table(String header) {
        columns = header.split("\\|", -1).length;
        row(header);
        markdown.append("|---".repeat(columns)).append("|\n");
    }

    /** A {@code Double} gets three decimals, a list gives a cell for each item, and bars part a text into cells. */
    Table row(Object... cells) {
        List<String> texts = Stream.of(cells)
                .flatMap(cell -> cell instanceof List<?> several ? several.stream() : Stream.of(cell))
                .map(cell -> cell instanceof Double number ? Numbers.fixed(number, 3) : cell.toString())
                .flatMap(text -> Stream.of(text.split("\\|", -1)))
                .map(String::strip)
                .toList();
        if (texts.size() != columns) {
            throw new IllegalArgumentException("expected " + columns + " cells, found " + texts);
        }
        texts.forEach(text -> markdown.append(text.isEmpty() ? "| " : "| " + text + " "));
        markdown.append("|\n");
        return this;
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    String markdown() {
        return markdown.toString();
    }

    List<String> warnings() {
        return warnings;
    }
}
