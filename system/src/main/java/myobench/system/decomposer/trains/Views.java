package myobench.system.decomposer.trains;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import myobench.system.math.Interleaved;
import myobench.system.math.Waves;
import myobench.system.math.Whitener;

/** A signal along its strongest spatial directions, and behind a whitener for whatever some units leave of it. */
final class Views {
    /** Up to this many channels are all kept. Of more, this share is, but never fewer. */
    private static final int LEAST_COMPONENTS = 40;

    private static final double KEPT_SHARE = 0.6;
    private static final int MOST_COMPONENTS = 80;
    private static final double LOUD = 2;

    /** A known unit's firings give a better template than the one it came with only if they are this regular. */
    private static final double REGULAR = 0.55;

    /** The units fitted to a whitened signal, and the known units' own templates behind the same whitener. */
    record White(Mixture mixture, List<Template> known) {}

    private final Interleaved signal;
    private final int length;
    private final List<Known> known;

    /** The known potentials one after another, each in the middle of twice a template's length. */
    private final Interleaved potentials;

    Views(double[][] channels, int length, List<Known> known) {
        int most = (int) Math.max(LEAST_COMPONENTS, Math.min(MOST_COMPONENTS, KEPT_SHARE * channels.length));
        double[][] axes = Whitener.principalAxes(Interleaved.of(channels), most);
        this.signal = Whitener.along(axes, channels);
        this.length = length;
        this.known = known;
        potentials = Interleaved.zeros(axes.length, 2 * length * known.size());
        for (int unit = 0; unit < known.size(); unit++) {
            Interleaved potential = Whitener.along(axes, known.get(unit).potential());
            potentials.write(2 * length * unit, potential.cut(potential.samples() / 2 - length, 2 * length));
        }
    }

    White whitened(List<Track> tracks) {
        Interleaved residual =
                fitted(signal.copy(), tracks, templates(potentials), 3).residual();
        Whitener whitener = new Whitener(calmed(residual), signal);
        List<Template> given = new ArrayList<>(known.isEmpty() ? List.of() : templates(whitener.apply(potentials)));
        for (int unit = 0; unit < given.size(); unit++) {
            given.set(unit, given.get(unit).denoised(known.get(unit).firings()));
        }
        return new White(fitted(whitener.apply(signal), tracks, given, 2), given);
    }

    private Mixture fitted(Interleaved view, List<Track> tracks, List<Template> given, int sweeps) {
        Mixture mixture = new Mixture(view, length);
        for (Track track : tracks) {
            if (track.isKnown() && (track.isScant() || track.train().regularity() < REGULAR)) {
                mixture.hold(track, given.get(track.origin()));
            } else {
                mixture.add(track);
            }
        }
        mixture.refit(sweeps - 1);
        return mixture;
    }

    private List<Template> templates(Interleaved slots) {
        return IntStream.range(0, known.size())
                .mapToObj(unit -> Template.steady(slots.cut((2 * unit + 1) * length - length / 2, length)))
                .toList();
    }

    /** Turns down the loud moments, which are potentials still to be found or artefacts rather than background. */
    private Interleaved calmed(Interleaved residual) {
        int reach = length / 12;
        double[] power = Waves.smooth(Waves.smooth(residual.power(), reach), reach);
        double loud = LOUD * Waves.median(power);
        int channels = residual.channels();
        for (int t = 0; t < power.length; t++) {
            if (power[t] > loud) {
                float gain = (float) Math.sqrt(loud / power[t]);
                for (int i = t * channels; i < (t + 1) * channels; i++) {
                    residual.values()[i] *= gain;
                }
            }
        }
        return residual;
    }
}
