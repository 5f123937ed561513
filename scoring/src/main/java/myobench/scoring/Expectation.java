package myobench.scoring;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import myobench.documents.Json;
import myobench.documents.Numbers;

/** A measurement held against a check. Where the check has a condition, the measurement is of that condition alone. */
public record Expectation(Measurement measurement, Check check) {
    private static final int ALL_DIGITS = 17;
    private static final Metric SUBJECTS = new Metric(
            "subjectShare",
            "Subjects who meet a limit",
            "A subject with no value does not.",
            Unit.SHARE,
            Metric.Better.HIGHER,
            Statistic.PROPORTION,
            0);

    public Expectation(Measurement measurement, Limit limit) {
        this(measurement, Check.of(limit));
    }

    /** What meets the bounds or not: the measurement, or the share of the subjects who each meet the limit. */
    public Measurement judged() {
        if (check.forShare() == null) {
            return measurement;
        }
        Collection<Double> values = measurement.bySubject().values();
        double share = (double) values.stream().filter(check.limit()::admits).count() / values.size();
        return new Measurement(
                SUBJECTS,
                share,
                values.size(),
                Interval.wilson(share, values.size()),
                Map.of(),
                values.size(),
                values.size());
    }

    /** A value that was not measured fails. */
    public boolean passed() {
        return bounds().admits(judged().value());
    }

    /** Passed, but the interval crosses the limit, so another seed may fail. */
    public boolean marginal() {
        return passed() && bounds().crossedBy(judged().interval());
    }

    /** Whether any value at all would pass. */
    public boolean vacuous() {
        Double least = check.atLeast();
        Metric metric = measurement.metric();
        return metric.statistic() != Statistic.CHANGE
                && check.atMost() == null
                && least != null
                && least <= metric.unit().least();
    }

    /** The subjects who have no value, and so do not count in a mean. */
    public List<String> unjudgedSubjects() {
        return measurement.bySubject().entrySet().stream()
                .filter(own -> check.forShare() == null && own.getValue().isNaN())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Such as "cleanCommandShare during grip". */
    public String title() {
        return measurement.name() + (check.during() == null ? "" : " during " + check.during());
    }

    /** Such as "windowAccuracy is 0.812, expected at least 0.85". */
    public String describe() {
        return title() + (check.forShare() == null ? " is " : " holds for ") + valueText() + ", expected "
                + limitText();
    }

    /** Why a marginal pass is in doubt, and what would settle it. */
    public String advice() {
        return "its 95 % interval is " + judged().intervalText() + ". "
                + Advice.settling(judged(), bounds(), measurement.bySubject().size(), check.forShare() != null);
    }

    /** The value, with as many digits as it takes to tell it from the limit. */
    public String valueText() {
        Measurement judged = judged();
        if (check.forShare() != null) {
            return Math.round(judged.value() * judged.count()) + " of " + judged.count() + " subjects";
        }
        int digits = Measurement.DIGITS;
        while (digits < ALL_DIGITS
                && Double.isFinite(judged.value())
                && !bounds().ranksAlike(
                                judged.value(), Double.parseDouble(Measurement.round(judged.value(), digits)))) {
            digits++;
        }
        return judged.valueText(digits);
    }

    /** Such as "at most 300 ms", or "at least 0.9 for 95 % of the subjects". */
    public String limitText() {
        Double share = check.forShare();
        return measurement.withUnit(check.limit().text())
                + (share == null ? "" : " for " + Numbers.rounded(100 * share, 6) + " % of the subjects");
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("measurement", measurement.name())
                .put("value", Json.finite(judged().value()))
                .put("atLeast", check.atLeast())
                .put("atMost", check.atMost())
                .put("passed", passed())
                .put("marginal", marginal())
                .put("message", describe())
                .put("forShare", check.forShare())
                .put("during", check.during())
                .put("advice", marginal() ? advice() : null);
        json.set("interval", judged().interval().toJson());
        return json.set("requirements", Json.tree(check.requirement()));
    }

    private Limit bounds() {
        return check.forShare() == null ? check.limit() : new Limit(check.forShare(), null);
    }
}
