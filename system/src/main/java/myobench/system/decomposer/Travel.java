package myobench.system.decomposer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import myobench.signals.filter.Sinc;
import myobench.system.decomposer.trains.Shrinkage;
import myobench.system.math.Peaks;
import myobench.system.math.Waves;

/**
 * How a potential moves along the electrodes, from the delays between neighbours that see the same shape.
 *
 * @param delayS from one electrode to the next; never negative
 */
public record Travel(double delayS, Direction direction) {
    /** Where potentials go, in the order of the channels. */
    public enum Direction {
        TOWARD_LAST,
        TOWARD_FIRST,
        /** Away from an end-plate zone under the electrodes. */
        BOTH_WAYS
    }

    private static final double ALIKE = 0.75;

    /** Differences are usable if they have this many times the energy of their noise. */
    private static final double CLEAR = 3;

    /** Faster than this, a wave stands rather than travels; no fibre is slower than the other. */
    private static final double FASTEST_MPS = 8;

    private static final double SLOWEST_MPS = 1.5;

    /** The spacings that are assumed to be possible when none is given. */
    private static final double CLOSEST_MM = 2.5;

    private static final double WIDEST_MM = 12;

    /** Delays within this share of the median belong to the same wave. */
    private static final double TOLERANCE = 0.3;

    private record Step(double delayS, double weight) {}

    /**
     * Empty if nothing travels, as on a single channel.
     *
     * @param potential the plain average, since cleaning each channel by itself would spoil their differences
     * @param noise another draw of the noise in that average
     */
    static Optional<Travel> of(double[][] potential, double[][] noise, Recording recording) {
        return recording.electrodes().lines().stream()
                .map(line -> along(pick(potential, line), pick(noise, line), recording))
                .filter(steps -> !steps.isEmpty())
                .max(Comparator.comparingDouble(steps -> weight(steps) * steps.size()))
                .map(Travel::from);
    }

    /** Differences cancel what does not travel, which would shorten the delays, so the highest usable ones are taken. */
    private static List<Step> along(double[][] waves, double[][] noise, Recording recording) {
        Double spacingMm = recording.electrodes().spacingMm();
        double shortestS = (spacingMm == null ? CLOSEST_MM : spacingMm) / 1000 / FASTEST_MPS;
        double longestS = (spacingMm == null ? WIDEST_MM : spacingMm) / 1000 / SLOWEST_MPS;
        return Stream.of(Derivation.DOUBLE, Derivation.SINGLE, Derivation.NONE)
                .skip(recording.derivation().order())
                .filter(derivation -> derivation == Derivation.NONE
                        || (waves.length >= 3 + derivation.order()
                                && Waves.energy(derivation.apply(waves))
                                        > CLEAR * Waves.energy(derivation.apply(noise))))
                .limit(2)
                .map(derivation -> Shrinkage.of(derivation.apply(waves), derivation.apply(noise)))
                .map(clean -> agreeing(steps(clean, recording.rateHz(), shortestS, longestS)))
                .filter(steps -> steps.size() >= (waves.length > 3 ? 2 : 1))
                .findFirst()
                .orElse(List.of());
    }

    private static double[][] pick(double[][] channels, int[] line) {
        return Arrays.stream(line).mapToObj(c -> channels[c]).toArray(double[][]::new);
    }

    private static List<Step> steps(double[][] waves, double rateHz, double shortestS, double longestS) {
        List<Step> steps = new ArrayList<>();
        int reach = (int) Math.ceil(longestS * rateHz) + 1;
        for (int c = 1; c < waves.length; c++) {
            double[] near = waves[c - 1];
            double[] far = waves[c];
            double lag = Peaks.argmax(whole -> Waves.dot(near, far, whole), -reach, reach);
            double size = Math.sqrt(Waves.energy(near) * Waves.energy(far));
            double likeness = Waves.dot(near, Sinc.cut(far, lag, far.length), 0) / size;
            double delayS = lag / rateHz;
            if (likeness > ALIKE && Math.abs(delayS) >= shortestS && Math.abs(delayS) <= longestS) {
                steps.add(new Step(delayS, Math.sqrt(size) / (1.02 - likeness)));
            }
        }
        return steps;
    }

    /** The steps near the weighted median. */
    private static List<Step> agreeing(List<Step> steps) {
        double passed = 0;
        for (Step middle : steps.stream()
                .sorted(Comparator.comparingDouble(step -> Math.abs(step.delayS)))
                .toList()) {
            passed += middle.weight;
            if (passed >= weight(steps) / 2) {
                return steps.stream()
                        .filter(step -> Math.abs(Math.abs(step.delayS / middle.delayS) - 1) < TOLERANCE)
                        .toList();
            }
        }
        return List.of();
    }

    private static Travel from(List<Step> steps) {
        double delayS = steps.stream()
                        .mapToDouble(step -> Math.abs(step.delayS) * step.weight)
                        .sum()
                / weight(steps);
        double forward = weight(steps.stream().filter(step -> step.delayS > 0).toList()) / weight(steps);
        boolean apart = steps.get(0).delayS < 0 && steps.get(steps.size() - 1).delayS > 0;
        if (apart) {
            return new Travel(delayS, Direction.BOTH_WAYS);
        }
        return new Travel(delayS, forward > 0.5 ? Direction.TOWARD_LAST : Direction.TOWARD_FIRST);
    }

    private static double weight(List<Step> steps) {
        return steps.stream().mapToDouble(Step::weight).sum();
    }
}
