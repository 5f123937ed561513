package myobench.benchmarks;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import myobench.documents.Json;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.simulator.muap.Mixer;
import myobench.simulator.muap.SpikeKernel;
import myobench.simulator.neuron.Pool;
import myobench.simulator.noise.WhiteNoise;

/** The product's mixer and noise against NumPy, on the same firings and with MUAPs of the same size. */
final class SynthesisBenchmark {
    private static final int LENGTH = 64;
    private static final int ROUNDS = 7;
    private static final double DURATION_S = 60;

    private record Firing(int unit, double timeS) {}

    private SynthesisBenchmark() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        compare(bench, new Layout(2000, 8), 600, 4);
        compare(bench, new Layout(2048, 64), 200, 2.5);
    }

    private static void compare(Bench bench, Layout layout, int units, double target)
            throws IOException, InterruptedException {
        Draws draws = new Seed(1).draws();
        ObjectNode truth = Json.document()
                .put("rateHz", layout.rateHz())
                .put("channels", layout.channels())
                .put("durationS", DURATION_S);
        List<Firing> firings = new ArrayList<>();
        int phases = new SpikeKernel(layout.rateHz()).phases();
        float[][] muaps = new float[units * phases][LENGTH * layout.channels()];
        for (int unit = 0; unit < units; unit++) {
            ArrayNode times = truth.withArrayProperty("units").addObject().putArray("firingsS");
            double intervalS = 1 / draws.uniform(8, 22);
            for (double timeS = draws.uniform(0, intervalS);
                    timeS < DURATION_S;
                    timeS += intervalS * draws.factor(0.16)) {
                times.add(timeS);
                firings.add(new Firing(unit, timeS));
            }
            for (float[] phase : Arrays.copyOfRange(muaps, unit * phases, (unit + 1) * phases)) {
                for (int i = 0; i < phase.length; i++) {
                    phase[i] = (float) draws.normal();
                }
            }
        }
        firings.sort(Comparator.comparingDouble(Firing::timeS));
        int[] fired = firings.stream().mapToInt(Firing::unit).toArray();
        double[] timesS = firings.stream().mapToDouble(Firing::timeS).toArray();
        double oursS = Bench.medianS(ROUNDS, () -> synthesize(layout, muaps, phases, fired, timesS));
        double numpyS =
                bench.pythonS("synthesis.py", Files.writeString(bench.file("truth.json"), truth.toString()), ROUNDS);
        Bench.atLeast(
                "Synthesis, " + layout.describe() + ", " + units + " units",
                numpyS / oursS,
                "x",
                target,
                "a minute in " + Bench.text(oursS) + "; NumPy " + Bench.text(numpyS));
    }

    private static void synthesize(Layout layout, float[][] muaps, int phases, int[] fired, double[] timesS) {
        Mixer mixer = new Mixer(layout.rateHz(), layout.channels(), phases);
        WhiteNoise noise = new WhiteNoise(0.1, new Seed(1));
        int samples = (int) (Pool.STEP_S * layout.rateHz());
        int next = 0;
        double sum = 0;
        for (long first = 0; first < layout.sampleAt(DURATION_S); first += samples) {
            for (double untilS = mixer.needsUntilS(samples); next < timesS.length && timesS[next] < untilS; next++) {
                mixer.add(timesS[next], muaps, fired[next] * phases);
            }
            Block block = Block.zeros(samples, layout.channels());
            mixer.take(block, 0, samples);
            noise.apply(block, first);
            sum += block.values()[0];
        }
        if (!Double.isFinite(sum)) {
            throw new IllegalStateException("the signal is not finite");
        }
    }
}
