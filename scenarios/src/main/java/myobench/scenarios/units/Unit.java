package myobench.scenarios.units;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.MotorUnit;

/**
 * A true or found unit, as far as it is scored.
 *
 * @param firingsS in order
 * @param waveshapes on as many channels as are known, the reference channel first
 * @param velocityMps NaN if it is not known
 */
public record Unit(String name, double[] firingsS, List<Waveshape> waveshapes, double velocityMps) {
    /** The found units, numbered from 1. */
    static List<Unit> of(Decomposition result) {
        return IntStream.range(0, result.units().size())
                .mapToObj(i -> of(i + 1, result.units().get(i), result.signal().rateHz()))
                .toList();
    }

    private static Unit of(int number, MotorUnit found, double rateHz) {
        return new Unit(
                Integer.toString(number),
                found.firingsS(),
                List.of(new Waveshape(found.referenceChannel(), rateHz, found.waveshape())),
                found.conductionVelocityMps() == null ? Double.NaN : found.conductionVelocityMps());
    }

    /** The found unit's waveshape over this true one's: on the same channel if that is known, else on its own. */
    Optional<Waveshape.Overlay> overlay(Unit found) {
        if (waveshapes.isEmpty() || found.waveshapes.isEmpty()) {
            return Optional.empty();
        }
        Waveshape theirs = found.waveshapes.get(0);
        Waveshape own = waveshapes.stream()
                .filter(each -> each.channel() == theirs.channel())
                .findFirst()
                .orElse(waveshapes.get(0));
        return own.isFlat() || theirs.isFlat() ? Optional.empty() : Optional.of(own.overlay(theirs));
    }
}
