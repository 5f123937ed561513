package myobench.features;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * One sentence that features may use.
 *
 * @param expression a regular expression between ^ and $
 * @param example the sentence as someone would write it, with its keyword
 * @param action receives the sentence's arguments as text, and then the cells of its table, row by row
 */
public record Step(String expression, String example, boolean takesTable, BiConsumer<Plan, List<String>> action) {
    private static final List<Step> ALL = Stream.of(SetupSteps.all(), BenchSteps.all(), CheckSteps.all())
            .flatMap(List::stream)
            .toList();

    Step(String expression, String example, BiConsumer<Plan, List<String>> action) {
        this(expression, example, false, action);
    }

    public static List<Step> all() {
        return ALL;
    }
}
