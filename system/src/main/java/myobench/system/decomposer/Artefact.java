package myobench.system.decomposer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A moment that was blanked on some channels, which count from 1. */
public record Artefact(double startS, double endS, List<Integer> channels) {
    /** In order of time, with those that overlap joined. */
    static List<Artefact> joined(List<Artefact> artefacts) {
        List<Artefact> joined = new ArrayList<>();
        for (Artefact next : artefacts.stream()
                .sorted(Comparator.comparingDouble(Artefact::startS))
                .toList()) {
            boolean overlaps = !joined.isEmpty() && joined.get(joined.size() - 1).endS >= next.startS;
            joined.add(overlaps ? joined.remove(joined.size() - 1).with(next) : next);
        }
        return joined;
    }

    private Artefact with(Artefact later) {
        return new Artefact(
                startS,
                Math.max(endS, later.endS),
                Stream.concat(channels.stream(), later.channels.stream())
                        .distinct()
                        .sorted()
                        .toList());
    }
}
