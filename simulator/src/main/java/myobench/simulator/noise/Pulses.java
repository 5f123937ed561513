package myobench.simulator.noise;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Seed;

/** Short waveforms at given times, each with a gain for every channel: jolts, pops or heartbeats. */
final class Pulses implements Stage {
    private static final double JOLT_S = 0.6;
    private static final double BEAT_S = 0.7;
    private static final double POP_DECAYS = 12;
    private static final double POP_SPREAD = 0.2;

    /** The P, Q, R, S and T waves as Gaussians: time in seconds, height over the R wave's, and width in seconds. */
    private static final double[][] WAVES = {
        {0.08, 0.12, 0.022}, {0.222, -0.14, 0.008}, {0.25, 1, 0.009}, {0.278, -0.25, 0.009}, {0.52, 0.28, 0.045}
    };

    private record Pulse(double startS, DoubleUnaryOperator shape, double[] gains) {}

    private final double rateHz;
    private final double lengthS;
    private final DoubleFunction<Pulse> maker;
    private final Queue<Double> dueS;
    private final Queue<Pulse> active = new ArrayDeque<>();

    /** {@code maker} is asked for each pulse as it starts, and so in order of time. */
    private Pulses(double rateHz, double lengthS, List<Double> startsS, DoubleFunction<Pulse> maker) {
        this.rateHz = rateHz;
        this.lengthS = lengthS;
        this.dueS = new PriorityQueue<>(startsS);
        this.maker = maker;
    }

    /** Each jolt rings at 4 to 18 Hz and dies away. */
    static Pulses motion(Exposure exposure, Seed seed) {
        Faults.Motion motion = exposure.faults().motion();
        Draws draws = seed.draws();
        List<Double> times = FaultTiming.poisson(motion.perMin(), 0, exposure.durationS(), draws);
        exposure.gestures().forEach(gesture -> times.addAll(List.of(gesture.startS(), gesture.endS())));
        times.removeIf(timeS -> timeS >= exposure.durationS());
        double sizeUv = motion.amplitudeUv() * exposure.coupling().kind().restlessness();
        return new Pulses(exposure.layout().rateHz(), JOLT_S, times, startS -> {
            double radiansPerS = 2 * Math.PI * draws.uniform(4, 18);
            double[] gains = new double[exposure.layout().channels()];
            Arrays.setAll(gains, c -> draws.scatter(sizeUv));
            return new Pulse(startS, t -> Math.sin(radiansPerS * t) * Math.exp(-t / 0.09), gains);
        });
    }

    /** Each pop is a step of either sign on the channel that its mark names. */
    static Pulses pops(Exposure exposure, List<Mark> marks, Seed seed) {
        Faults.Pops pops = exposure.faults().pops();
        Draws draws = seed.draws();
        Iterator<Mark> next = marks.iterator();
        List<Double> times = marks.stream().map(Mark::startS).toList();
        return new Pulses(exposure.layout().rateHz(), POP_DECAYS * pops.decayMs() / 1000, times, startS -> {
            double[] gains = new double[exposure.layout().channels()];
            gains[next.next().channels().get(0) - 1] =
                    Math.copySign(pops.amplitudeUv() * draws.factor(POP_SPREAD), draws.normal());
            return new Pulse(startS, t -> Math.exp(-1000 * t / pops.decayMs()), gains);
        });
    }

    /** When and where the electrodes pop. A mark lasts until a twentieth of the step is left. */
    static List<Mark> popMarks(Exposure exposure, Seed seed) {
        Faults.Pops pops = exposure.faults().pops();
        Draws draws = seed.draws();
        return FaultTiming.poisson(pops.perMin(), 0, exposure.durationS(), draws).stream()
                .map(startS -> new Mark(
                        "pop",
                        List.of(1 + (int) draws.uniform(0, exposure.layout().channels())),
                        startS,
                        Math.min(exposure.durationS(), startS + 3 * pops.decayMs() / 1000),
                        true))
                .toList();
    }

    static Pulses heart(Exposure exposure, Seed seed) {
        Faults.Ecg ecg = exposure.faults().ecg();
        Draws draws = seed.draws();
        double[] raw = DoubleStream.generate(() -> draws.uniform(0.4, 1))
                .limit(exposure.layout().channels())
                .toArray();
        double scale = ecg.amplitudeUv() / Arrays.stream(raw).max().orElseThrow();
        double[] gains = Arrays.stream(raw).map(gain -> gain * scale).toArray();
        double intervalS = 60 / ecg.perMin();
        List<Double> times = DoubleStream.iterate(
                        draws.uniform(0, intervalS),
                        timeS -> timeS < exposure.durationS(),
                        timeS -> timeS + intervalS * draws.factor(0.04))
                .boxed()
                .toList();
        return new Pulses(exposure.layout().rateHz(), BEAT_S, times, startS -> new Pulse(startS, Pulses::beat, gains));
    }

    void addAt(double startS) {
        dueS.add(startS);
    }

    /** Those that have not started yet. */
    List<Mark> marks(String kind, List<Integer> channels, double durationS) {
        return dueS.stream()
                .map(startS -> new Mark(kind, channels, startS, Math.min(durationS, startS + lengthS), true))
                .toList();
    }

    @Override
    public void apply(Block block, long first) {
        long end = first + block.samples();
        while (!dueS.isEmpty() && dueS.element() * rateHz < end) {
            active.add(maker.apply(dueS.remove()));
        }
        active.removeIf(pulse -> (pulse.startS() + lengthS) * rateHz < first);
        for (Pulse pulse : active) {
            long last = Math.min(end, (long) ((pulse.startS() + lengthS) * rateHz));
            for (long sample = Math.max(first, (long) Math.ceil(pulse.startS() * rateHz)); sample < last; sample++) {
                double value = pulse.shape().applyAsDouble(sample / rateHz - pulse.startS());
                int row = (int) (sample - first) * block.channels();
                for (int c = 0; c < block.channels(); c++) {
                    block.values()[row + c] += value * pulse.gains()[c];
                }
            }
        }
    }

    private static double beat(double timeS) {
        double sum = 0;
        for (double[] wave : WAVES) {
            double x = (timeS - wave[0]) / wave[2];
            sum += wave[1] * Math.exp(-x * x / 2);
        }
        return sum;
    }
}
