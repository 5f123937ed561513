package myobench.scoring.units;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import myobench.documents.Json;

/**
 * The true and found units of one recording, paired one to one.
 *
 * @param pairs the best first
 * @param missed true units with no partner at an agreement of 0.5
 * @param invented found units that reach 0.5 with no true unit
 * @param duplicates found units that reach 0.5 only with a unit that has a better partner
 */
public record Pairing(
        List<ScoredUnit> truth,
        List<ScoredUnit> found,
        List<Pair> pairs,
        List<ScoredUnit> missed,
        List<ScoredUnit> invented,
        List<ScoredUnit> duplicates) {
    /** From this agreement on, two trains count as the same unit. */
    static final double SAME = 0.5;

    /** Weaker likenesses than this arise by chance. */
    private static final double RELATED = 0.2;

    /** A true unit and a found one. An error that cannot be known is NaN. */
    public record Pair(ScoredUnit truth, ScoredUnit found, Agreement firings, double waveshapeError) {
        /** As a share of the true velocity. The direction does not count. */
        public double velocityError() {
            return Math.abs(Math.abs(found.velocityMps() / truth.velocityMps()) - 1);
        }
    }

    private record Link(int truth, int found, Agreement firings) {}

    public static Pairing of(List<ScoredUnit> truth, List<ScoredUnit> found, double toleranceS) {
        List<Link> links = IntStream.range(0, truth.size() * found.size())
                .parallel()
                .mapToObj(i -> link(truth, i / found.size(), found, i % found.size(), toleranceS))
                .filter(link -> link.firings.rate() >= RELATED && (link.firings.matched() > 1 || isSame(link)))
                .sorted(Comparator.comparingDouble(link -> -link.firings.rate()))
                .toList();
        BitSet pairedTruth = new BitSet();
        BitSet pairedFound = new BitSet();
        BitSet recovered = new BitSet();
        BitSet real = new BitSet();
        BitSet first = new BitSet();
        List<Pair> pairs = new ArrayList<>();
        for (Link link : links) {
            real.set(link.found, real.get(link.found) || isSame(link));
            if (!pairedTruth.get(link.truth) && !pairedFound.get(link.found)) {
                pairedTruth.set(link.truth);
                pairedFound.set(link.found);
                recovered.set(link.truth, isSame(link));
                first.set(link.found, isSame(link));
                ScoredUnit own = truth.get(link.truth);
                ScoredUnit other = found.get(link.found);
                double error = own.overlay(other).map(Waveshape.Overlay::error).orElse(Double.NaN);
                pairs.add(new Pair(own, other, link.firings, error));
            }
        }
        List<ScoredUnit> duplicates =
                real.stream().filter(i -> !first.get(i)).mapToObj(found::get).toList();
        return new Pairing(truth, found, pairs, without(truth, recovered), without(found, real), duplicates);
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object();
        ArrayNode listed = json.putArray("pairs");
        for (Pair pair : pairs) {
            listed.addObject()
                    .put("trueUnit", pair.truth.name())
                    .put("foundUnit", pair.found.name())
                    .put("agreement", pair.firings.rate())
                    .put("precision", pair.firings.precision())
                    .put("recall", pair.firings.recall())
                    .put("matched", pair.firings.matched())
                    .put("missed", pair.firings.missed())
                    .put("extra", pair.firings.extra())
                    .put("lagS", pair.firings.lagS())
                    .put("waveshapeError", Json.finite(pair.waveshapeError))
                    .put("velocityError", Json.finite(pair.velocityError()));
        }
        json.set("missed", Json.tree(missed.stream().map(ScoredUnit::name).toList()));
        json.set("invented", Json.tree(invented.stream().map(ScoredUnit::name).toList()));
        json.set(
                "duplicates",
                Json.tree(duplicates.stream().map(ScoredUnit::name).toList()));
        return json;
    }

    private static Link link(List<ScoredUnit> truth, int i, List<ScoredUnit> found, int j, double toleranceS) {
        return new Link(i, j, Agreement.of(truth.get(i).firingsS(), found.get(j).firingsS(), toleranceS));
    }

    private static boolean isSame(Link link) {
        return link.firings.rate() >= SAME;
    }

    private static List<ScoredUnit> without(List<ScoredUnit> units, BitSet dropped) {
        return IntStream.range(0, units.size())
                .filter(i -> !dropped.get(i))
                .mapToObj(units::get)
                .toList();
    }
}
