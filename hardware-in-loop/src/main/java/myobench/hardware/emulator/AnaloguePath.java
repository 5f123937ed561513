package myobench.hardware.emulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import myobench.hardware.amplifier.Firmware;
import myobench.hardware.stimulus.Wire;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.signals.filter.Biquad;
import myobench.signals.filter.Cascade;
import org.apache.commons.math3.util.MathArrays;

/** From the generator's outputs to the converter: attenuators, leads and front end, in steps finer than a sample. */
final class AnaloguePath {
    /** The share of a driven lead that a shorted one picks up, and by which it differs from a dead input. */
    private static final double STRAY = 3e-4;

    private static final double LEAST_STEP_RATE_HZ = 8000;
    private static final int FIRST_TONE_HZ = 31;

    private final EmulatedGenerator generator;
    private final Faults faults;
    private final double mainsHz;
    private final double rateHz;
    private final double noiseUv;
    private final Draws noise;
    private final int steps;

    /** Microvolts at each input for a volt at each output. */
    private final double[][] coupling;

    private final Cascade band;
    private final Block fine;

    /** The weights that the converter gives the latest steps, and those steps. */
    private final double[] aperture;

    private final double[] history;

    AnaloguePath(EmulatedGenerator generator, Firmware firmware, List<Wire> wiring, Faults faults, double mainsHz) {
        this.generator = generator;
        this.faults = faults;
        this.mainsHz = mainsHz;
        Firmware.FrontEnd front = firmware.frontEnd();
        rateHz = firmware.rateHz();
        noiseUv = Math.hypot(front.noiseUv(), faults.noiseUv());
        noise = new Seed(faults.seed()).child("noise").draws();
        steps = (int) Math.ceil(LEAST_STEP_RATE_HZ / rateHz);
        coupling = coupling(wiring, faults, front.inputs());
        List<Biquad> sections = new ArrayList<>();
        double highPassHz = Objects.requireNonNullElse(faults.highPassHz(), front.highPassHz());
        double lowPassHz = Objects.requireNonNullElse(faults.lowPassHz(), front.lowPassHz());
        if (highPassHz > 0) {
            sections.add(Biquad.highPass(steps * rateHz, highPassHz));
        }
        if (lowPassHz > 0) {
            sections.add(Biquad.lowPass(steps * rateHz, lowPassHz));
        }
        band = new Cascade(sections, front.inputs());
        fine = Block.zeros(steps, front.inputs());
        double[] mean = DoubleStream.generate(() -> 1.0 / steps).limit(steps).toArray();
        aperture = front.averages() ? MathArrays.convolve(mean, MathArrays.convolve(mean, mean)) : new double[] {1};
        history = new double[Math.max(steps, aperture.length) * front.inputs()];
    }

    double rateHz() {
        return rateHz;
    }

    /** The time between samples, by the generator's clock. */
    double periodS() {
        return 1 / (rateHz * (1 + 1e-6 * faults.clockErrorPpm()));
    }

    /** Simulates the sample period that ends at this time, and returns what the converter sees. */
    double[] sampleUv(double timeS) {
        double stepS = periodS() / steps;
        for (int step = 0; step < steps; step++) {
            pickUp(timeS - (steps - 1 - step) * stepS, step * fine.channels());
        }
        double[] fresh = band.filter(fine).values();
        System.arraycopy(history, fresh.length, history, 0, history.length - fresh.length);
        System.arraycopy(fresh, 0, history, history.length - fresh.length, fresh.length);
        double[] sample = new double[fine.channels()];
        for (int k = 0, at = history.length - sample.length; k < aperture.length; k++, at -= sample.length) {
            for (int c = 0; c < sample.length; c++) {
                sample[c] += aperture[k] * history[at + c];
            }
        }
        double clipUv = Objects.requireNonNullElse(faults.clipUv(), Double.POSITIVE_INFINITY);
        for (int c = 0; c < sample.length; c++) {
            double value = sample[c] + faults.offsetUv() + noiseUv * noise.normal();
            sample[c] = Math.max(-clipUv, Math.min(clipUv, value));
        }
        return sample;
    }

    private void pickUp(double timeS, int row) {
        double first = generator.volts(0, timeS);
        double second = generator.volts(1, timeS);
        double hum = sine(faults.humUv(), mainsHz, timeS);
        for (int c = 0; c < coupling.length; c++) {
            fine.values()[row + c] = coupling[c][0] * first
                    + coupling[c][1] * second
                    + hum
                    + sine(faults.toneUv(), FIRST_TONE_HZ + c, timeS);
        }
    }

    private static double sine(double amplitude, double frequencyHz, double timeS) {
        return amplitude == 0 ? 0 : amplitude * Math.sin(2 * Math.PI * frequencyHz * timeS);
    }

    private static double[][] coupling(List<Wire> wiring, Faults faults, int inputs) {
        // A spare row at each end gives the outer inputs a neighbour.
        double[][] wired = new double[inputs + 2][EmulatedGenerator.OUTPUTS];
        for (Wire wire : wiring) {
            int swapped = faults.swappedInputs().indexOf(wire.input());
            int input = swapped < 0 ? wire.input() : faults.swappedInputs().get(1 - swapped);
            if (wire.output() != null && input <= inputs) {
                wired[input][wire.output() - 1] =
                        wire.uvPerVolt() * (wire.carries() ? 1 : Math.pow(10, -faults.cmrrDb() / 20));
            }
        }
        double[][] coupling = new double[inputs][EmulatedGenerator.OUTPUTS];
        for (int input = 1; input <= inputs; input++) {
            double gain = faults.deadInputs().contains(input) ? 0 : faults.gain();
            for (int output = 0; output < EmulatedGenerator.OUTPUTS; output++) {
                double beside = wired[input - 1][output] + wired[input + 1][output];
                coupling[input - 1][output] = gain * (wired[input][output] + faults.crosstalk() * beside);
            }
        }
        for (Wire wire : wiring) {
            if (wire.output() == null
                    && wire.input() <= inputs
                    && !faults.deadInputs().contains(wire.input())) {
                wiring.stream()
                        .filter(Wire::carries)
                        .findFirst()
                        .ifPresent(driven -> coupling[wire.input() - 1][Objects.requireNonNull(driven.output()) - 1] +=
                                STRAY * driven.uvPerVolt());
            }
        }
        return coupling;
    }
}
