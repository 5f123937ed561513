package myobench.scoring.metrics;

import static myobench.scoring.Metric.Better.HIGHER;
import static myobench.scoring.Metric.Better.LOWER;
import static myobench.scoring.Statistic.BALANCED;
import static myobench.scoring.Statistic.MEAN;
import static myobench.scoring.Statistic.PROPORTION;
import static myobench.scoring.Statistic.RATE;
import static myobench.scoring.Unit.COUNT;
import static myobench.scoring.Unit.MILLISECONDS;
import static myobench.scoring.Unit.PER_MINUTE;
import static myobench.scoring.Unit.SHARE;

import java.util.List;
import java.util.Map;
import myobench.scoring.Metric;
import myobench.scoring.Statistic;

/** The measurements of gesture recognition. A gesture's zone lasts from its start until 0.5 s after its end. */
public final class GestureMetrics {
    public static final MetricGroup GROUP = new MetricGroup("Gestures");

    public static final Metric WINDOW_ACCURACY = GROUP.add("windowAccuracy", SHARE, HIGHER, PROPORTION)
            .means(
                    "Windows labelled rightly",
                    "Right decisions, among those whose window lies wholly inside a trial. A rejected window is wrong.");
    public static final Metric TRIAL_ACCURACY = GROUP.add("trialAccuracy", SHARE, HIGHER, PROPORTION)
            .means(
                    "Trials labelled rightly",
                    "A trial's answer is the label of most of its windows. One with no whole window is wrong.");
    public static final Metric BALANCED_TRIAL_ACCURACY = GROUP.add("balancedTrialAccuracy", SHARE, HIGHER, BALANCED)
            .means("Trials labelled rightly, each label counting alike", "The mean of each label's trial accuracy.");
    public static final Metric FALSE_COMMANDS = GROUP.add("falseCommandsPerMin", PER_MINUTE, LOWER, RATE)
            .means(
                    "False commands at rest",
                    "Commands at rest outside every gesture's zone, or in a movement that was never trained, for each minute of that time.");
    public static final Metric MISSED_COMMANDS = GROUP.add("missedCommandShare", SHARE, LOWER, PROPORTION)
            .means(
                    "Gestures without their command",
                    "Gestures whose zone lacks their own command. The others are hits.");
    public static final Metric WRONG_COMMANDS = GROUP.add("wrongCommandsPerGesture", COUNT, LOWER, RATE)
            .means("Wrong commands for each gesture", "Commands for another gesture inside a zone.");
    public static final Metric LATENCY = GROUP.add("latencyMs", MILLISECONDS, LOWER, MEAN)
            .means(
                    "Time from onset to command",
                    "From a gesture's onset to its hit. A gesture with which the stream starts has no onset.");
    public static final Metric REJECTED = GROUP.add("rejectedShare", SHARE, LOWER, PROPORTION)
            .means("Windows rejected as unsure", "Windows inside trials that got no label.");
    public static final Metric ACCEPTED_ACCURACY = GROUP.add("acceptedAccuracy", SHARE, HIGHER, PROPORTION)
            .means(
                    "Windows labelled rightly, of those not rejected",
                    "Window accuracy with the rejected windows left out.");
    public static final Metric REPEATED_COMMANDS = GROUP.add("repeatedCommandsPerGesture", COUNT, LOWER, RATE)
            .means("Further right commands for each gesture", "Right commands inside a zone after its hit.");

    public static final Metric CLEAN_COMMANDS = GROUP.add("cleanCommandShare", SHARE, HIGHER, PROPORTION)
            .means(
                    "Gestures answered by exactly one command, the right one",
                    "Gestures whose zone holds their own command once, and no other.");
    public static final Metric BALANCED_WINDOW_ACCURACY = GROUP.add("balancedWindowAccuracy", SHARE, HIGHER, BALANCED)
            .means("Windows labelled rightly, each label counting alike", "The mean of each label's window accuracy.");
    public static final Metric LATENCY_P95 = GROUP.add("latencyP95Ms", MILLISECONDS, LOWER, Statistic.PERCENTILE_95)
            .means(
                    "Latency that 95 % of the hits stay within",
                    "Of the same hits as latencyMs. A missed gesture has no latency.");
    public static final Metric FAULT_COMMANDS = GROUP.add("faultCommands", COUNT, LOWER, Statistic.TOTAL)
            .means(
                    "Commands not meant, while a fault lasts",
                    "False and wrong commands within the episodes of faults that come and go.");
    public static final Metric RECOVERY = GROUP.add("recoveryMs", MILLISECONDS, LOWER, Statistic.WORST)
            .means(
                    "Time from a fault's end to right answers",
                    "Until the last of the errors that follow it at gaps under 0.5 s. If the next gesture is missed, until the next hit.");

    /** Those that need a decision for each window, which a black box does not give. */
    public static final List<Metric> OF_WINDOWS = List.of(
            WINDOW_ACCURACY,
            TRIAL_ACCURACY,
            BALANCED_TRIAL_ACCURACY,
            REJECTED,
            ACCEPTED_ACCURACY,
            BALANCED_WINDOW_ACCURACY);

    /** Those that are reported only where there was a fault. */
    public static final List<Metric> OF_FAULTS = List.of(FAULT_COMMANDS, RECOVERY);

    /** For each that leaves out the system's failures, the share of cases that it leaves out. */
    public static final Map<Metric, Metric> LEFT_OUT =
            Map.of(LATENCY, MISSED_COMMANDS, LATENCY_P95, MISSED_COMMANDS, ACCEPTED_ACCURACY, REJECTED);

    private GestureMetrics() {}
}
