package myobench.hardware.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.timing.SyncPattern;

/** What is played to measure an amplifier: quiet, one tone at rising levels, a sweep in steps, and a tone near mains. */
record TestSignal(Step quiet, List<Step> levels, List<Step> sweep, Step nearMains) {
    private static final double SETTLING_S = 0.2;
    private static final double RAMP_S = 0.02;
    private static final double LOWEST_HZ = 2;
    private static final double HIGHEST_HZ = 2500;
    private static final double SWEEP_LEVEL = 0.5;
    private static final int LEVELS = 5;

    /** A tone at the mains frequency or at half the rate cannot be measured, and gives way to one on each side. */
    private static final double STEP_ASIDE = 1.11;

    /** Whole beats against the mains fit the step, so that hum does not count as the tone. */
    private static final double BESIDE_MAINS_HZ = 1.5;

    /** A tone, with its level as a share of the bench's. It is measured from {@code fromS} to {@code toS}. */
    record Step(double frequencyHz, double level, double fromS, double toS) {}

    static TestSignal of(Specification amplifier, double outputRateHz, double mainsHz) {
        double rateHz = amplifier.rateHz();
        boolean direct = amplifier.band() != null && amplifier.band().lowerHz() == 0;
        double referenceHz = Math.min(direct ? 11 : 73, rateHz / 11.3);
        List<Step> steps = new ArrayList<>();
        append(steps, 0, 0, Math.max(2, 1000 / rateHz));
        for (int level = 1; level <= LEVELS; level++) {
            append(steps, referenceHz, (double) level / LEVELS, Math.max(0.5, 8 / referenceHz));
        }
        // Beyond half the rate a tone is aliased, but keeps its size, and a corner may lie that high.
        double highestHz = Math.min(Math.min(HIGHEST_HZ, 0.7 * rateHz), outputRateHz / 8);
        DoublePredicate usable =
                hz -> Math.abs(Math.min(hz, rateHz - hz) / mainsHz - 1) > 0.08 && Math.abs(2 * hz - rateHz) > 8;
        DoubleStream.iterate(LOWEST_HZ, hz -> hz <= highestHz, hz -> hz * Math.cbrt(2))
                .flatMap(
                        hz -> usable.test(hz) ? DoubleStream.of(hz) : DoubleStream.of(hz / STEP_ASIDE, hz * STEP_ASIDE))
                .filter(usable)
                .forEach(hz -> append(steps, hz, SWEEP_LEVEL, Math.max(0.3, 2 / hz)));
        append(steps, mainsHz + BESIDE_MAINS_HZ, 1, 2);
        int last = steps.size() - 1;
        return new TestSignal(
                steps.get(0), steps.subList(1, 1 + LEVELS), steps.subList(1 + LEVELS, last), steps.get(last));
    }

    /** The reference tone at the full level. */
    Step loudest() {
        return levels.get(levels.size() - 1);
    }

    /** All of them, in the order in which they are played. */
    List<Step> steps() {
        return Stream.of(List.of(quiet), levels, sweep, List.of(nearMains))
                .flatMap(List::stream)
                .toList();
    }

    double durationS() {
        return nearMains.toS() + SETTLING_S;
    }

    double[] volts(double levelV, double rateHz) {
        double[] volts = new double[(int) (durationS() * rateHz)];
        for (Step step : steps()) {
            double startS = step.fromS() - settlingS(step.frequencyHz());
            double endS = step.toS() + 2 * RAMP_S;
            for (int i = (int) Math.ceil(startS * rateHz); i < endS * rateHz; i++) {
                double timeS = i / rateHz;
                double envelope = SyncPattern.ramp(Math.min(timeS - startS, endS - timeS) / RAMP_S);
                volts[i] = levelV
                        * step.level()
                        * envelope
                        * Math.sin(2 * Math.PI * step.frequencyHz() * (timeS - startS));
            }
        }
        return volts;
    }

    private static void append(List<Step> steps, double frequencyHz, double level, double lengthS) {
        double fromS = (steps.isEmpty() ? 0 : steps.get(steps.size() - 1).toS() + 2 * RAMP_S) + settlingS(frequencyHz);
        steps.add(new Step(frequencyHz, level, fromS, fromS + lengthS));
    }

    private static double settlingS(double frequencyHz) {
        return frequencyHz == 0 ? 1 : Math.max(SETTLING_S, 1 / frequencyHz);
    }
}
