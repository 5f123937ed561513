package myobench.features;

import java.util.List;
import myobench.scoring.Limit;
import myobench.scoring.Metric;

/** The steps that judge a run. */
final class CheckSteps {
    private static final String MEASUREMENT = "^the ([^\"]+?) ";

    private CheckSteps() {}

    static List<Step> all() {
        return List.of(
                new Step(
                        MEASUREMENT + "(?:is|are) at (least|most) " + Words.QUANTITY + "$",
                        "Then the window accuracy is at least 85 %",
                        (plan, words) -> {
                            Metric metric = plan.metric(words.get(0));
                            plan.expect(
                                    metric,
                                    bound(
                                            words.get(1).equals("least"),
                                            Words.number(words.get(2), words.get(3), metric)));
                        }),
                new Step(
                        MEASUREMENT + "(?:is|are) between " + Words.QUANTITY + " and " + Words.QUANTITY + "$",
                        "Then the firing rate is between 6 and 25 Hz",
                        (plan, words) -> {
                            Metric metric = plan.metric(words.get(0));
                            String firstUnit = words.get(2).isEmpty() ? words.get(4) : words.get(2);
                            plan.expect(
                                    metric,
                                    new Limit(
                                            Words.number(words.get(1), firstUnit, metric),
                                            Words.number(words.get(3), words.get(4), metric)));
                        }),
                new Step(
                        MEASUREMENT + "(falls?|rises?) by at (least|most) " + Words.QUANTITY + "$",
                        "Then the trial accuracy falls by at most 3 points",
                        (plan, words) -> {
                            Metric metric = plan.metric(words.get(0));
                            boolean rises = words.get(1).startsWith("rise");
                            double size = Words.number(words.get(3), words.get(4), metric);
                            plan.expectChange(
                                    metric, bound(words.get(2).equals("least") == rises, rises ? size : -size));
                        }),
                new Step(
                        "^the (?:scenario|bench) (passes|fails)$",
                        "Then the scenario passes",
                        (plan, words) -> plan.expectOwn(words.get(0).equals("passes"))));
    }

    private static Limit bound(boolean lower, double value) {
        return lower ? new Limit(value, null) : new Limit(null, value);
    }
}
