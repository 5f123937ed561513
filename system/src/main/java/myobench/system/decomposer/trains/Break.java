package myobench.system.decomposer.trains;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myobench.system.math.Interleaved;
import myobench.system.math.Peaks;
import myobench.system.math.Waves;

/** Finds where a drifting template has passed from one unit to a similar one: its residual changes at a stroke. */
final class Break {
    /** Firings are averaged in groups of this many, and two groups before a moment are held against two after it. */
    private static final int GROUP = 4;

    private static final int FEWEST_GROUPS = 12;

    /**
     * At a break the change exceeds that of the same groups in other pairings by this share of the usual. A passing
     * disturbance, which every unit meets, raises all pairings alike.
     */
    private static final double SUDDEN = 0.5;

    private Break() {}

    /** The firings before and after the break, or nothing if there is none. */
    static List<Train> parts(Mixture mixture, int unit) {
        Train train = mixture.train(unit);
        double[] times = train.samples();
        int groups = times.length / GROUP;
        if (groups < FEWEST_GROUPS) {
            return List.of();
        }
        double[] ones = Firings.at(new double[GROUP]).amplitudes();
        List<Interleaved> sums = IntStream.range(0, groups)
                .mapToObj(group -> Arrays.copyOfRange(times, group * GROUP, (group + 1) * GROUP))
                .map(some -> new Placement(some, mixture.length())
                        .sums(mixture.residual(), ones)
                        .get(0))
                .toList();
        double[] changes = new double[groups - 3];
        double[] noises = new double[changes.length];
        for (int i = 0; i < changes.length; i++) {
            noises[i] = Math.max(energy(sums, i, 1, -1, 1, -1), energy(sums, i, 1, -1, -1, 1));
            changes[i] = energy(sums, i, 1, 1, -1, -1) - noises[i];
        }
        int at = Peaks.highest(changes);
        int cut = (at + 2) * GROUP;
        return changes[at] > SUDDEN * Waves.median(noises)
                ? List.of(
                        new Train(Arrays.copyOfRange(train.ticks(), 0, cut)),
                        new Train(Arrays.copyOfRange(train.ticks(), cut, train.size())))
                : List.of();
    }

    private static double energy(List<Interleaved> sums, int first, int... signs) {
        Interleaved total =
                Interleaved.zeros(sums.get(0).channels(), sums.get(0).samples());
        for (int i = 0; i < signs.length; i++) {
            total.add(sums.get(first + i), signs[i]);
        }
        return total.energy();
    }
}
