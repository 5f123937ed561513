package myobench.system.decomposer.dvca;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import myobench.signals.Seed;
import myobench.system.decomposer.trains.Finder;
import myobench.system.decomposer.trains.Peeling;
import myobench.system.decomposer.trains.Train;
import myobench.system.math.Convolution;
import myobench.system.math.Interleaved;
import myobench.system.math.Peaks;
import myobench.system.math.Waves;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Proposes units where potentials often stand alone, as under a needle or a few electrodes. A potential of one unit has
 * many close copies in the recording; a chance overlap of several has none.
 */
final class RecurringShapes implements Finder {
    private static final double SHAPE_S = 0.008;
    private static final int STARTS = 80;
    private static final int MOST_PROPOSALS = 10;

    /** Copies may differ from their mean by this share of its energy, beyond the noise. */
    private static final double LOOSEST = 0.5;

    private record Group(double[] times, double spread) {}

    @Override
    public List<Train> propose(Interleaved residual, double rateHz, int round) {
        int reach = (int) Math.ceil(SHAPE_S / 2 * rateHz);
        int copies = Peeling.fewestFirings(residual.samples() / rateHz);
        double[] power = residual.power();
        double[] energy = Waves.scaled(Waves.smooth(power, reach), 2 * reach + 1);
        double noise = StatUtils.percentile(energy, 25);
        double[] activity = Waves.smooth(Waves.smooth(power, reach / 4), reach / 4);
        int[] events = Peaks.of(activity, 1.5 * Waves.median(activity), reach);
        double offset = new Seed(round).fraction();
        int starts = Math.min(STARTS, events.length);
        Convolution sliding = new Convolution(residual, 2 * reach + 1, reach);
        List<Group> groups = IntStream.range(0, starts)
                .parallel()
                .map(i ->
                        events[(int) (events.length * Math.pow((i + offset) / starts, events.length > starts ? 2 : 1))])
                .mapToObj(event -> group(residual, sliding, energy, noise, event, reach, copies))
                .filter(group -> group.spread < LOOSEST)
                .sorted(Comparator.comparingDouble(Group::spread))
                .toList();
        List<Train> trains = new ArrayList<>();
        BitSet taken = new BitSet();
        for (Group group : groups) {
            long shared =
                    Arrays.stream(group.times).filter(t -> taken.get((int) t)).count();
            if (shared <= copies / 5 && trains.size() < MOST_PROPOSALS) {
                trains.add(Train.at(Arrays.stream(group.times)));
                Arrays.stream(group.times).forEach(t -> taken.set(Math.max(0, (int) t - reach), (int) t + reach));
            }
        }
        return trains;
    }

    /** Mean shift: the stretches nearest to a shape give the next shape. */
    private static Group group(
            Interleaved signal, Convolution sliding, double[] energy, double noise, int start, int reach, int copies) {
        Interleaved shape = signal.cut(start - reach, 2 * reach + 1);
        double[] times = {};
        double spread = 0;
        for (int iteration = 0; iteration < 3; iteration++) {
            double size = shape.energy();
            double[] match = sliding.with(shape);
            double[] nearness = new double[match.length];
            Arrays.setAll(nearness, t -> match[t] > 0.3 * size ? 2 * match[t] - energy[t] : Double.NEGATIVE_INFINITY);
            times = Arrays.stream(Peaks.of(nearness, Double.NEGATIVE_INFINITY, 2 * reach))
                    .limit(copies)
                    .mapToDouble(t -> Peaks.refine(match, t))
                    .toArray();
            if (times.length < copies) {
                return new Group(times, Double.POSITIVE_INFINITY);
            }
            shape = Interleaved.zeros(signal.channels(), 2 * reach + 1);
            double total = 0;
            for (double time : times) {
                Interleaved stretch = signal.cut(time - reach, 2 * reach + 1);
                shape.add(stretch, 1.0 / copies);
                total += stretch.energy() / copies;
            }
            double scatter = (total - shape.energy()) * copies / (copies - 1);
            spread = Math.max(0.1 * noise, scatter - noise) / Math.max(1e-9, total - scatter);
        }
        return new Group(times, spread);
    }
}
