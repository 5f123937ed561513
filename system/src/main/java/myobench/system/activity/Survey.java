package myobench.system.activity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import myobench.documents.Numbers;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.system.Trial;
import myobench.system.UntrainableException;
import myobench.system.acquisition.Acquisition;
import myobench.system.decomposer.Recording;
import myobench.system.decomposer.dvca.Dvca;
import myobench.system.decomposer.trains.Candidate;
import myobench.system.decomposer.trains.Mixture;
import myobench.system.decomposer.trains.Peeling;
import myobench.system.decomposer.trains.Sighting;
import myobench.system.decomposer.trains.Template;
import myobench.system.decomposer.trains.Track;
import myobench.system.math.Interleaved;
import myobench.system.math.Waves;
import myobench.system.math.Whitener;

/** Decomposes the training trials of each gesture, and makes one detector for each distinct unit. */
final class Survey {
    private static final double TEMPLATE_S = 0.025;
    private static final double SHORTEST_S = 1;
    private static final double LONGEST_S = 12;
    private static final int MOST_UNITS_OF_A_GESTURE = 8;

    /** Templates this alike, found in different gestures, are one unit. */
    private static final double SAME = 0.9;

    private final Layout layout;
    private final int length;
    private final List<Block> gestures;

    Survey(Layout input, Iterable<Trial> trials) {
        layout = Acquisition.output(input);
        if (layout.rateHz() < Recording.LOWEST_RATE_HZ) {
            throw new UntrainableException("motor units need at least " + Numbers.plain(Recording.LOWEST_RATE_HZ)
                    + " Hz, found " + Numbers.plain(layout.rateHz()));
        }
        length = (int) layout.sampleAt(TEMPLATE_S);
        Map<String, Block> joined = new LinkedHashMap<>();
        for (Trial trial : trials) {
            if (!trial.label().equals(Segment.REST)) {
                joined.merge(trial.label(), new Acquisition(input).process(trial.samples()), (a, b) -> {
                    Block both = Block.join(layout.channels(), List.of(a, b));
                    return both.slice(0, (int) Math.min(both.samples(), layout.sampleAt(LONGEST_S)));
                });
            }
        }
        gestures = joined.values().stream()
                .filter(block -> block.samples() >= layout.sampleAt(SHORTEST_S) && Waves.energy(block.values()) > 0)
                .toList();
    }

    /** The mean size of a sample in a gesture. */
    double level() {
        return gestures.stream()
                .flatMapToDouble(block -> Arrays.stream(block.values()))
                .map(Math::abs)
                .average()
                .orElse(0);
    }

    List<Detector> detectors() {
        if (gestures.isEmpty()) {
            return List.of();
        }
        List<Mixture> mixtures = gestures.stream().map(this::decompose).toList();
        Interleaved signal =
                Interleaved.of(Block.join(layout.channels(), gestures).byChannel());
        Interleaved background = signal.copy();
        int at = 0;
        for (Mixture mixture : mixtures) {
            background.write(at, mixture.residual());
            at += mixture.residual().samples();
        }
        Whitener whitener = new Whitener(background, signal);
        List<double[][]> kept = new ArrayList<>();
        for (Mixture mixture : mixtures) {
            for (int unit = 0; unit < mixture.size(); unit++) {
                Template white =
                        Template.steady(whitener.apply(mixture.template(unit).mean()));
                double[][] clean =
                        white.denoised(mixture.train(unit).size()).mean().rows();
                if (Waves.energy(clean) > 0 && kept.stream().noneMatch(other -> likeness(clean, other) > SAME)) {
                    kept.add(clean);
                }
            }
        }
        return kept.stream()
                .map(white -> new Detector(whitener.matchedFilter(white), Waves.energy(white)))
                .toList();
    }

    private Mixture decompose(Block gesture) {
        double[][] signal = gesture.byChannel();
        List<Candidate> found = new Peeling(Waves.scaled(signal, 1 / level()), layout.rateHz(), TEMPLATE_S, List.of())
                .run(Dvca.FINDERS).stream().map(Sighting::candidate).toList();
        List<Track> tracks = Candidate.chosen(found, OptionalInt.empty()).stream()
                .limit(MOST_UNITS_OF_A_GESTURE)
                .map(unit -> Track.of(unit.firings().train()))
                .toList();
        return Mixture.fit(Interleaved.of(signal), length, tracks, 3);
    }

    private double likeness(double[][] a, double[][] b) {
        return IntStream.range(-length / 2, length / 2)
                        .mapToDouble(lag -> Waves.dot(a, b, lag))
                        .max()
                        .orElseThrow()
                / Math.sqrt(Waves.energy(a) * Waves.energy(b));
    }
}
