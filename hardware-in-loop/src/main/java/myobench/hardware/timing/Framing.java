package myobench.hardware.timing;

import java.util.Arrays;
import java.util.Optional;

/** The course of a stimulus in time: quiet, the sync pattern, quiet, the payload, and the same again in reverse. */
public record Framing(SyncPattern sync, double payloadS) {
    /** The pause on each side of a sync pattern. */
    public static final double QUIET_S = 0.25;

    /** An amplifier's clock may be this far off, as a share. */
    public static final double MOST_DRIFT = 0.012;

    private static final double MOST_SLIP_S = 0.2;

    /** When the payload begins. */
    private double leadS() {
        return sync.durationS() + 2 * QUIET_S;
    }

    public double durationS() {
        return payloadS + 2 * leadS();
    }

    /** The whole stimulus, with sync patterns of this amplitude. */
    public double[] around(double[] payload, double syncAmplitude, double rateHz) {
        double[] whole = new double[(int) (durationS() * rateHz)];
        double secondS = QUIET_S + spacingS();
        Arrays.setAll(whole, i -> syncAmplitude * sync.at(i / rateHz - (i / rateHz < secondS ? QUIET_S : secondS)));
        System.arraycopy(payload, 0, whole, payloadAt(rateHz), payload.length);
        return whole;
    }

    /** The sample of the stimulus at which the payload begins. */
    public int payloadAt(double rateHz) {
        return (int) Math.round(leadS() * rateHz);
    }

    /**
     * Finds both patterns in a capture whose stimulus began between two samples. A stretched chirp seems to come early
     * or late, so they are looked for once more at the rate that was found.
     */
    public Optional<Alignment> locate(double[] capture, double rateHz, double earliest, double latest) {
        return locateAt(capture, rateHz, earliest, latest)
                .flatMap(rough -> locateAt(capture, rough.rateHz(), earliest, latest));
    }

    private Optional<Alignment> locateAt(double[] capture, double rateHz, double earliest, double latest) {
        double leeway = (MOST_DRIFT * spacingS() + MOST_SLIP_S) * rateHz;
        return sync.find(capture, rateHz, earliest, latest + QUIET_S * rateHz, 0)
                .flatMap(first -> {
                    double due = first.position() + spacingS() * rateHz;
                    return sync.find(capture, rateHz, due - leeway, due + leeway, Math.signum(first.amplitude()))
                            .map(second -> between(first, second));
                });
    }

    private Alignment between(SyncPattern.Match first, SyncPattern.Match second) {
        double rateHz = (second.position() - first.position()) / spacingS();
        return new Alignment(first.position() - QUIET_S * rateHz, rateHz, (first.amplitude() + second.amplitude()) / 2);
    }

    private double spacingS() {
        return leadS() + payloadS;
    }
}
