package myobench.system.decomposer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import myobench.documents.Numbers;
import myobench.system.decomposer.trains.Candidate;
import myobench.system.decomposer.trains.Train;
import myobench.system.math.Waves;
import org.apache.commons.math3.stat.StatUtils;

/** Tells motor units from other sources, and says why a result is poor. */
public final class Diagnosis {
    /** A source is a machine if most of its intervals lie this close to a multiple of their median, as a share of it. */
    private static final double EXACT = 0.015;

    private static final double MOST_PERCENT = 75;
    private static final int FEWEST_INTERVALS = 8;

    /** No motor neuron keeps up a slower pace; a heart does. */
    private static final double LONGEST_INTERVAL_S = 0.35;

    /** A result is poor if its units explain less of the variance than this. */
    private static final double POOR = 0.3;

    private static final double BRIEF_S = 5;

    private final Recording recording;
    private final List<Candidate> named;
    private final List<Candidate> doubtful;

    /** Times are in the recording's samples. */
    Diagnosis(Recording recording, List<Candidate> named, List<Candidate> doubtful) {
        this.recording = recording;
        this.named = named;
        this.doubtful = doubtful;
    }

    /** For a method that keeps no record of the trains that it has rejected. */
    public static Decomposition explained(Recording recording, Decomposition result) {
        return new Diagnosis(recording, List.of(), List.of()).explained(result);
    }

    List<Candidate> possibleUnits() {
        return named.stream().filter(source -> noUnit(source).isEmpty()).toList();
    }

    /** The result with the sources that are no units named, and the causes if it is poor and was not cut short. */
    Decomposition explained(Decomposition result) {
        List<String> remarks = new ArrayList<>(named.stream()
                .flatMap(source -> noUnit(source).stream())
                .distinct()
                .toList());
        long trusted = possibleUnits().stream().filter(Candidate::isTrusted).count();
        if (result.varianceExplained() < POOR && trusted <= result.units().size()) {
            String verdict = result.units().isEmpty()
                    ? "no unit was found"
                    : "the units explain only " + Numbers.fixed(100 * result.varianceExplained(), 0)
                            + " % of the variance";
            remarks.add(verdict + ": " + String.join("; ", causes()));
        }
        return result.withWarnings(remarks);
    }

    private Optional<String> noUnit(Candidate source) {
        double[] intervals = Train.intervals(source.firings().times());
        if (intervals.length < FEWEST_INTERVALS) {
            return Optional.empty();
        }
        double usual = Waves.median(intervals);
        double[] errors = Arrays.stream(intervals)
                .map(interval -> Math.abs(Math.IEEEremainder(interval, usual)))
                .toArray();
        String repeats = "a source that repeats every " + Numbers.rounded(1000 * usual / recording.rateHz(), 3) + " ms";
        if (StatUtils.percentile(errors, MOST_PERCENT) <= Math.max(1, EXACT * usual)) {
            return Optional.of(repeats + " is too exact for a motor unit, and is left out as interference");
        }
        return usual > LONGEST_INTERVAL_S * recording.rateHz()
                ? Optional.of(repeats + " is too slow for a motor unit, and is left out; it may be the heart")
                : Optional.empty();
    }

    private List<String> causes() {
        List<Candidate> rejected = Stream.concat(possibleUnits().stream(), doubtful.stream())
                .filter(source -> !source.isTrusted())
                .toList();
        long faint = rejected.stream().filter(Candidate::isFaint).count();
        long irregular = rejected.size() - faint;
        List<String> causes = new ArrayList<>();
        if (faint > 0) {
            causes.add(trains(faint) + " too faint against the noise and the other units");
        }
        if (irregular > 0) {
            causes.add(trains(irregular) + " too irregular for one unit, as when the channels cannot tell similar"
                    + " units apart");
        }
        if (causes.isEmpty()) {
            causes.add("no other shape recurs above the background, which may be noise, rest, or too many small units");
        }
        if (recording.durationS() < BRIEF_S) {
            causes.add(Numbers.rounded(recording.durationS(), 3) + " s hold few firings to learn from");
        }
        return causes;
    }

    private static String trains(long count) {
        return count == 1 ? "1 train is" : count + " trains are";
    }
}
