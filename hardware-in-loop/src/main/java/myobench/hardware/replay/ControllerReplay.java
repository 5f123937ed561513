package myobench.hardware.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.hardware.bench.ControllerBench;
import myobench.hardware.emulator.EmulatedLinks;
import myobench.hardware.link.Link;
import myobench.hardware.stimulus.GuardedOutput;
import myobench.hardware.stimulus.Output;
import myobench.hardware.stimulus.OutputSettings;
import myobench.hardware.stimulus.Outputs;
import myobench.hardware.stimulus.Wire;
import myobench.signals.Block;
import myobench.signals.Source;
import myobench.signals.filter.Resampler;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Plays signals into the electrode inputs of a finished controller, and times its commands from the trigger. Their
 * latency so includes its amplifier, its firmware and its link.
 */
public final class ControllerReplay implements AutoCloseable {
    /** The controller is given this long to settle after the output is switched on, and to answer after the signal. */
    private static final double PAUSE_S = 1;

    /** A signal that is too long for the output is cut in the middle of its quietest stretch of this length. */
    private static final double QUIET_S = 1;

    private static final double SHORTEST_PIECE_S = 4;
    private static final double LONGEST_SOUND_S = 600;

    /** A trigger that takes longer than this is worth a warning. */
    private static final double PROMPT_TRIGGER_S = 0.025;

    private final ControllerBench bench;
    private final List<Wire> wires;
    private final double outputRateHz;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final int outputs;
    private final double scale;
    private final CommandSource device;
    private final Output output;
    private double slowestTriggerS;

    /**
     * Looks through all signals, refuses them if they are too loud, and then connects.
     *
     * @param asked the share of their size at which they are played; null for as large as fits, up to their own size
     * @param listener opens the controller's link. It is given that of the emulated one, if the bench is emulated
     */
    public ControllerReplay(
            ControllerBench bench,
            String name,
            List<Supplier<Source>> signals,
            @Nullable Double asked,
            Function<Optional<Link>, CommandSource> listener) {
        this.bench = bench;
        try (Source first = signals.get(0).get()) {
            wires = bench.wires(name, first.layout().channels());
            outputRateHz = bench.output().rateFor(first.layout().rateHz());
        }
        if (longestS() < SHORTEST_PIECE_S) {
            throw new BadInputException(bench.name() + ": output.memoryPoints holds too little; lower output.rateHz");
        }
        outputs = wires.stream().mapToInt(ControllerReplay::output).max().orElseThrow();
        scale = safeScale(name, signals, asked);
        Optional<EmulatedLinks> emulated =
                bench.output().emulated() ? Optional.of(new EmulatedLinks(bench.emulator())) : Optional.empty();
        device = listener.apply(emulated.map(EmulatedLinks::amplifier));
        try {
            output = Outputs.open(
                    bench.output(),
                    outputs,
                    outputRateHz,
                    () -> emulated.map(EmulatedLinks::generator).orElseGet(bench.output()::connectGenerator),
                    note -> {});
        } catch (RuntimeException e) {
            device.close();
            throw e;
        }
        if (bench.output().kind() == OutputSettings.Kind.SOUND) {
            warnings.add("latency includes the sound card's own delay, which is not known");
        }
    }

    /** The share of their size at which signals are played. */
    public double scale() {
        return scale;
    }

    /** The generator's answer to *IDN?, if one played. */
    public Optional<String> generator() {
        return output.identity();
    }

    /** The longest that the order to play took. A latency may be too high by as much. */
    public double slowestTriggerMs() {
        return 1000 * slowestTriggerS;
    }

    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (slowestTriggerS > PROMPT_TRIGGER_S) {
            all.add("triggering took up to " + Math.round(slowestTriggerMs())
                    + " ms, so a latency may be too high by as much");
        }
        return all;
    }

    /** Plays a signal in microvolts. The times of the commands count from its first sample. */
    public List<CommandSource.Heard> play(Block signal, double rateHz) {
        List<CommandSource.Heard> commands = new ArrayList<>();
        for (int from = 0; from < signal.samples(); ) {
            int to = cut(signal, from, rateHz);
            double startS = from / rateHz;
            playPiece(signal.slice(from, to), rateHz)
                    .forEach(each -> commands.add(new CommandSource.Heard(each.label(), startS + each.atS())));
            if (to < signal.samples()) {
                warnings.add("a recording of over " + (long) longestS()
                        + " s is played in pieces, with a pause where it is quietest");
            }
            from = to;
        }
        commands.sort(Comparator.comparingDouble(CommandSource.Heard::atS));
        return commands;
    }

    @Override
    public void close() {
        try (device) {
            output.close();
        }
    }

    private List<CommandSource.Heard> playPiece(Block piece, double rateHz) {
        try {
            output.load(volts(piece, rateHz, scale));
            device.until(device.nowS() + PAUSE_S);
            double triggerS = device.nowS();
            output.play();
            slowestTriggerS = Math.max(slowestTriggerS, device.nowS() - triggerS);
            return device.until(triggerS + piece.samples() / rateHz + PAUSE_S).stream()
                    .filter(each -> each.atS() >= triggerS)
                    .map(each -> new CommandSource.Heard(each.label(), each.atS() - triggerS))
                    .toList();
        } finally {
            output.stop();
        }
    }

    /** Where the piece that starts here ends: with the signal, or at the quietest place in the last half of what fits. */
    private int cut(Block signal, int from, double rateHz) {
        int longest = (int) (longestS() * rateHz);
        if (signal.samples() - from <= longest) {
            return signal.samples();
        }
        int half = (int) (QUIET_S * rateHz / 2);
        int last = Math.min(from + longest, signal.samples() - half);
        return IntStream.iterate(last, at -> at > from + longest / 2, at -> at - Math.max(1, half / 5))
                .boxed()
                .min(Comparator.comparingDouble(
                        at -> StatUtils.sumSq(signal.slice(at - half, at + half).values())))
                .orElse(last);
    }

    private double[][] volts(Block piece, double rateHz, double size) {
        double[][] volts = new double[outputs][0];
        Resampler resampler = new Resampler(rateHz / outputRateHz);
        for (int c = 0; c < wires.size(); c++) {
            Wire wire = wires.get(c);
            volts[output(wire) - 1] =
                    Pieces.payload(piece.channel(c), rateHz, resampler, outputRateHz, size / wire.uvPerVolt());
        }
        return volts;
    }

    private double safeScale(String name, List<Supplier<Source>> signals, @Nullable Double asked) {
        double peakV = 0;
        for (Supplier<Source> signal : signals) {
            try (Source source = signal.get()) {
                if (source.layout().channels() != wires.size()) {
                    throw new BadInputException(
                            name + ": its recordings differ in their channels; a controller has one set");
                }
                for (double[] each : volts(source.readAll(), source.layout().rateHz(), 1)) {
                    peakV = Math.max(peakV, GuardedOutput.peak(each));
                }
            }
        }
        double mostV = Math.min(bench.output().limitV(), bench.output().clipsAtV());
        double fitting = Double.parseDouble(Numbers.rounded(Math.min(1, 0.9 * mostV / peakV), 2));
        double size = Objects.requireNonNullElse(asked, fitting);
        GuardedOutput.objection(bench.output(), size * peakV).ifPresent(why -> {
            throw new BadInputException(name + " " + why + "; nothing was played. Give --scale "
                    + Numbers.plain(fitting) + ", or --scale fit");
        });
        if (size != 1) {
            warnings.add("the controller gets the signals at " + Numbers.plain(size) + " times their size");
        }
        return size;
    }

    private double longestS() {
        return bench.output().kind() == OutputSettings.Kind.GENERATOR
                ? bench.output().memoryPoints() / outputRateHz
                : LONGEST_SOUND_S;
    }

    private static int output(Wire wire) {
        return Objects.requireNonNull(wire.output());
    }
}
