package myobench.features;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * One sentence that features may use.
 *
 * @param expression a regular expression between ^ and $
 * @param example the sentence as someone would write it, with its keyword
 *
 */
public record Step(String expression, String example, boolean takesTable, Action action) {
    /** Receives the sentence's arguments as text, and the rows of its table, if it takes one. */
    interface Action {
        void accept(Plan plan, List<String> words, List<List<String>> table);
    }

    private static final List<Step> ALL = Stream.of(SetupSteps.all(), BenchSteps.all(), CheckSteps.all())
            .flatMap(List::stream)
            .toList();

    Step(String expression, String example, BiConsumer<Plan, List<String>> action) {
        this(expression, example, false, (plan, words, table) -> action.accept(plan, words));
    }

    public static List<Step> all() {
        return ALL;
    }
}
