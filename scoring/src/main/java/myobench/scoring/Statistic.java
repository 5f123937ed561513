package myobench.scoring;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** How the cases of a measurement become one value with an interval. */
public enum Statistic {
    PROPORTION("Each subject's share, averaged; Wilson's interval"),
    BALANCED("Each subject's mean share over labels, averaged; Wilson's interval"),
    RATE("Each subject's rate, averaged; Garwood's interval"),
    MEAN("Each subject's mean, averaged; Student's interval"),
    SUBJECT_MEAN("Each subject's mean, averaged; Student's interval over the subjects"),
    POOLED_MEAN("The mean of all subjects' cases; Student's interval"),
    TOTAL("Each subject's total, averaged"),
    PERCENTILE_95("The 95th percentile of all subjects' cases; Bland and Altman's interval"),
    MEDIAN("The median of all subjects' cases"),
    WORST("The worst case"),
    CHANGE("The difference between two runs");

    private final String summary;

    Statistic(String summary) {
        this.summary = summary;
    }

    public String summary() {
        return summary;
    }

    /** Subjects count alike, whatever their amount of data, unless the statistic pools their cases. */
    Estimate overSubjects(Metric metric, Collection<List<Observation>> subjects) {
        List<Estimate> each =
                subjects.stream().map(cases -> estimate(metric, cases)).toList();
        Estimate mean = Estimate.mean(each);
        return switch (this) {
            case PROPORTION, BALANCED, RATE -> mean;
            // With a single case, as of one recording, a subject has no spread of their own.
            case MEAN ->
                each.stream().allMatch(own -> own.freedom() > 0)
                        ? mean
                        : Estimate.mean(
                                each.stream().mapToDouble(Estimate::value).toArray(), mean.count());
            case SUBJECT_MEAN ->
                Estimate.mean(each.stream().mapToDouble(Estimate::value).toArray(), mean.count());
            case TOTAL -> Estimate.plain(mean.value(), mean.count());
            case POOLED_MEAN, PERCENTILE_95, MEDIAN, WORST, CHANGE ->
                estimate(metric, subjects.stream().flatMap(List::stream).toList());
        };
    }

    /** Of one group of cases. */
    Estimate estimate(Metric metric, List<Observation> cases) {
        double[] values = cases.stream().mapToDouble(Observation::value).toArray();
        double weight = cases.stream().mapToDouble(Observation::weight).sum();
        double events = Math.rint(
                cases.stream().mapToDouble(each -> each.value() * each.weight()).sum());
        long count = Math.round(metric.unit() == Unit.PER_MINUTE ? events : weight);
        return switch (this) {
            case PROPORTION -> share(cases, events / weight, weight);
            case BALANCED ->
                Estimate.mean(Observations.group(cases.stream(), Statistic::label).values().stream()
                        .map(alike -> PROPORTION.estimate(metric, alike))
                        .toList());
            case RATE -> new Estimate(Estimate.Kind.POISSON, events / weight, count, weight, 0);
            case MEAN, SUBJECT_MEAN, POOLED_MEAN, CHANGE -> Estimate.mean(values, count);
            case TOTAL -> Estimate.plain(StatUtils.sum(values), count);
            case PERCENTILE_95 -> Estimate.percentile95(values);
            case MEDIAN -> Estimate.plain(StatUtils.percentile(values, 50), count);
            case WORST -> Estimate.plain(worst(metric, values), count);
        };
    }

    /** NaN is worse than any number. */
    static double worst(Metric metric, double[] values) {
        return Arrays.stream(values)
                .boxed()
                .max(Comparator.comparingDouble(metric.better()::badness))
                .orElse(Double.NaN);
    }

    private static List<String> label(Observation each) {
        return each.conditions().stream()
                .filter(condition -> condition.startsWith(Observation.LABEL))
                .toList();
    }

    /**
     * Windows of one trial tend to be right or wrong together. The evidence is the number of independent windows with
     * the variance seen between trials (Kish's design effect), kept between the numbers of trials and of windows.
     */
    private static Estimate share(List<Observation> trials, double share, double windows) {
        double squares = trials.stream()
                .mapToDouble(each -> Math.pow((each.value() - share) * each.weight() / windows, 2))
                .sum();
        double effective = share * (1 - share) / (squares * trials.size() / (trials.size() - 1));
        double evidence = effective > trials.size() ? Math.min(effective, windows) : trials.size();
        return new Estimate(Estimate.Kind.BINOMIAL, share, Math.round(windows), evidence, 0);
    }
}
