package myobench.system.decomposer;

import java.util.List;
import java.util.stream.IntStream;
import myobench.system.math.Vectors;
import myobench.system.math.Waves;

/**
 * A part of one grid's recording in memory, with a row for each place of the grid. A row of zeros is missing.
 *
 * @param derivation what has been applied to the rows
 * @param start the number of its first sample in the recording
 * @param artefacts those that cleaning has taken out
 */
public record Stretch(
        double[][] channels,
        double rateHz,
        Electrodes electrodes,
        Derivation derivation,
        int start,
        List<Artefact> artefacts) {
    public int samples() {
        return channels[0].length;
    }

    /** This stretch without offset, drift, mains hum and artefacts. Potentials keep their shape. */
    public Stretch cleaned() {
        double[][] clean = channels.clone();
        List<Artefact> found = IntStream.range(0, channels.length)
                .parallel()
                .filter(c -> !Derivation.isMissing(channels[c]))
                .boxed()
                .flatMap(c -> {
                    Interference.Parts parts = Interference.removed(channels[c], rateHz);
                    List<Jumps.Blank> blanks = Jumps.find(parts.clean(), rateHz);
                    clean[c] = blanks.isEmpty() ? parts.clean() : repaired(parts, blanks);
                    return blanks.stream()
                            .map(blank -> new Artefact(
                                    (start + blank.from()) / rateHz, (start + blank.to()) / rateHz, List.of(c + 1)));
                })
                .toList();
        return new Stretch(clean, rateHz, electrodes, derivation, start, found);
    }

    /** A jump bends the estimate of the drift on both sides, so that is made again once the jump is gone. */
    private double[] repaired(Interference.Parts parts, List<Jumps.Blank> blanks) {
        double[] channel = parts.clean().clone();
        Vectors.addScaled(channel, 1, parts.drift());
        Jumps.remove(channel, blanks, Waves.deviation(parts.clean()), rateHz);
        return Interference.removed(channel, rateHz).clean();
    }
}
