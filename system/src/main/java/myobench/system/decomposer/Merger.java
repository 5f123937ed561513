package myobench.system.decomposer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.documents.Numbers;

/** Joins the results of a file's grids, and turns their places into channels and their times into the file's. */
final class Merger {
    private static final int NAMED_ARTEFACTS = 5;

    private final List<Recording> grids;

    /** The channels that are left once differences are taken, in order. Results count these from 1. */
    private final int[] channels;

    private final Map<Recording, Decomposition> results = new LinkedHashMap<>();

    private final List<Integer> earlierIds;

    Merger(List<Recording> grids, Request request) {
        earlierIds = request.earlier().stream().map(Request.Given::id).toList();
        this.grids = grids;
        boolean differenced = grids.get(0).derivation() != Derivation.NONE;
        int[] wired = grids.stream()
                .flatMapToInt(grid -> Arrays.stream(wired(grid)))
                .filter(channel -> channel != Wiring.NONE)
                .sorted()
                .toArray();
        channels = differenced
                ? wired
                : IntStream.rangeClosed(0, wired[wired.length - 1]).toArray();
    }

    int channels() {
        return channels.length;
    }

    void add(Recording grid, Decomposition result) {
        results.put(grid, result);
    }

    /** The units are numbered by grid, and within each from the largest down, after the ids of earlier units. */
    Decomposition result() {
        Decomposition.Span span = grids.get(0).span();
        double energy = results.values().stream()
                .mapToDouble(Decomposition::signalEnergy)
                .sum();
        double[] shares = new double
                [results.values().stream()
                        .mapToInt(each -> each.residualShares().length)
                        .max()
                        .orElseThrow()];
        List<MotorUnit> units = new ArrayList<>();
        List<Artefact> artefacts = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        PrimitiveIterator.OfInt freeIds = IntStream.iterate(earlierIds.stream().reduce(0, Math::max) + 1, id -> id + 1)
                .iterator();
        results.forEach((grid, result) -> {
            int number = grids.indexOf(grid) + 1;
            int[] rows = rows(grid);
            double share = result.signalEnergy() / energy;
            double[] own = result.residualShares();
            Arrays.setAll(shares, i -> shares[i] + share * own[Math.min(i, own.length - 1)]);
            result.units().stream()
                    .sorted(Comparator.comparingDouble(unit -> -unit.amplitudeUv()))
                    .forEach(unit -> units.add(unit.placed(
                            unit.id() > 0 ? unit.id() : freeIds.nextInt(),
                            number,
                            rows,
                            channels.length,
                            span.startS(),
                            share)));
            result.artefacts()
                    .forEach(found -> artefacts.add(new Artefact(
                            span.startS() + found.startS(),
                            span.startS() + found.endS(),
                            found.channels().stream()
                                    .map(place -> rows[place - 1] + 1)
                                    .sorted()
                                    .toList())));
            result.warnings()
                    .forEach(warning -> warnings.add((grids.size() > 1 ? "grid " + number + ": " : "") + warning));
        });
        String lost = earlierIds.stream()
                .filter(id -> units.stream().noneMatch(unit -> unit.id() == id))
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
        if (!lost.isEmpty()) {
            warnings.add("of the earlier units, these were not found again: " + lost);
        }
        List<Artefact> joined = Artefact.joined(artefacts);
        if (!joined.isEmpty()) {
            warnings.add(0, remark(joined));
        }
        return new Decomposition(span, units, shares, energy, excerpt(), joined, warnings);
    }

    /** That of the grid with most units. */
    private Decomposition.Excerpt excerpt() {
        Map.Entry<Recording, Decomposition> best = Collections.max(
                results.entrySet(),
                Comparator.comparingInt(each -> each.getValue().units().size()));
        Decomposition.Excerpt own = best.getValue().excerpt();
        int[] rows = rows(best.getKey());
        return new Decomposition.Excerpt(
                spread(own.signal(), rows, channels.length),
                spread(own.residual(), rows, channels.length),
                best.getKey().span().startS() + own.startS());
    }

    /** A wave with a row for each place, as one with a row for each channel. The other channels are zero. */
    static double[][] spread(double[][] byPlace, int[] rows, int channels) {
        double[][] byChannel = new double[channels][];
        Arrays.fill(byChannel, new double[byPlace[0].length]);
        for (int place = 0; place < rows.length; place++) {
            if (rows[place] >= 0) {
                byChannel[rows[place]] = byPlace[place];
            }
        }
        return byChannel;
    }

    /** For each place of a grid, its index in {@link #channels}, or a negative number. */
    int[] rows(Recording grid) {
        return Arrays.stream(wired(grid))
                .map(channel -> Arrays.binarySearch(channels, channel))
                .toArray();
    }

    private static int[] wired(Recording grid) {
        return grid.wiring().derived(grid.derivation()).channels();
    }

    private static String remark(List<Artefact> artefacts) {
        String some = artefacts.stream()
                .limit(NAMED_ARTEFACTS)
                .map(found -> Numbers.fixed(found.startS(), 2) + " s ("
                        + (found.channels().size() == 1
                                ? "channel " + found.channels().get(0)
                                : found.channels().size() + " channels")
                        + ")")
                .collect(Collectors.joining(", "));
        int more = artefacts.size() - NAMED_ARTEFACTS;
        return "blanked " + (artefacts.size() == 1 ? "an artefact" : artefacts.size() + " artefacts") + " at " + some
                + (more > 0 ? " and " + more + " more" : "");
    }
}
