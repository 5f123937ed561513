package myobench.scoring;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import myobench.documents.BadKeyException;
import myobench.documents.Key;
import myobench.documents.Names;
import org.jspecify.annotations.Nullable;

/** One limit on a measurement, as a user writes it. */
public record Check(
        @Key(help = "The lowest value that passes.") @Nullable
        Double atLeast,

        @Key(help = "The highest value that passes.") @Nullable
        Double atMost,

        @Key(
                min = 0.01,
                max = 1,
                help = "The share of the subjects who must each meet it. Default: it holds for their mean.")
        @Nullable
        Double forShare,

        @Key(
                help =
                        "A label, target, activity, posture or kind of fault, whose cases alone are judged. Default: all cases.")
        @Nullable
        String during,

        @Key(help = "The ids of the requirements that it verifies, for tracing in reports.")
        List<String> requirement) {
    public Check {
        var unused = new Limit(atLeast, atMost);
    }

    public static Check of(Limit limit) {
        return new Check(limit.atLeast(), limit.atMost(), null, null, List.of());
    }

    public Limit limit() {
        return new Limit(atLeast, atMost);
    }

    /** Whether it is about the measurement as a whole. */
    public boolean plain() {
        return forShare == null && during == null;
    }

    /** Also verifying these requirements. */
    public Check tracing(List<String> ids) {
        return new Check(
                atLeast,
                atMost,
                forShare,
                during,
                Stream.concat(requirement.stream(), ids.stream()).distinct().toList());
    }

    /**
     * This check with its condition spelt as the observations have it. Refuses a bound that no value could break, and a
     * condition that is not among those that can arise.
     */
    public Check on(Metric metric, Collection<String> conditions) {
        Unit unit = metric.unit();
        String hint =
                ", which nothing can break" + (unit == Unit.SHARE ? "; a share runs from 0 to 1, so 5 % is 0.05" : "");
        if (atMost != null
                && (atMost > unit.most() || (atMost == unit.most() && (atLeast == null || atLeast <= unit.least())))) {
            throw new BadKeyException("atMost", "is " + Limit.exact(atMost) + hint);
        }
        if (atLeast != null && atLeast < unit.least() && atMost == null) {
            throw new BadKeyException("atLeast", "is " + Limit.exact(atLeast) + hint);
        }
        return during == null ? this : new Check(atLeast, atMost, forShare, spelt(during, conditions), requirement);
    }

    /** A subject who has other cases, but none of this metric, is kept with no value. */
    public Expectation judge(Measurement whole, Observations observations) {
        Observations cases = during == null ? observations : observations.during(during);
        Measurement found = during == null ? whole : cases.summary(whole.metric());
        Map<String, Double> bySubject = new LinkedHashMap<>(found.bySubject());
        if (!bySubject.isEmpty()) {
            cases.all().forEach(each -> bySubject.putIfAbsent(each.subject(), Double.NaN));
        }
        return new Expectation(
                new Measurement(
                        found.metric(),
                        found.value(),
                        found.count(),
                        found.interval(),
                        bySubject,
                        found.weight(),
                        found.evidence()),
                this);
    }

    /** "lift off" and "lift-off" both spell {@code liftOff}. */
    private static String spelt(String typed, Collection<String> known) {
        return Stream.<UnaryOperator<String>>of(
                        text -> text, text -> text.toLowerCase(Locale.ROOT).replaceAll("[-_ =]", ""))
                .flatMap(form -> known.stream().filter(each -> form.apply(each).equals(form.apply(typed))))
                .findFirst()
                .orElseThrow(() -> new BadKeyException(
                        "during",
                        "is " + typed
                                + (known.isEmpty() ? ", but there are no gestures here" : Names.hint(typed, known))));
    }
}
