package myobench.system.decomposer;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import myobench.documents.Json;
import myobench.system.decomposer.trains.Candidate;
import myobench.system.decomposer.trains.Component;
import myobench.system.decomposer.trains.Firings;
import myobench.system.decomposer.trains.Train;
import myobench.system.math.Peaks;
import myobench.system.math.Waves;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * One unit of a decomposition. Its components are the keys that {@code decompose} writes.
 *
 * @param grid the number of the grid under which it lies, counted from 1
 * @param firingsS when its potential passes the first electrode on which it is strong
 * @param amplitudes of each firing, with a mean of one
 * @param waveshape on the reference channel, at the recording's rate, with a peak-to-peak of one
 * @param waveshapeStartS the time of the waveshape's first sample, counted from a firing
 * @param referenceChannel where the potential has most energy, counted from 1
 * @param amplitudeUv peak to peak on the reference channel
 * @param coupling peak to peak on each channel, over that on the reference channel
 * @param firingRateHz over the intervals that are not pauses
 * @param intervalCv the standard deviation of those intervals over their mean
 * @param varianceExplained its share of the signal's power
 * @param sil see {@link PulseTrain#silhouette}
 * @param pnrDb see {@link PulseTrain#ratioDb}
 * @param waveshapesUv the plain mean on every channel once the other units are subtracted, over the waveshape's time
 */
public record MotorUnit(
        int id,
        int grid,
        double[] firingsS,
        double[] amplitudes,
        double[] waveshape,
        double waveshapeStartS,
        int referenceChannel,
        double amplitudeUv,
        double[] coupling,
        @Nullable Double conductionDelayMs,
        @Nullable Double conductionVelocityMps,
        Travel.@Nullable Direction direction,
        @Nullable Double firingRateHz,
        @Nullable Double intervalCv,
        double varianceExplained,
        double confidence,
        @Nullable Double sil,
        @Nullable Double pnrDb,
        boolean impossibleIntervals,
        double[][] waveshapesUv,
        @JsonIgnore PulseTrain pulseTrain) {
    /** A train is flagged if more than this share of its intervals is shorter than a neuron keeps up. */
    private static final double DOUBLETS = 0.02;

    private static final double SHORTEST_INTERVAL_S = 0.02;

    /** Waveshapes are rounded to so many decimal places of their amplitude. */
    private static final int DIGITS = 5;

    /** An interval longer than this multiple of the median is a pause. */
    private static final double PAUSE = 2.5;

    static MotorUnit of(
            Component component,
            Firings.Average free,
            Candidate found,
            PulseTrain pulseTrain,
            Recording recording,
            Background background) {
        double rateHz = recording.rateHz();
        double[] weights = background.weights();
        double[][] potential = component.potential();
        double[] sizes = Arrays.stream(potential).mapToDouble(Waves::peakToPeak).toArray();
        int reference = Peaks.highest(IntStream.range(0, sizes.length)
                .mapToDouble(c -> weights[c] * Math.sqrt(Waves.energy(potential[c])))
                .toArray());
        double mark = Onset.of(potential, weights).time();
        int lead = component.length() / 2;
        pulseTrain.shift((int) Math.round(mark - lead));
        Firings firings = component.firings().shifted(mark - lead).within(recording.samples());
        double[] firingsS = Waves.scaled(firings.times(), 1 / rateHz);
        double meanAmplitude = StatUtils.mean(firings.amplitudes());
        double[] intervals = steady(Train.intervals(firingsS));
        Optional<Travel> travel = Travel.of(background.sound(free.mean()), background.sound(free.noise()), recording);
        Double spacingMm = recording.electrodes().spacingMm();
        return new MotorUnit(
                found.id(),
                0,
                firingsS,
                Waves.scaled(firings.amplitudes(), 1 / meanAmplitude),
                Waves.scaled(potential[reference], 1 / sizes[reference]),
                -mark / rateHz,
                reference + 1,
                sizes[reference] * meanAmplitude,
                Waves.scaled(sizes, 1 / sizes[reference]),
                travel.map(each -> 1000 * each.delayS()).orElse(null),
                spacingMm == null
                        ? null
                        : travel.map(each -> spacingMm / 1000 / each.delayS()).orElse(null),
                travel.map(Travel::direction).orElse(null),
                intervals.length < 1 ? null : 1 / StatUtils.mean(intervals),
                intervals.length < 2 ? null : Math.sqrt(StatUtils.variance(intervals)) / StatUtils.mean(intervals),
                Waves.energy(potential) * Waves.energy(firings.amplitudes()) / background.signalEnergy(),
                found.confidence(),
                Json.finite(pulseTrain.silhouette()),
                Json.finite(pulseTrain.ratioDb()),
                Arrays.stream(Train.intervals(firingsS))
                                .filter(intervalS -> intervalS < SHORTEST_INTERVAL_S)
                                .count()
                        > DOUBLETS * firingsS.length,
                rounded(Waves.scaled(free.mean(), meanAmplitude), sizes[reference] * meanAmplitude),
                pulseTrain);
    }

    /**
     * This unit of one grid as a unit of the whole file.
     *
     * @param rows for each place of the grid, its index among the file's {@code channels}
     * @param share the grid's share of the file's power
     */
    MotorUnit placed(int newId, int newGrid, int[] rows, int channels, double startS, double share) {
        double[][] sizes =
                Arrays.stream(coupling).mapToObj(size -> new double[] {size}).toArray(double[][]::new);
        return new MotorUnit(
                newId,
                newGrid,
                Arrays.stream(firingsS).map(timeS -> startS + timeS).toArray(),
                amplitudes,
                waveshape,
                waveshapeStartS,
                rows[referenceChannel - 1] + 1,
                amplitudeUv,
                Arrays.stream(Merger.spread(sizes, rows, channels))
                        .mapToDouble(size -> size[0])
                        .toArray(),
                conductionDelayMs,
                conductionVelocityMps,
                direction,
                firingRateHz,
                intervalCv,
                share * varianceExplained,
                confidence,
                sil,
                pnrDb,
                impossibleIntervals,
                Merger.spread(waveshapesUv, rows, channels),
                pulseTrain);
    }

    /** Digits below the noise would only make the result several times as large. */
    private static double[][] rounded(double[][] wave, double amplitude) {
        double scale = Math.pow(10, DIGITS - Math.ceil(Math.log10(amplitude)));
        return Arrays.stream(wave)
                .map(row -> Arrays.stream(row)
                        .map(value -> Math.rint(value * scale) / scale + 0.0)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[] steady(double[] intervals) {
        double longest = PAUSE * Waves.median(intervals);
        return Arrays.stream(intervals).filter(interval -> interval <= longest).toArray();
    }
}
