package myobench.system.decomposer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.signals.Block;
import myobench.signals.Samples;

/** The grids of one file, checked for decomposition. Each is decomposed by itself. */
public final class Grids {
    private final String name;
    private final int channels;
    private final List<Recording> grids;
    private final List<String> faults = new ArrayList<>();

    /**
     * @param name what messages call the signal
     * @param startS the time of the first sample in its file
     * @param wiring of the first grid; if the signal has a multiple of its channels, the others follow
     */
    public Grids(String name, Samples samples, double rateHz, double startS, Wiring wiring, Derivation derivation) {
        this.name = name;
        channels = samples.channels();
        check(samples, rateHz, wiring, derivation);
        BitSet broken = screen(samples, wiring);
        Decomposition.Span span = new Decomposition.Span(rateHz, startS, samples.samples() / rateHz);
        grids = IntStream.range(0, channels / wiring.width())
                .mapToObj(
                        grid -> new Recording(samples, span, wiring.shifted(grid * wiring.width()), derivation, broken))
                .toList();
        if (grids.stream().noneMatch(Grids::hasSignal)) {
            throw new BadInputException(name + ": every channel is flat or holds NaN"
                    + (faults.isEmpty() ? " once differenced" : " (" + faults.get(0) + ")") + "; expected a signal");
        }
    }

    /** A signal in memory, whose channels fill one whole column after another. */
    public static Grids of(String name, Block block, double rateHz, Electrodes electrodes) {
        return new Grids(name, Samples.of(block), rateHz, 0, Wiring.inOrder(electrodes), Derivation.NONE);
    }

    /** The places of each grid, once differences are taken. */
    public Electrodes electrodes() {
        return grids.get(0).electrodes();
    }

    /** Finds at most {@code units} units in each grid, or as many as can be trusted. */
    public Decomposition decompose(Decomposer decomposer, OptionalInt units) {
        return decompose(decomposer, Request.of(units));
    }

    public Decomposition decompose(Decomposer decomposer, Request request) {
        double durationS = grids.get(0).durationS();
        if (durationS < decomposer.shortestS()) {
            throw new BadInputException(name + ": is too short at " + Numbers.rounded(durationS, 3) + " s; the "
                    + decomposer.name() + " method needs at least " + Numbers.plain(decomposer.shortestS()) + " s");
        }
        List<String> warnings = new ArrayList<>();
        faults.forEach(fault -> warnings.add(fault + " and is left out"));
        List<Recording> parts = grids.stream()
                .flatMap(grid -> decomposer.partsUnrelatedChannels() ? Unrelated.parts(grid).stream() : Stream.of(grid))
                .toList();
        if (parts.size() > grids.size()) {
            warnings.add("its channels fall into " + parts.size()
                    + " groups that share no signal, and each is decomposed as a grid of its own");
        }
        Merger merger = new Merger(parts, request);
        for (Request.Given unit : request.earlier()) {
            if (!decomposer.follows(durationS)) {
                throw new BadInputException(
                        name + ": units can be followed only by the grid and dvca methods, in 1 s or more");
            }
            if (unit.waveshapes().length != merger.channels()) {
                throw new BadInputException(
                        name + ": gives " + merger.channels() + " channels, but the units to follow have "
                                + unit.waveshapes().length + "; expected the same channels, layout and derivation");
            }
        }
        for (Recording part : parts) {
            if (hasSignal(part)) {
                merger.add(part, decomposer.decompose(part.asked(request.on(merger.rows(part))), request.units()));
            }
        }
        Decomposition result = merger.result();
        warnings.addAll(result.warnings());
        return result.withWarnings(
                warnings.stream().map(warning -> name + ": " + warning).toList());
    }

    private void check(Samples samples, double rateHz, Wiring wiring, Derivation derivation) {
        Electrodes electrodes = wiring.electrodes();
        if (channels % wiring.width() != 0) {
            throw new BadInputException(name + ": has " + channels + " channels, but a grid of " + electrodes.rows()
                    + "x" + electrodes.columns() + " has " + wiring.width()
                    + "; correct --grid or --layout, or choose the grids' channels with --channels");
        }
        if (rateHz < Recording.LOWEST_RATE_HZ) {
            throw new BadInputException(name + ": is sampled at " + Numbers.plain(rateHz)
                    + " Hz; decomposition needs at least " + Numbers.plain(Recording.LOWEST_RATE_HZ) + " Hz");
        }
        if (samples.samples() < 2 || samples.samples() > Integer.MAX_VALUE) {
            throw new BadInputException(name + ": is too " + (samples.samples() < 2 ? "short" : "long") + "; it has "
                    + samples.samples() + " samples");
        }
        if (electrodes.rows() <= derivation.order()) {
            throw new BadInputException(name + ": the " + Names.of(derivation) + " differential needs at least "
                    + (derivation.order() + 1) + " channels in a line, found " + electrodes.rows());
        }
    }

    /** The channels that hold nothing of use. Those that lie on a grid are named among the faults. */
    private BitSet screen(Samples samples, Wiring wiring) {
        double[] first = samples.read(0, 1).values();
        boolean[] varies = new boolean[channels];
        Map<Integer, String> holes = new HashMap<>();
        for (long from = 0; from < samples.samples(); from += Recording.PIECE) {
            Block block = samples.read(from, (int) Math.min(Recording.PIECE, samples.samples() - from));
            for (int t = 0, count = block.samples(); t < count; t++) {
                for (int c = 0; c < channels; c++) {
                    double value = block.get(t, c);
                    varies[c] |= value != first[c];
                    if (!Double.isFinite(value) && !holes.containsKey(c)) {
                        holes.put(c, "is " + value + " at sample " + (from + t + 1));
                    }
                }
            }
        }
        BitSet broken = new BitSet();
        for (int c = 0; c < channels; c++) {
            int own = c % wiring.width();
            broken.set(c, holes.containsKey(c) || !varies[c]);
            if (broken.get(c) && Arrays.stream(wiring.channels()).anyMatch(wired -> wired == own)) {
                faults.add("channel " + (c + 1) + " " + holes.getOrDefault(c, "is flat"));
            }
        }
        return broken;
    }

    private static boolean hasSignal(Recording grid) {
        return IntStream.iterate(0, from -> from < grid.samples(), from -> from + Recording.PIECE)
                .mapToObj(from -> grid.read(from, Math.min(grid.samples(), from + Recording.PIECE)))
                .anyMatch(piece -> !Arrays.stream(piece.channels()).allMatch(Derivation::isMissing));
    }
}
