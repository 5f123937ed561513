package myobench.papers;

import static myobench.scoring.Metric.Better.HIGHER;
import static myobench.scoring.Metric.Better.LOWER;
import static myobench.scoring.Statistic.MEAN;
import static myobench.scoring.Statistic.PROPORTION;
import static myobench.scoring.Unit.DEGREES;
import static myobench.scoring.Unit.SHARE;

import myobench.scoring.Metric;
import myobench.scoring.metrics.MetricGroup;

/** The measurements of the papers' experiments. */
public final class PaperMetrics implements MetricGroup.Provider {
    public static final MetricGroup GROUP = new MetricGroup("The papers' experiments");

    public static final Metric HIGH_EFFORT = GROUP.add("highEffortAccuracy", SHARE, HIGHER, PROPORTION)
            .means("Trials right at high effort", "Han and Jo: trained and tested at task.effort.");
    public static final Metric LOW_EFFORT = GROUP.add("lowEffortAccuracy", SHARE, HIGHER, PROPORTION)
            .means("Trials right at low effort", "Trained and tested at strategies.lowEffort.");
    public static final Metric COMBINED = GROUP.add("combinedAccuracy", SHARE, HIGHER, PROPORTION)
            .means("Trials right, one model for both efforts", "Trained and tested on both.");
    public static final Metric ONLINE = GROUP.add("onlineAccuracy", SHARE, HIGHER, PROPORTION)
            .means("Windows right, one model for both efforts", "That model's answers for single windows.");
    public static final Metric UNSEEN_SUBJECT = GROUP.add("unseenSubjectAccuracy", SHARE, HIGHER, PROPORTION)
            .means("Trials right for an unseen subject", "Trained on all other subjects, at high effort.");
    public static final Metric RAW = GROUP.add("rawAccuracy", SHARE, HIGHER, PROPORTION)
            .means("Trials right, raw channels", "Naik and Kumar: a network on each trial's RMS values.");
    public static final Metric ICA_PER_TRIAL = GROUP.add("icaPerTrialAccuracy", SHARE, HIGHER, PROPORTION)
            .means("Trials right, ICA of each trial", "The same, with each trial unmixed by itself.");
    public static final Metric WORST_RUN = GROUP.add("worstRunAccuracy", SHARE, HIGHER, PROPORTION)
            .means("Trials right, worst run", "The same, unmixed by the lowest-ranked run of ICA.");
    public static final Metric BEST_RUN = GROUP.add("bestRunAccuracy", SHARE, HIGHER, PROPORTION)
            .means("Trials right, best run", "The same, unmixed by the highest-ranked run of ICA.");
    public static final Metric LLGMN_ONE_STEP = GROUP.add("llgmnOneStepErrorDeg", DEGREES, LOWER, MEAN)
            .means(
                    "Direction error of llgmn on one step",
                    "Fukuda, Arita and Tsuji: over the last 2 s of a push in each of 16 directions.");
    public static final Metric R_LLGMN_ONE_STEP = GROUP.add("rLlgmnOneStepErrorDeg", DEGREES, LOWER, MEAN)
            .means("Direction error of r-llgmn on one step", "The same, with the recurrent network.");
    public static final Metric LLGMN_FIVE_STEP = GROUP.add("llgmnFiveStepErrorDeg", DEGREES, LOWER, MEAN)
            .means("Direction error of llgmn on five steps", "The same, from five frames.");
    public static final Metric R_LLGMN_FIVE_STEP = GROUP.add("rLlgmnFiveStepErrorDeg", DEGREES, LOWER, MEAN)
            .means("Direction error of r-llgmn on five steps", "The same, with the recurrent network on five frames.");
    public static final Metric AVERAGES = GROUP.add("averagesAccuracy", SHARE, HIGHER, PROPORTION)
            .means("Window accuracy of hmm on averages", "Wheeler, Chang and Knuth: from moving averages.");
    public static final Metric UNITS = GROUP.add("unitsAccuracy", SHARE, HIGHER, PROPORTION)
            .means("Window accuracy of hmm on units", "From the firings of motor units.");
    public static final Metric BOTH = GROUP.add("bothAccuracy", SHARE, HIGHER, PROPORTION)
            .means("Window accuracy of hmm on both", "From moving averages and motor units together.");
    public static final Metric MUSCLE_ONLY = GROUP.add("muscleOnlyAccuracy", SHARE, LOWER, PROPORTION)
            .means("Windows right when the brain ignores the task", "Above chance, muscle has leaked into the EEG.");
    public static final Metric EMG_ONLY = GROUP.add("emgOnlyAccuracy", SHARE, HIGHER, PROPORTION)
            .means("Windows labelled rightly by the EMG alone", "Of eeg-fusion, with all weight on the EMG.");
    public static final Metric EEG_ONLY = GROUP.add("eegOnlyAccuracy", SHARE, HIGHER, PROPORTION)
            .means("Windows labelled rightly by the EEG alone", "Of eeg-fusion, with all weight on the EEG.");

    @Override
    public MetricGroup group() {
        return GROUP;
    }
}
