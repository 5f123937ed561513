package myobench.scenarios.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.scoring.units.Agreement;
import myobench.scoring.units.Pairing;
import myobench.scoring.units.ScoredUnit;
import myobench.scoring.units.Waveshape;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.system.decomposer.Decomposers;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.Electrodes;
import myobench.system.decomposer.Grids;

/** A recording written out in closed form, apart from the simulator: Gaussian derivatives that travel, in white noise. */
final class Scene {
    static final double RATE_HZ = 2048;
    private static final double SPACING_MM = 5;

    private final Electrodes electrodes;
    private final Block block;
    private final Draws draws;
    private final List<ScoredUnit> truth = new ArrayList<>();
    private double slowing;

    Scene(long seed, int rows, int columns, double durationS, double noise) {
        electrodes = new Electrodes(rows, columns, SPACING_MM);
        block = Block.zeros((int) (durationS * RATE_HZ), rows * columns);
        draws = new Seed(seed).draws();
        Arrays.setAll(block.values(), i -> noise * draws.normal());
    }

    /** Units that are added from now on slow down: their potentials stretch from 1 - share to 1 + share. */
    Scene slowing(double share) {
        slowing = share;
        return this;
    }

    /** Firings at a mean rate, with intervals that vary by a fifth. */
    double[] train(double rateHz, double fromS, double toS) {
        return DoubleStream.iterate(
                        fromS + draws.uniform(0.02, 0.08), t -> t < toS - 0.03, t -> t + draws.factor(0.2) / rateHz)
                .toArray();
    }

    /** A unit whose potential sets out from a row, which may lie outside the electrodes, and fades across columns. */
    Scene unit(
            double[] firingsS,
            double amplitude,
            double widthMs,
            double velocityMps,
            double endPlateRow,
            double column) {
        DoubleUnaryOperator shape = timeS -> {
            double t = 1000 * timeS / widthMs;
            return -amplitude / 2 * t * Math.exp(0.5 - t * t / 2);
        };
        for (int c = 0; c < block.channels(); c++) {
            int ownColumn = c / electrodes.rows();
            double delayS = Math.abs(c % electrodes.rows() - endPlateRow) * SPACING_MM / 1000 / velocityMps;
            double gain = 1 / (1 + Math.pow(ownColumn - column, 2));
            for (double firingS : firingsS) {
                double stretch = 1 + slowing * (2 * firingS * RATE_HZ / block.samples() - 1);
                int middle = (int) ((firingS + stretch * delayS) * RATE_HZ);
                for (int t = Math.max(0, middle - 30); t < Math.min(block.samples(), middle + 30); t++) {
                    block.values()[t * block.channels() + c] +=
                            gain * shape.applyAsDouble((t / RATE_HZ - firingS) / stretch - delayS);
                }
            }
        }
        double[] waveshape = IntStream.range(-30, 30)
                .mapToDouble(t -> shape.applyAsDouble(t / RATE_HZ))
                .toArray();
        truth.add(new ScoredUnit(
                "" + (truth.size() + 1), firingsS, List.of(new Waveshape(0, RATE_HZ, waveshape)), velocityMps));
        return this;
    }

    /** Units of falling size that fire throughout, and travel toward the last row. */
    Scene crowd(int units) {
        for (int i = 0; i < units; i++) {
            double[] firingsS = train(draws.uniform(8, 14), 0, block.samples() / RATE_HZ);
            double widthMs = 0.7 + 0.9 * (i * 0.618 % 1);
            double velocityMps = 3 + 2.5 * (i * 0.382 % 1);
            unit(firingsS, 100 / (1 + 0.15 * i), widthMs, velocityMps, -1, (double) (i % electrodes.columns()));
        }
        return this;
    }

    Scene add(int channel, IntToDoubleFunction bySample) {
        for (int t = 0; t < block.samples(); t++) {
            block.values()[t * block.channels() + channel] += bySample.applyAsDouble(t);
        }
        return this;
    }

    /** A step that decays in 60 ms. */
    Scene pop(int channel, double atS, double height) {
        return add(channel, t -> t < atS * RATE_HZ ? 0 : height * Math.exp((atS - t / RATE_HZ) / 0.06));
    }

    Block block() {
        return block;
    }

    Decomposition decompose(String method) {
        return decompose(method, block);
    }

    Decomposition decompose(String method, Block samples) {
        return Grids.of("scene", samples, RATE_HZ, electrodes)
                .decompose(Decomposers.BUILT_IN.named(method), OptionalInt.empty());
    }

    Pairing score(Decomposition result) {
        return Pairing.of(truth, FoundUnits.scored(result), Agreement.TOLERANCE_S);
    }

    /** The mean over the true units. */
    double agreement(Decomposition result) {
        return score(result).pairs().stream()
                        .mapToDouble(pair -> pair.firings().rate())
                        .sum()
                / truth.size();
    }
}
