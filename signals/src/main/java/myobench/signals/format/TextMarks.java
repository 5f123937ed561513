package myobench.signals.format;

import java.util.List;
import java.util.regex.Pattern;

/** Settles whether a comma in a number is the decimal mark, or groups thousands as in {@code 1,234}. */
final class TextMarks {
    private static final int MOST_ROWS = 300;
    private static final Pattern ONE_GROUP = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern SMALL_WHOLE = Pattern.compile("[-+]?\\d{1,3}");

    private TextMarks() {}

    /** {@code lines} are those that the plan was made from. */
    static TextPlan settle(TextPlan plan, List<String> lines) {
        TextDialect dialect = plan.dialect();
        List<String> rows = lines.subList(plan.first(), Math.min(lines.size(), plan.first() + MOST_ROWS));
        boolean hidden = dialect.separator() == ',' && !dialect.spaced();
        if (rows.stream().noneMatch(row -> row.indexOf(hidden ? '"' : ',') >= 0) && dialect.separator() != ';') {
            return plan.in(dialect.with(TextDialect.Comma.PROBABLY_THOUSANDS));
        }
        List<String> numbers = rows.stream()
                .flatMap(row -> dialect.cells(row).stream())
                .filter(dialect::isNumber)
                .toList();
        List<String> commas =
                numbers.stream().filter(cell -> cell.contains(",")).toList();
        List<String> points =
                numbers.stream().filter(cell -> cell.contains(".")).toList();
        boolean decimal = commas.stream().anyMatch(cell -> !TextRow.isGrouped(cell));
        boolean small = numbers.stream().anyMatch(SMALL_WHOLE.asMatchPredicate());
        if (decimal || (commas.isEmpty() && !hidden)) {
            boolean grouped =
                    !points.isEmpty() && points.stream().allMatch(ONE_GROUP.asMatchPredicate()) && (decimal || small);
            return plan.remarking(grouped ? List.of(doubt(points.get(0))) : List.of());
        }
        if (!points.isEmpty() || !commas.stream().allMatch(ONE_GROUP.asMatchPredicate())) {
            return plan.in(dialect.with(TextDialect.Comma.THOUSANDS));
        }
        // Fractions written to three places would not stand beside bare whole numbers.
        return small || commas.isEmpty()
                ? plan.in(dialect.with(TextDialect.Comma.PROBABLY_THOUSANDS))
                : plan.remarking(List.of(doubt(commas.get(0))));
    }

    private static String doubt(String cell) {
        return "numbers such as " + cell
                + " are read as fractions; if the mark groups thousands, save the file without it";
    }
}
