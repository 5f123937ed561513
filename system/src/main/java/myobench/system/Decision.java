package myobench.system;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import myobench.signals.Segment;

/**
 * What a decoder makes of one window. Times count from the start of its stream.
 *
 * @param timeS the end of the last sample that the decoder had seen
 * @param fromS the start of the stretch that the label speaks for
 * @param toS the end of that stretch: {@code timeS}, or earlier for a recognizer that waits to see what follows
 * @param label a training label, {@link Segment#REST}, or {@link Segment#UNDECIDED}
 * @param posteriors the probability that the recognizer gives to each label; one that is left out has none
 * @param level the strength of the contraction on a logarithmic scale, with the training's rest at 0 and its weakest
 *     gesture at 1; NaN unless the model measures it for its commands
 * @param unlikely the gestures that the pattern of amplitudes speaks against, if there is a level
 * @param values continuous answers: the value of each target, or how strongly each gesture is made. Most recognizers give none
 */
public record Decision(
        double timeS,
        double fromS,
        double toS,
        String label,
        Map<String, Double> posteriors,
        double level,
        Set<String> unlikely,
        Map<String, Double> values) {

    /** A decision with no level, as a recognizer makes it. */
    public Decision(double timeS, double fromS, double toS, String label, Map<String, Double> posteriors) {
        this(timeS, fromS, toS, label, posteriors, Double.NaN, Set.of(), Map.of());
    }

    /** A decision that leaves no doubt. */
    public Decision(double timeS, double fromS, double toS, String label) {
        this(timeS, fromS, toS, label, Map.of(label, 1.0));
    }

    /** The decision for the likeliest label, the first of equals. */
    public static Decision likeliest(double timeS, double fromS, double toS, Map<String, Double> posteriors) {
        String best = Segment.UNDECIDED;
        double highest = 0;
        for (Map.Entry<String, Double> entry : posteriors.entrySet()) {
            if (entry.getValue() > highest) {
                highest = entry.getValue();
                best = entry.getKey();
            }
        }
        return new Decision(timeS, fromS, toS, best, posteriors);
    }

    /** Gives each probability its label, in order. */
    public static Map<String, Double> posteriors(List<String> labels, double[] probabilities) {
        Map<String, Double> posteriors = new LinkedHashMap<>();
        for (int k = 0; k < probabilities.length; k++) {
            posteriors.put(labels.get(k), probabilities[k]);
        }
        return Collections.unmodifiableMap(posteriors);
    }

    /** The probability of the label that was chosen. */
    public double confidence() {
        return posteriors.getOrDefault(label, 0.0);
    }

    public Decision withLabel(String other) {
        return new Decision(timeS, fromS, toS, other, posteriors, level, unlikely, values);
    }

    public Decision withValues(Map<String, Double> others) {
        return new Decision(timeS, fromS, toS, label, posteriors, level, unlikely, others);
    }

    /** With the likeliest label, as it was before any rejection or vote. */
    public Decision asRecognized() {
        return withLabel(likeliest(timeS, fromS, toS, posteriors).label());
    }

    public boolean hasLevel() {
        return !Double.isNaN(level);
    }

    public Decision measured(double newLevel, Set<String> newUnlikely) {
        return new Decision(timeS, fromS, toS, label, posteriors, newLevel, newUnlikely, values);
    }
}
