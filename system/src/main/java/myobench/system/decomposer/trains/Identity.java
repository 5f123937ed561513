package myobench.system.decomposer.trains;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Keeps the names of known units on the right trains. The template of a silent unit may catch the firings of a similar
 * one and turn into that unit's, and a unit that was lost may be found again as a new one.
 */
final class Identity {
    /** A known unit is still the same if its template keeps this correlation, and its size within this factor. */
    private static final double SAME_SHAPE = 0.75;

    private static final double SAME_SIZE = 1.5;

    /** A new train takes the name of an absent unit from this correlation on. */
    private static final double FOUND_AGAIN = 0.85;

    /** The train's firings lie {@code lag} ticks after those that the known template would mark. */
    private record Likeness(int unit, double correlation, int lag) {}

    private final Mixture mixture;
    private final List<Template> known;

    Identity(Views.White view) {
        mixture = view.mixture();
        known = view.known();
    }

    /** A unit's track, which loses its name if it is no longer that unit. */
    Track checked(int unit) {
        Track track = mixture.track(unit);
        return track.isKnown() && likeness(unit, track.origin()).correlation < SAME_SHAPE ? track.unnamed() : track;
    }

    /** The tracks of all units in their order, and then an empty one for each {@code named} origin that has none. */
    List<Track> tracks(IntPredicate named) {
        List<Track> tracks = new ArrayList<>(
                IntStream.range(0, mixture.size()).mapToObj(this::checked).toList());
        IntStream.range(0, known.size()).filter(named).forEach(origin -> {
            OptionalInt holder = IntStream.range(0, mixture.size())
                    .filter(unit -> tracks.get(unit).origin() == origin)
                    .findFirst();
            if (holder.isEmpty() || tracks.get(holder.getAsInt()).isScant()) {
                Optional<Likeness> heir = IntStream.range(0, mixture.size())
                        .filter(unit ->
                                !tracks.get(unit).isKnown() && !tracks.get(unit).isScant())
                        .mapToObj(unit -> likeness(unit, origin))
                        .filter(likeness -> likeness.correlation > FOUND_AGAIN)
                        .max(Comparator.comparingDouble(Likeness::correlation));
                if (heir.isPresent()) {
                    Track track = tracks.get(heir.get().unit);
                    holder.ifPresent(unit -> tracks.set(unit, tracks.get(unit).unnamed()));
                    tracks.set(
                            heir.get().unit, new Track(track.train().shifted(-heir.get().lag), track.terms(), origin));
                } else if (holder.isEmpty()) {
                    tracks.add(Track.sought(origin));
                }
            }
        });
        return tracks;
    }

    /** At the start, the middle or the end, whichever is closest. The correlation is zero if the sizes differ. */
    private Likeness likeness(int unit, int origin) {
        Template template = mixture.isHeld(unit)
                ? mixture.template(unit)
                : mixture.template(unit).denoised(mixture.train(unit).size());
        int samples = mixture.residual().samples();
        return IntStream.of(0, samples / 2, samples)
                .limit(template.terms().size() == 1 ? 1 : 3)
                .mapToObj(sample -> {
                    Overlaps overlaps = new Overlaps(List.of(known.get(origin).mean(), template.at(sample)));
                    double before = Math.sqrt(overlaps.energy(0));
                    double now = Math.sqrt(overlaps.energy(1));
                    int lag = overlaps.bestLag(0, 1);
                    boolean sameSize = Math.max(before, now) < SAME_SIZE * Math.min(before, now);
                    return new Likeness(unit, sameSize ? overlaps.product(0, 1, lag) / (before * now) : 0, lag);
                })
                .max(Comparator.comparingDouble(Likeness::correlation))
                .orElseThrow();
    }
}
