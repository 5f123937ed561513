package myobench.system.decomposer.trains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myobench.system.math.Waves;
import myobench.system.math.Whitener;

/**
 * Finds units in rounds. Each round whitens the signal against what is still unexplained, asks for new units in that
 * remainder, and fits all templates and firings together. A unit hidden behind larger ones stands out once they are
 * subtracted, which no linear filter of the signal can achieve.
 */
public final class Peeling {
    private static final int MOST_COMPONENTS = 40;
    private static final int MOST_ROUNDS = 8;
    private static final double LOUD = 2;

    /** The confidence and the separation below which a train is given up. */
    private static final double HOPELESS = 0.1;

    private static final double FAINT = 6;

    /** No motor unit keeps up a faster pace; what is left of mains hum does. */
    private static final double SHORTEST_INTERVAL_S = 0.021;

    /** A round must add this many trustworthy units, or parts of them, for another to follow. */
    private static final double PROGRESS = 0.4;

    /** Units are sought in this many pieces of a long recording, spread over it, and then followed through all of it. */
    private static final int PIECES = 16;

    private static final double PIECE_S = 2;

    private final double[][] whole;
    private final double[][] signal;
    private final double rateHz;
    private final int length;

    /** Templates span {@code templateS}. */
    public Peeling(double[][] signal, double rateHz, double templateS) {
        this.whole = Whitener.principalComponents(signal, MOST_COMPONENTS);
        this.signal = Arrays.stream(whole)
                .map(row -> pieces(row, (int) (PIECE_S * rateHz)))
                .toArray(double[][]::new);
        this.rateHz = rateHz;
        this.length = (int) Math.round(templateS * rateHz);
    }

    /** The fewest firings that make a unit in a recording of this duration. */
    public static int fewestFirings(double durationS) {
        return (int) Math.max(6, Math.min(15, 4 * durationS));
    }

    /** The finders take turns. The search ends when their turns bring nothing more. */
    public List<Candidate> run(List<Finder> finders) {
        List<Train> trains = List.of();
        double most = 0;
        int idle = 0;
        for (int round = 0; round < MOST_ROUNDS && idle < 2 * finders.size() - 1; round++) {
            Mixture mixture = whitened(trains);
            settle(mixture, true);
            new Curation(mixture, rateHz).split();
            dropHopeless(mixture);
            finders.get(round % finders.size())
                    .propose(Waves.copy(mixture.residual()), rateHz, round)
                    .forEach(mixture::add);
            settle(mixture, false);
            trains = centred(mixture);
            double trust = candidates(mixture).stream()
                    .mapToDouble(Candidate::confidence)
                    .sum();
            idle = round == 0 || trust > most + PROGRESS ? 0 : idle + 1;
            most = Math.max(most, trust);
        }
        return finish(signal[0].length == whole[0].length ? whitened(trains) : followed(trains));
    }

    private static double[] pieces(double[] row, int piece) {
        if (row.length <= PIECES * piece) {
            return row;
        }
        double[] joined = new double[PIECES * piece];
        for (int i = 0; i < PIECES; i++) {
            System.arraycopy(row, (int) ((long) i * (row.length - piece) / (PIECES - 1)), joined, i * piece, piece);
        }
        return joined;
    }

    /** The whole recording, explained with the templates of its pieces. */
    private Mixture followed(List<Train> trains) {
        Whitener whitener = whitener(trains);
        Mixture learnt = Mixture.fit(whitener.apply(signal), length, trains, 2);
        learnt.denoise();
        Mixture mixture = new Mixture(whitener.apply(whole), length);
        for (int unit = 0; unit < learnt.size(); unit++) {
            mixture.add(new Train(new int[0]), learnt.template(unit));
        }
        Pursuit.improve(mixture, rateHz, false);
        return mixture;
    }

    /** Confidence is judged on firings chosen by shape alone, since a rhythm that was asked for proves nothing. */
    private List<Candidate> finish(Mixture mixture) {
        settle(mixture, true);
        mixture.denoise();
        Pursuit.improve(mixture, rateHz, false);
        mixture.refit(1);
        List<Candidate> judged = candidates(mixture);
        mixture.denoise();
        Pursuit.improve(mixture, rateHz, true);
        return IntStream.range(0, mixture.size())
                .filter(unit ->
                        Waves.median(Train.intervals(judged.get(unit).firings().times()))
                                > SHORTEST_INTERVAL_S * rateHz)
                .mapToObj(unit ->
                        judged.get(unit).at(Firings.at(mixture.train(unit).samples())))
                .toList();
    }

    /** A faint, irregular train has had its round. It is background, and costs as much time as a unit. */
    private static void dropHopeless(Mixture mixture) {
        List<Candidate> candidates = candidates(mixture);
        for (int unit = mixture.size() - 1; unit >= 0; unit--) {
            if (candidates.get(unit).confidence() < HOPELESS
                    && candidates.get(unit).separation() < FAINT) {
                mixture.remove(unit);
            }
        }
    }

    private static List<Candidate> candidates(Mixture mixture) {
        return IntStream.range(0, mixture.size())
                .mapToObj(unit -> new Candidate(
                        Firings.at(mixture.train(unit).samples()),
                        Math.sqrt(Math.max(0, Curation.strength(mixture, unit))),
                        mixture.train(unit).regularity()))
                .toList();
    }

    private Mixture whitened(List<Train> trains) {
        return Mixture.fit(whitener(trains).apply(signal), length, trains, 2);
    }

    private Whitener whitener(List<Train> trains) {
        return new Whitener(
                calmed(Mixture.fit(Waves.copy(signal), length, trains, 3).residual()), signal);
    }

    /** Turns down the loud moments, which are potentials still to be found or artefacts rather than background. */
    private double[][] calmed(double[][] residual) {
        int reach = length / 12;
        double[] power = Waves.smooth(Waves.smooth(Waves.power(residual), reach), reach);
        double loud = LOUD * Waves.median(power);
        for (int t = 0; t < power.length; t++) {
            if (power[t] > loud) {
                for (double[] row : residual) {
                    row[t] *= Math.sqrt(loud / power[t]);
                }
            }
        }
        return residual;
    }

    private void settle(Mixture mixture, boolean rhythmic) {
        mixture.denoise();
        Pursuit.improve(mixture, rateHz, rhythmic);
        mixture.refit(1);
        Curation curation = new Curation(mixture, rateHz);
        curation.prune();
        curation.merge();
    }

    /** Moves each train to the middle of its template's energy. */
    private static List<Train> centred(Mixture mixture) {
        List<Train> trains = new ArrayList<>();
        int last = mixture.residual()[0].length * Train.TICKS_PER_SAMPLE;
        for (int unit = 0; unit < mixture.size(); unit++) {
            Train train = mixture.train(unit);
            double[][] clean = Mixture.denoised(mixture.template(unit), train.size());
            int shift = new Component(clean, Firings.at()).offCentre() * Train.TICKS_PER_SAMPLE;
            trains.add(Train.of(Arrays.stream(train.shifted(shift).ticks()).filter(tick -> tick < last)));
        }
        return trains;
    }
}
