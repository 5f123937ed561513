package myobench.system.decomposer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Samples;
import myobench.system.math.Waves;

/** The signal of one grid or line of electrodes, which is read in stretches. */
public final class Recording {
    /** Below this, a potential falls between the samples. */
    public static final double LOWEST_RATE_HZ = 500;

    /** Samples that are read at a time. */
    static final int PIECE = 2048;

    private final Samples samples;
    private final Decomposition.Span span;
    private final Wiring wiring;
    private final Derivation derivation;
    private final BitSet broken;
    private Request request = Request.of(OptionalInt.empty());

    /** The {@code broken} channels read as zero. */
    Recording(Samples samples, Decomposition.Span span, Wiring wiring, Derivation derivation, BitSet broken) {
        this.samples = samples;
        this.span = span;
        this.wiring = wiring;
        this.derivation = derivation;
        this.broken = broken;
    }

    public double rateHz() {
        return span.rateHz();
    }

    public int samples() {
        return (int) samples.samples();
    }

    public double durationS() {
        return span.durationS();
    }

    /** The places that are left once differences are taken. */
    public Electrodes electrodes() {
        return wiring.derived(derivation).electrodes();
    }

    /** All of it, in memory. */
    public Stretch whole() {
        return read(0, samples());
    }

    Decomposition.Span span() {
        return span;
    }

    Wiring wiring() {
        return wiring;
    }

    Derivation derivation() {
        return derivation;
    }

    Recording rewired(Wiring other, Derivation differences) {
        return new Recording(samples, span, other, differences, broken);
    }

    /** This grid with the part of a request that concerns it. */
    Recording asked(Request part) {
        Recording asked = rewired(wiring, derivation);
        asked.request = part;
        return asked;
    }

    Request request() {
        return request;
    }

    Stretch read(int from, int to) {
        int[] channels = wiring.channels();
        double[][] places = new double[channels.length][to - from];
        for (int first = from; first < to; first += PIECE) {
            Block block = samples.read(first, Math.min(PIECE, to - first));
            for (int place = 0; place < channels.length; place++) {
                if (channels[place] != Wiring.NONE && !broken.get(channels[place])) {
                    System.arraycopy(block.channel(channels[place]), 0, places[place], first - from, block.samples());
                }
            }
        }
        int rows = wiring.electrodes().rows();
        double[][] derived = IntStream.range(0, wiring.electrodes().columns())
                .mapToObj(column -> Arrays.copyOfRange(places, column * rows, (column + 1) * rows))
                .flatMap(line -> Arrays.stream(derivation.apply(line)))
                .toArray(double[][]::new);
        for (Request.Given unit : request.added()) {
            int length = unit.waveshapes()[0].length;
            for (double firing : unit.firings()) {
                int start = (int) firing - length / 2 - from;
                if (start > -length && start < to - from) {
                    Waves.add(derived, unit.waveshapes(), -start, 1);
                }
            }
        }
        return new Stretch(derived, rateHz(), electrodes(), derivation, from, List.of());
    }
}
