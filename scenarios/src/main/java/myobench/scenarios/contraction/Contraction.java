package myobench.scenarios.contraction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Cursor;
import myobench.signals.Source;
import myobench.signals.Spectrum;
import myobench.simulator.Observer;
import myobench.simulator.RecordingPlan;
import myobench.simulator.body.MotorUnit;
import myobench.simulator.neuron.Pool;

/**
 * The start of one contraction, in memory, with its truth.
 *
 * @param firingsS the firings of each unit that fired, smallest unit of the first muscle first
 * @param force the strongest muscle's share of its maximal force, every 10 ms
 */
public record Contraction(
        RecordingPlan take, Block signal, Block clean, Map<MotorUnit, double[]> firingsS, double[] force) {
    /** Writes down the firings and the force up to a time. */
    private static final class Log implements Observer {
        private final List<MotorUnit> units;
        private final double endS;
        private final Map<MotorUnit, DoubleStream.Builder> firings =
                new TreeMap<>(Comparator.comparingInt(MotorUnit::id));
        private final DoubleStream.Builder force = DoubleStream.builder();

        Log(RecordingPlan take, double longestS) {
            units = take.anatomy().units();
            endS = Math.min(longestS, take.schedule().durationS());
        }

        @Override
        public void fired(int unitId, double timeS) {
            if (timeS < endS) {
                firings.computeIfAbsent(units.get(unitId), first -> DoubleStream.builder())
                        .add(timeS);
            }
        }

        @Override
        public void stepped(List<Pool> pools) {
            force.add(pools.stream().mapToDouble(Pool::force).max().orElseThrow());
        }

        Map<MotorUnit, double[]> trains() {
            Map<MotorUnit, double[]> trains = new LinkedHashMap<>();
            firings.forEach((unit, times) -> trains.put(unit, times.build().toArray()));
            return trains;
        }
    }

    /** Takes at most {@code longestS} seconds. */
    public static Contraction of(RecordingPlan take, double longestS) {
        Log log = new Log(take, longestS);
        Block clean = take.clean(log).readUpTo(log.endS);
        return new Contraction(
                take,
                take.signal().readUpTo(log.endS),
                clean,
                log.trains(),
                log.force.build().limit(Math.round(log.endS / Pool.STEP_S)).toArray());
    }

    /** The firings alone, with no samples held in memory. */
    public static Map<MotorUnit, double[]> firingsS(RecordingPlan take, double longestS) {
        Log log = new Log(take, longestS);
        Source clean = take.clean(log);
        long end = clean.layout().sampleAt(log.endS);
        new Cursor(clean).read(end, end, block -> {});
        return log.trains();
    }

    public double rateHz() {
        return take.setup().amplifier().rateHz();
    }

    public double rmsUv() {
        return Math.sqrt(energy(signal.values()) / signal.values().length);
    }

    public Spectrum spectrum(Block samples) {
        return Spectrum.of(samples, rateHz(), (int) (rateHz() / 2));
    }

    /** The clean signal over all that the recording has besides. */
    public double snrDb() {
        double[] rest = new double[signal.values().length];
        Arrays.setAll(rest, i -> signal.values()[i] - clean.values()[i]);
        return 10 * Math.log10(energy(clean.values()) / energy(rest));
    }

    /** The units' conduction velocities, each weighted by the energy that it puts into the signal. */
    double trueVelocityMps() {
        int samples = take.muapSamples();
        double sum = 0;
        double weights = 0;
        for (Map.Entry<MotorUnit, double[]> train : firingsS.entrySet()) {
            double weight = train.getValue().length
                    * energy(take.muap(train.getKey(), samples).values());
            sum += weight * take.velocityMps(train.getKey());
            weights += weight;
        }
        return sum / weights;
    }

    /** The intervals between firings of each unit that has at least two. */
    List<double[]> intervalsS() {
        return firingsS.values().stream()
                .filter(times -> times.length > 2)
                .map(times -> IntStream.range(1, times.length)
                        .mapToDouble(i -> times[i] - times[i - 1])
                        .toArray())
                .toList();
    }

    private static double energy(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }
}
