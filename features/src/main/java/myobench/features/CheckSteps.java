package myobench.features;

import java.util.List;
import myobench.documents.BadInputException;
import myobench.scoring.Check;
import myobench.scoring.Limit;
import myobench.scoring.Metric;
import myobench.scoring.Unit;

/** The steps that judge a run. */
final class CheckSteps {
    private static final String MEASUREMENT = "^the ([^\"]+?) ";
    private static final String PEOPLE = "(\\d+(?:[.,]\\d+)?) ?% of (?:the |all )?(?:subjects|users|people)";
    private static final String DURING = "(?:,? during (?:an? |the )?\"?([^\"]+?)\"?)?";

    /** The ending of a limit: a condition and a share of the subjects, as two groups. */
    private static final String SCOPE = DURING + "(?:,? for " + PEOPLE + ")?$";

    private CheckSteps() {}

    static List<Step> all() {
        return List.of(
                new Step(
                        MEASUREMENT + "(?:is|are) at (least|most) " + Words.QUANTITY + SCOPE,
                        "Then the window accuracy is at least 85 % (may go on: during \"grip\", for 95 % of the subjects)",
                        (plan, words) -> bounded(plan, words.subList(0, 4), words.get(4), words.get(5))),
                new Step(
                        "^(?:at least )?" + PEOPLE + " (?:reach|have) (?:an? )?([^\"]+?) of at (least|most) "
                                + Words.QUANTITY + DURING + "$",
                        "Then 95 % of users reach a clean command share of at least 90 %",
                        (plan, words) -> bounded(plan, words.subList(1, 5), words.get(5), words.get(0))),
                new Step(
                        MEASUREMENT + "(?:is|are) between " + Words.QUANTITY + " and " + Words.QUANTITY + SCOPE,
                        "Then the firing rate is between 6 and 25 Hz",
                        (plan, words) -> {
                            Metric metric = plan.metric(words.get(0));
                            String firstUnit = words.get(2).isEmpty() ? words.get(4) : words.get(2);
                            Limit limit = new Limit(
                                    Words.number(words.get(1), firstUnit, metric),
                                    Words.number(words.get(3), words.get(4), metric));
                            plan.expect(metric, check(limit, words.get(5), words.get(6)));
                        }),
                new Step(
                        "^there is no (?:unmeant |false )?command while (?:the fault lasts|it lasts|(?:an|the) electrode is off)$",
                        "Then there is no command while the fault lasts",
                        (plan, words) -> plan.expect(plan.metric("faultCommands"), Check.of(bound(false, 0)))),
                new Step(
                        "^there are (?:no more than|at most) (\\d+) false commands (?:in )?(an hour|a minute)" + SCOPE,
                        "Then there are no more than 30 false commands in an hour (may go on: during \"typing\")",
                        (plan, words) -> bounded(
                                plan,
                                List.of("falseCommandsPerMin", "most", words.get(0), words.get(1)),
                                words.get(2),
                                words.get(3))),
                new Step(
                        "^(?:it|the system) is right again within " + Words.QUANTITY + "$",
                        "Then the system is right again within 1 s",
                        (plan, words) ->
                                bounded(plan, List.of("recoveryMs", "most", words.get(0), words.get(1)), "", "")),
                new Step(
                        MEASUREMENT + "(falls?|rises?) by at (least|most) " + Words.QUANTITY + "$",
                        "Then the trial accuracy falls by at most 3 points",
                        (plan, words) -> {
                            Metric metric = plan.metric(words.get(0));
                            boolean rises = words.get(1).startsWith("rise");
                            double size = Words.number(words.get(3), words.get(4), metric);
                            if (metric.unit() == Unit.SHARE && words.get(2).equals("most") && size >= 1) {
                                throw new BadInputException(
                                        "a share cannot change by more than 1, so nothing can break this limit; write "
                                                + words.get(3) + " points");
                            }
                            plan.expectChange(
                                    metric, bound(words.get(2).equals("least") == rises, rises ? size : -size));
                        }),
                new Step(
                        "^the (?:scenario|bench) (passes|fails)$",
                        "Then the scenario passes",
                        (plan, words) -> plan.expectOwn(words.get(0).equals("passes"))));
    }

    /** The words are the measurement, "least" or "most", the number and its unit. */
    private static void bounded(Plan plan, List<String> words, String during, String percent) {
        Metric metric = plan.metric(words.get(0));
        plan.expect(
                metric,
                check(
                        bound(words.get(1).equals("least"), Words.number(words.get(2), words.get(3), metric)),
                        during,
                        percent));
    }

    private static Check check(Limit limit, String during, String percent) {
        Double share = percent.isEmpty() ? null : Words.number(percent, "%", "share");
        if (share != null && !(share >= 0.01 && share <= 1)) {
            throw new BadInputException("the share of the subjects is " + percent + " %; expected 1 to 100");
        }
        return new Check(limit.atLeast(), limit.atMost(), share, during.isEmpty() ? null : during, List.of());
    }

    private static Limit bound(boolean lower, double value) {
        return lower ? new Limit(value, null) : new Limit(null, value);
    }
}
