package myobench.system.decomposer.trains;

/** A unit as one search saw it. {@code terms} and {@code origin} are those of its {@link Track}. */
public record Sighting(Candidate candidate, int terms, int origin) {
    public Track track() {
        return new Track(candidate.firings().train(), terms, origin);
    }
}
