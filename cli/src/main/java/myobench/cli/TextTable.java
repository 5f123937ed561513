package myobench.cli;

import java.util.ArrayList;
import java.util.List;
import myobench.reports.Figure;

/** Rows of text in aligned columns, for the terminal. */
final class TextTable {
    private final String indent;
    private final List<List<String>> rows = new ArrayList<>();

    TextTable(String indent) {
        this.indent = indent;
    }

    /** A report's table, with its header. */
    static String of(String indent, Figure.Table figure) {
        TextTable table = new TextTable(indent);
        table.add(figure.header());
        figure.rows().forEach(table::add);
        return table.text();
    }

    /** Text from users' files must neither break a line nor steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}+", " ");
    }

    void add(String... cells) {
        add(List.of(cells));
    }

    void add(List<String> cells) {
        rows.add(cells.stream().map(TextTable::printable).toList());
    }

    /** Every line ends in a line break. */
    String text() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
