package myobench.system.decomposer.trains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myobench.system.math.Waves;

/**
 * Finds units in rounds. Each round whitens the signal against what is still unexplained, asks for new units in that
 * remainder, and fits all templates and firings together. A unit hidden behind larger ones stands out once they are
 * subtracted, which no linear filter of the signal can achieve.
 */
public final class Peeling {
    private static final int MOST_ROUNDS = 8;
    private static final int LOCATING_STEPS = 3;

    /** Templates that change by this share of their energy spread over the recording step by step, in more rounds. */
    private static final double DRIFTING = 0.03;

    private static final int MOST_ROUNDS_WITH_DRIFT = 12;

    /** The confidence and the separation below which a train is given up. */
    private static final double HOPELESS = 0.1;

    private static final double FAINT = 6;

    /** No motor unit keeps up a faster pace; what is left of mains hum does. */
    private static final double SHORTEST_INTERVAL_S = 0.021;

    /** A round must add this many trustworthy units, or parts of them, for another to follow. */
    private static final double PROGRESS = 0.4;

    private final Views views;
    private final double rateHz;
    private final List<Known> known;

    /** Templates span {@code templateS}. */
    public Peeling(double[][] signal, double rateHz, double templateS, List<Known> known) {
        this.views = new Views(signal, (int) Math.round(templateS * rateHz), known);
        this.rateHz = rateHz;
        this.known = known;
    }

    /** The fewest firings that make a unit in a recording of this duration. */
    public static int fewestFirings(double durationS) {
        return (int) Math.max(6, Math.min(15, 4 * durationS));
    }

    /** The finders take turns, until their turns bring nothing more. With none, only the known units are sought. */
    public List<Sighting> run(List<Finder> finders) {
        List<Track> tracks = located();
        double most = 0;
        int idle = 0;
        int rounds = MOST_ROUNDS;
        int patience = finders.size() + (known.isEmpty() ? 1 : 0);
        for (int round = 0; round < rounds && idle < patience; round++) {
            Views.White view = views.whitened(tracks);
            Mixture mixture = view.mixture();
            settle(mixture, true);
            most = round == 0 ? trust(mixture) : most;
            new Curation(mixture, rateHz).split();
            dropHopeless(mixture);
            finders.get(round % finders.size())
                    .propose(mixture.residual().copy(), rateHz, round)
                    .forEach(train -> mixture.add(Track.of(train)));
            settle(mixture, false);
            tracks = centred(view);
            double trust = trust(mixture);
            idle = (round == 0 && known.isEmpty()) || trust > most + PROGRESS ? 0 : idle + 1;
            most = Math.max(most, trust);
            rounds = drift(mixture) > DRIFTING ? MOST_ROUNDS_WITH_DRIFT : rounds;
        }
        return finish(views.whitened(tracks));
    }

    /**
     * First firings for the known units. Behind a whitener for what all units leave, each potential would be lost among
     * its neighbours', so the first is one for the whole signal, and each next one for what the last search leaves.
     */
    private List<Track> located() {
        List<Track> tracks =
                IntStream.range(0, known.size()).mapToObj(Track::sought).toList();
        for (int step = 0; step < LOCATING_STEPS && !known.isEmpty(); step++) {
            Mixture mixture = views.whitened(tracks).mixture();
            mixture.denoise();
            Pursuit.improve(mixture, rateHz, step > 0);
            mixture.refitWithDrift();
            tracks = IntStream.range(0, mixture.size()).mapToObj(mixture::track).toList();
        }
        return tracks.stream()
                .map(track -> known.get(track.origin()).named() ? track : track.unnamed())
                .filter(track -> track.isKnown() || track.train().size() > 0)
                .toList();
    }

    /** Confidence is judged on firings chosen by shape alone, since a rhythm that was asked for proves nothing. */
    private List<Sighting> finish(Views.White view) {
        Mixture mixture = view.mixture();
        settle(mixture, true);
        mixture.denoise();
        Pursuit.improve(mixture, rateHz, false);
        mixture.refitWithDrift();
        List<Candidate> judged = candidates(mixture);
        mixture.denoise();
        Pursuit.improve(mixture, rateHz, true);
        Identity identity = new Identity(view);
        List<Sighting> sightings = new ArrayList<>();
        for (int unit = 0; unit < mixture.size(); unit++) {
            Track track = identity.checked(unit);
            if (Waves.median(Train.intervals(judged.get(unit).firings().times())) > SHORTEST_INTERVAL_S * rateHz) {
                Candidate found = judged.get(unit).at(Firings.at(track.train().samples()));
                sightings.add(new Sighting(found, track.terms(), track.origin()));
            }
        }
        return sightings;
    }

    /** A faint, irregular train is background, and costs as much time as a unit. */
    private static void dropHopeless(Mixture mixture) {
        List<Candidate> candidates = candidates(mixture);
        for (int unit = mixture.size() - 1; unit >= 0; unit--) {
            if (candidates.get(unit).confidence() < HOPELESS
                    && candidates.get(unit).separation() < FAINT
                    && !mixture.track(unit).isKnown()) {
                mixture.remove(unit);
            }
        }
    }

    /** How much the templates of the trusted units change, as a share of their energy. */
    private static double drift(Mixture mixture) {
        List<Candidate> candidates = candidates(mixture);
        return Waves.median(IntStream.range(0, mixture.size())
                .filter(unit -> candidates.get(unit).isTrusted())
                .mapToDouble(unit -> mixture.template(unit).drift())
                .toArray());
    }

    private static double trust(Mixture mixture) {
        return candidates(mixture).stream().mapToDouble(Candidate::confidence).sum();
    }

    private static List<Candidate> candidates(Mixture mixture) {
        return IntStream.range(0, mixture.size())
                .mapToObj(unit -> new Candidate(
                        Firings.at(mixture.train(unit).samples()),
                        Math.sqrt(Math.max(0, Curation.strength(mixture, unit))),
                        mixture.train(unit).regularity()))
                .toList();
    }

    private void settle(Mixture mixture, boolean rhythmic) {
        mixture.denoise();
        Pursuit.improve(mixture, rateHz, rhythmic);
        mixture.refitWithDrift();
        Curation curation = new Curation(mixture, rateHz);
        curation.prune();
        curation.merge();
    }

    /** The tracks for the next round, with each new train moved to the middle of its template's energy. */
    private List<Track> centred(Views.White view) {
        Mixture mixture = view.mixture();
        List<Track> tracks =
                new Identity(view).tracks(origin -> known.get(origin).named());
        int last = mixture.residual().samples() * Train.TICKS_PER_SAMPLE;
        for (int unit = 0; unit < mixture.size(); unit++) {
            Track track = tracks.get(unit);
            double[][] clean =
                    mixture.template(unit).denoised(track.train().size()).mean().rows();
            int shift = track.isKnown() ? 0 : new Component(clean, Firings.at()).offCentre() * Train.TICKS_PER_SAMPLE;
            tracks.set(
                    unit,
                    track.with(Train.of(
                            Arrays.stream(track.train().shifted(shift).ticks()).filter(tick -> tick < last))));
        }
        return tracks.stream()
                .filter(track -> track.isKnown() || track.train().size() > 0)
                .toList();
    }
}
