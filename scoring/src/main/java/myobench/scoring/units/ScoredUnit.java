package myobench.scoring.units;

import java.util.List;
import java.util.Optional;

/**
 * A true or found unit, as far as it is scored.
 *
 * @param firingsS in order
 * @param waveshapes on as many channels as are known, the reference channel first
 * @param velocityMps NaN if it is not known
 */
public record ScoredUnit(String name, double[] firingsS, List<Waveshape> waveshapes, double velocityMps) {

    /** The found unit's waveshape over this true one's: on the same channel if that is known, else on its own. */
    public Optional<Waveshape.Overlay> overlay(ScoredUnit found) {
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
