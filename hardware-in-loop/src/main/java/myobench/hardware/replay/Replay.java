package myobench.hardware.replay;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.bench.Pass;
import myobench.hardware.bench.Rig;
import myobench.hardware.stimulus.GuardedOutput;
import myobench.hardware.stimulus.Wire;
import myobench.hardware.timing.Alignment;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;
import myobench.signals.Spectrum;
import myobench.signals.filter.Resampler;
import org.jspecify.annotations.Nullable;

/**
 * Sends signals through a bench, and gives them back as the amplifier saw them: at their own rate and length, sample for
 * sample in step with the original. Channels take turns at the outputs.
 */
public final class Replay {
    /** With less of the signal's power than this in the amplifier's band, a warning is due. */
    private static final double ENOUGH_IN_BAND = 0.7;

    /** An amplifier's own filters reshape peaks, and can make them higher. */
    private static final double HEADROOM = 0.7;

    /** Sync patterns, margins, pauses and loading, for each pass. */
    private static final double OVERHEAD_S = 8;

    private final Rig rig;
    private final List<Integer> outputs;
    private final ReplayLog log;
    private double scale;

    /** Signals are played at {@code scale} times their size, and scaled back afterwards. */
    public Replay(Rig rig, double scale, Consumer<String> notes) {
        this.rig = rig;
        this.scale = scale;
        outputs = rig.bench().outputs().stream()
                .filter(output -> !rig.bench().carriers(output).isEmpty())
                .toList();
        log = new ReplayLog(rig, notes);
        if (rig.longestPayloadS() < 4 * Pieces.MARGIN_S) {
            throw new BadInputException(
                    rig.bench().name() + ": output.memoryPoints holds too little; lower output.rateHz");
        }
    }

    /** What has been found so far. */
    public ReplayLog log() {
        return log;
    }

    /** Looks through all that will be played, refuses or shrinks it if it is too loud, and warns of a narrow band. */
    public void check(String name, List<Supplier<Source>> signals, boolean shrinkToFit) {
        rig.requireSafeLevel();
        Map<Integer, Double> peaksV = new TreeMap<>();
        double[] power = new double[2];
        for (Supplier<Source> signal : signals) {
            try (Source source = signal.get()) {
                survey(source, peaksV, power);
            }
        }
        double room = peaksV.entrySet().stream()
                .mapToDouble(peak -> rig.mostV(peak.getKey()) / peak.getValue())
                .min()
                .orElse(1);
        double fitting = Double.parseDouble(Numbers.rounded(Math.min(1, HEADROOM * room) * scale, 2));
        if (shrinkToFit) {
            scale = fitting;
        } else {
            peaksV.forEach((output, peakV) -> rig.objection(output, peakV).ifPresent(why -> {
                throw new BadInputException(name + " " + why + "; nothing was played. Give --scale "
                        + Numbers.plain(fitting) + ", or --scale fit");
            }));
        }
        log.surveyed(scale, power[0] / power[1]);
        if (power[0] < ENOUGH_IN_BAND * power[1]) {
            Specification.Band band = band();
            log.warn("the amplifier's band of " + Math.round(band.lowerHz()) + " to " + (long) band.upperHz()
                    + " Hz holds only " + Math.round(100 * power[0] / power[1]) + " % of the signal's power");
        }
    }

    /** About how long the bench needs for a signal. */
    public double playingS(double durationS, int channels) {
        double pieces = Math.ceil(durationS / (rig.longestPayloadS() - 2 * Pieces.MARGIN_S));
        return Math.ceil((double) channels / outputs.size()) * (durationS + pieces * OVERHEAD_S);
    }

    /** Plays the source piece by piece, as the result is read. */
    public Source through(Source source) {
        Layout layout = source.layout();
        Pieces pieces = new Pieces(source, rig.longestPayloadS());
        Resampler out = new Resampler(layout.rateHz() / rig.outputRateHz());
        Resampler back = new Resampler(rig.specification().rateHz() / layout.rateHz());
        return new Source() {
            @Override
            public Layout layout() {
                return layout;
            }

            @Override
            public @Nullable Block next() {
                Pieces.Piece piece = pieces.next();
                return piece == null ? null : play(piece, layout, out, back);
            }

            @Override
            public void close() {
                source.close();
            }
        };
    }

    private Block play(Pieces.Piece piece, Layout layout, Resampler out, Resampler back) {
        Block heard = Block.zeros(piece.samples(), layout.channels());
        int margin = Pieces.margin(layout);
        for (int first = 0; first < layout.channels(); first += outputs.size()) {
            int end = Math.min(layout.channels(), first + outputs.size());
            Map<Integer, double[]> payloadsV = new TreeMap<>();
            for (int c = first; c < end; c++) {
                payloadsV.put(output(c), payloadV(piece, c, layout, out));
            }
            Pass pass = rig.play(payloadsV);
            log.add(
                    pass,
                    IntStream.range(first, end).mapToObj(c -> wire(c).input()).toList());
            for (int c = first; c < end; c++) {
                int input = wire(c).input();
                double[] values = back.read(
                        pass.signal(input),
                        pass.sampleAt(input, margin / layout.rateHz()),
                        pass.alignment(input).rateHz() / layout.rateHz(),
                        piece.samples());
                double toUv = uvPerUnit(pass, c) / scale;
                for (int i = 0; i < values.length; i++) {
                    heard.values()[i * layout.channels() + c] = toUv * values[i];
                }
            }
        }
        log.compare(piece.padded().slice(margin, margin + piece.samples()), heard, layout.rateHz());
        return heard;
    }

    private void survey(Source source, Map<Integer, Double> peaksV, double[] power) {
        Layout layout = source.layout();
        Pieces pieces = new Pieces(source, rig.longestPayloadS());
        Resampler out = new Resampler(layout.rateHz() / rig.outputRateHz());
        for (Pieces.Piece piece = pieces.next(); piece != null; piece = pieces.next()) {
            for (int c = 0; c < layout.channels(); c++) {
                peaksV.merge(output(c), GuardedOutput.peak(payloadV(piece, c, layout, out)), Math::max);
            }
            Spectrum spectrum = Spectrum.of(piece.padded(), layout.rateHz(), (int) layout.rateHz());
            power[0] += piece.samples() * spectrum.power(band().lowerHz(), band().upperHz());
            power[1] += piece.samples() * spectrum.power(0, layout.rateHz());
        }
    }

    private double[] payloadV(Pieces.Piece piece, int channel, Layout layout, Resampler resampler) {
        return Pieces.payload(
                piece.padded().channel(channel),
                layout.rateHz(),
                resampler,
                rig.outputRateHz(),
                scale / wire(channel).uvPerVolt());
    }

    /** An amplifier with no known scale is scaled by the size at which the sync pattern came out. */
    private double uvPerUnit(Pass pass, int channel) {
        Alignment own = pass.found().get(wire(channel).input());
        return rig.specification().scaled() || own == null
                ? 1
                : rig.levelV(output(channel)) * wire(channel).uvPerVolt() / Math.abs(own.syncAmplitude());
    }

    /** The published band, as far as the sample rate carries it. */
    private Specification.Band band() {
        double highestHz = rig.specification().rateHz() / 2;
        Specification.Band published = rig.specification().band();
        return published == null
                ? new Specification.Band(0, highestHz)
                : new Specification.Band(published.lowerHz(), Math.min(highestHz, published.upperHz()));
    }

    private int output(int channel) {
        return outputs.get(channel % outputs.size());
    }

    /** An output that feeds several inputs uses them in rotation. */
    private Wire wire(int channel) {
        List<Wire> carriers = rig.bench().carriers(output(channel));
        return carriers.get((channel / outputs.size()) % carriers.size());
    }
}
