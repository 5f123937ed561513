package myobench.scenarios.gestures;

import java.util.List;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myobench.documents.Names;
import myobench.reports.Measurement;

/** The measurements of gesture recognition, and how each follows from one subject's counts. */
public enum Metric {
    WINDOW_ACCURACY("windowAccuracy", "Windows labelled rightly", "Windows right", ""),
    TRIAL_ACCURACY("trialAccuracy", "Trials labelled rightly", "Trials right", ""),
    BALANCED_TRIAL_ACCURACY(
            "balancedTrialAccuracy", "Trials labelled rightly, each label counting alike", "Balanced", ""),
    FALSE_COMMANDS("falseCommandsPerMin", "False commands at rest", "False", "/min"),
    MISSED_COMMANDS("missedCommandShare", "Gestures without their command", "Missed", ""),
    WRONG_COMMANDS("wrongCommandsPerGesture", "Wrong commands for each gesture", "Wrong", ""),
    LATENCY("latencyMs", "Time from onset to command", "Latency", "ms"),
    REJECTED("rejectedShare", "Windows rejected as unsure", "Rejected", ""),
    ACCEPTED_ACCURACY("acceptedAccuracy", "Windows labelled rightly, of those not rejected", "Right if accepted", ""),
    REPEATED_COMMANDS("repeatedCommandsPerGesture", "Further right commands for each gesture", "Repeated", "");

    private final String key;
    private final String title;
    private final String heading;
    private final String unit;

    Metric(String key, String title, String heading, String unit) {
        this.key = key;
        this.title = title;
        this.heading = heading;
        this.unit = unit;
    }

    public static Metric named(String typed) {
        String name = Names.require("measurement", typed, Scores.NAMES);
        return Stream.of(values())
                .filter(metric -> metric.key.equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The name in expectations and results. */
    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    /** For a narrow column. */
    String heading() {
        return heading;
    }

    /** More of an accuracy is better, and less of anything else. */
    boolean isAccuracy() {
        return this == WINDOW_ACCURACY
                || this == TRIAL_ACCURACY
                || this == BALANCED_TRIAL_ACCURACY
                || this == ACCEPTED_ACCURACY;
    }

    /** The mean over subjects. Its interval is for these subjects, not for people at large. */
    Measurement measure(List<Tally> subjects) {
        Estimate mean = Estimate.mean(subjects.stream().map(this::estimate).toList());
        Estimate.Interval interval = switch (this) {
            case WINDOW_ACCURACY,
                    TRIAL_ACCURACY,
                    BALANCED_TRIAL_ACCURACY,
                    MISSED_COMMANDS,
                    REJECTED,
                    ACCEPTED_ACCURACY -> mean.wilson();
            case FALSE_COMMANDS, WRONG_COMMANDS, REPEATED_COMMANDS -> mean.poisson();
            case LATENCY -> mean.normal();
        };
        return new Measurement(key, title, unit, mean.value(), mean.count(), interval.low(), interval.high());
    }

    Estimate estimate(Tally tally) {
        CommandScore commands = tally.commands();
        return switch (this) {
            case WINDOW_ACCURACY -> windowShare(tally.trials(), TrialScore::rightWindows, TrialScore::windows);
            case REJECTED -> windowShare(tally.trials(), TrialScore::rejectedWindows, TrialScore::windows);
            case ACCEPTED_ACCURACY ->
                windowShare(
                        tally.trials(), TrialScore::rightWindows, trial -> trial.windows() - trial.rejectedWindows());
            case TRIAL_ACCURACY -> trialShare(tally.trials());
            case BALANCED_TRIAL_ACCURACY ->
                Estimate.mean(tally.trials().stream()
                        .collect(Collectors.groupingBy(TrialScore::label, TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(Metric::trialShare)
                        .toList());
            case FALSE_COMMANDS -> Estimate.ratio(commands.atRest(), commands.restS() / 60, commands.atRest());
            case MISSED_COMMANDS -> Estimate.ratio(commands.missed(), commands.gestures(), commands.gestures());
            case WRONG_COMMANDS -> Estimate.ratio(commands.wrong(), commands.gestures(), commands.gestures());
            case REPEATED_COMMANDS -> Estimate.ratio(commands.repeated(), commands.gestures(), commands.gestures());
            case LATENCY ->
                Estimate.of(commands.latenciesS().stream()
                        .mapToDouble(timeS -> 1000 * timeS)
                        .toArray());
        };
    }

    private static Estimate trialShare(List<TrialScore> trials) {
        return Estimate.ratio(trials.stream().filter(TrialScore::right).count(), trials.size(), trials.size());
    }

    /**
     * Windows of one trial tend to be right or wrong together. The effective count is that of independent windows with
     * the variance seen between trials (Kish's design effect), kept between the numbers of trials and of windows.
     */
    private static Estimate windowShare(
            List<TrialScore> all, ToLongFunction<TrialScore> part, ToLongFunction<TrialScore> whole) {
        List<TrialScore> trials =
                all.stream().filter(trial -> whole.applyAsLong(trial) > 0).toList();
        long windows = trials.stream().mapToLong(whole).sum();
        double share = (double) trials.stream().mapToLong(part).sum() / windows;
        double squares = trials.stream()
                .mapToDouble(
                        trial -> Math.pow((part.applyAsLong(trial) - share * whole.applyAsLong(trial)) / windows, 2))
                .sum();
        double effective = share * (1 - share) / (squares * trials.size() / (trials.size() - 1));
        return new Estimate(
                share, windows, effective > trials.size() ? Math.min(effective, (double) windows) : trials.size());
    }
}
