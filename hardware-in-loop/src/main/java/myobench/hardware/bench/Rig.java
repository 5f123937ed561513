package myobench.hardware.bench;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.hardware.amplifier.Amplifier;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Capture;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.emulator.EmulatedLinks;
import myobench.hardware.link.DeviceException;
import myobench.hardware.link.Interruption;
import myobench.hardware.link.Link;
import myobench.hardware.stimulus.GuardedOutput;
import myobench.hardware.stimulus.Output;
import myobench.hardware.stimulus.OutputSettings;
import myobench.hardware.stimulus.Outputs;
import myobench.hardware.stimulus.Wire;
import myobench.hardware.timing.Alignment;
import myobench.hardware.timing.Framing;
import myobench.hardware.timing.SyncPattern;

/** A bench at work. Both devices are connected at once, but the output hears nothing until there is something safe. */
public final class Rig implements AutoCloseable {
    private static final double LEAST_RATE_HZ = 100;
    private static final double LONGEST_PAYLOAD_S = 62;
    private static final double SETTLING_S = 0.5;
    private static final double LATEST_START_S = 2;
    private static final double PATIENCE_WITH_PEOPLE_S = 120;

    private final Bench bench;
    private final Amplifier amplifier;
    private final Output output;

    /** Takes over the amplifier's link. {@code notes} hears what a person has to know or do. */
    public Rig(Bench bench, Link amplifierLink, Supplier<Link> generator, Consumer<String> notes) {
        this.bench = bench;
        amplifier = Amplifier.connect(amplifierLink, bench.amplifier(), bench.inputs());
        try {
            output = Outputs.open(bench.output(), Collections.max(bench.outputs()), outputRateHz(), generator, notes);
        } catch (RuntimeException e) {
            amplifier.close();
            throw e;
        }
    }

    public static Rig open(Bench bench, Consumer<String> notes) {
        AmplifierSettings settings = bench.amplifier();
        if (settings.rateHz() != null && settings.rateHz() < LEAST_RATE_HZ) {
            throw new BadInputException(bench.name() + ": amplifier.rateHz is " + Numbers.plain(settings.rateHz())
                    + "; a bench needs at least " + Numbers.plain(LEAST_RATE_HZ));
        }
        if (settings.emulated()) {
            EmulatedLinks links = new EmulatedLinks(bench.emulator());
            return new Rig(bench, links.amplifier(), links::generator, notes);
        }
        return new Rig(bench, settings.kind().open(settings, bench.inputs()), bench.output()::connectGenerator, notes);
    }

    public Bench bench() {
        return bench;
    }

    public Specification specification() {
        return amplifier.specification();
    }

    public double outputRateHz() {
        return bench.output().rateFor(specification().rateHz());
    }

    /** The generator's answer to *IDN?, once it has played. */
    public Optional<String> generator() {
        return output.identity();
    }

    /** Whether the program itself starts the stimulus, and so knows when it began. */
    public boolean startsItself() {
        return bench.output().kind() != OutputSettings.Kind.WAV;
    }

    /** About a minute, or what the generator's memory holds. */
    public double longestPayloadS() {
        double roomS =
                bench.output().memoryPoints() / outputRateHz() - framing(0).durationS();
        return bench.output().kind() == OutputSettings.Kind.GENERATOR
                ? Math.min(LONGEST_PAYLOAD_S, roomS)
                : LONGEST_PAYLOAD_S;
    }

    /** The peak of an output's test signals: what brings the bench's level to its least attenuated input. */
    public double levelV(int source) {
        return bench.carriers(source).stream()
                .mapToDouble(wire -> bench.levelUv() / wire.uvPerVolt())
                .min()
                .orElse(Math.min(
                        1, Math.min(bench.output().limitV(), bench.output().clipsAtV())));
    }

    /** Why an output may not play this peak, if it may not. */
    public Optional<String> objection(int source, double peakV) {
        return bench.carriers(source).stream()
                .filter(wire -> peakV * wire.uvPerVolt() > rangeUv(wire))
                .findFirst()
                .map(wire -> "puts " + Numbers.rounded(peakV * wire.uvPerVolt(), 4) + " uV on input " + wire.input()
                        + ", which clips at " + Numbers.rounded(rangeUv(wire), 4) + " uV")
                .or(() -> GuardedOutput.objection(bench.output(), peakV));
    }

    /** The highest peak that an output may play. */
    public double mostV(int source) {
        return bench.carriers(source).stream()
                .mapToDouble(wire -> rangeUv(wire) / wire.uvPerVolt())
                .reduce(Math.min(bench.output().limitV(), bench.output().clipsAtV()), Math::min);
    }

    /** Refuses a bench whose own test signals and sync patterns are too loud. */
    public void requireSafeLevel() {
        for (int source : bench.outputs()) {
            objection(source, levelV(source)).ifPresent(why -> {
                throw new BadInputException(bench.name() + ": levelUv of " + Numbers.plain(bench.levelUv()) + " " + why
                        + "; nothing was played. Lower levelUv, or check the wiring's ratio");
            });
        }
    }

    /** Plays payloads of one length, in volts by output, between sync patterns. The output is off afterwards. */
    public Pass play(Map<Integer, double[]> payloadsV) {
        double rateHz = outputRateHz();
        Framing framing = framing(payloadsV.values().iterator().next().length / rateHz);
        double[][] volts = new double[Collections.max(bench.outputs())][0];
        payloadsV.forEach((source, payload) -> volts[source - 1] = framing.around(payload, levelV(source), rateHz));
        List<Integer> driven = payloadsV.keySet().stream()
                .flatMap(source -> bench.carriers(source).stream())
                .map(Wire::input)
                .toList();
        try {
            output.load(volts);
            return record(framing, driven);
        } finally {
            output.stop();
        }
    }

    @Override
    public void close() {
        try (amplifier) {
            output.close();
        }
    }

    private Pass record(Framing framing, List<Integer> driven) {
        double rateHz = specification().rateHz();
        CaptureBuffer tape;
        double playedS;
        double earliest;
        amplifier.discardUnread();
        // On Ctrl-C the program waits until the amplifier has been stopped.
        try (Interruption interruption = Interruption.watch();
                Capture capture = amplifier.start(Long.MAX_VALUE)) {
            capture.endWhen(interruption::requested);
            tape = new CaptureBuffer(capture, specification());
            tape.fillTo(SETTLING_S * rateHz);
            playedS = amplifier.nowS();
            output.play();
            earliest = startsItself() ? tape.size() : awaitPerson(tape, framing.sync(), driven);
            tape.fillTo(earliest + (LATEST_START_S + framing.durationS() * (1 + Framing.MOST_DRIFT)) * rateHz);
        }
        Map<Integer, double[]> signals = new TreeMap<>();
        bench.inputs().forEach(input -> signals.put(input, tape.signal(input)));
        Map<Integer, Alignment> found = new TreeMap<>();
        for (int input : driven) {
            framing.locate(tape.signal(input), rateHz, earliest, earliest + LATEST_START_S * rateHz)
                    .ifPresent(alignment -> found.put(input, alignment));
        }
        return new Pass(
                signals,
                DoubleStream.of(tape.arrivalsS()).map(timeS -> timeS - playedS).toArray(),
                found,
                new Alignment(earliest, rateHz, 0),
                framing.payloadAt(outputRateHz()) / outputRateHz());
    }

    /** Listens until a sync pattern comes, and returns the sample at which that stimulus began. */
    private double awaitPerson(CaptureBuffer tape, SyncPattern sync, List<Integer> driven) {
        double rateHz = specification().rateHz();
        double length = sync.durationS() * rateHz;
        while (tape.size() < PATIENCE_WITH_PEOPLE_S * rateHz) {
            double from = tape.size() - length;
            tape.fillTo(tape.size() + length);
            for (int input : driven) {
                Optional<SyncPattern.Match> match = sync.find(tape.signal(input), rateHz, from, tape.size(), 0);
                if (match.isPresent()) {
                    return match.get().position() - Framing.QUIET_S * rateHz;
                }
            }
        }
        throw new DeviceException(bench.output().address()
                + ": was not heard within two minutes; check the player, its volume and the wiring");
    }

    private double rangeUv(Wire wire) {
        return specification().scaled() ? specification().scale(wire.input()).range() : Double.POSITIVE_INFINITY;
    }

    private Framing framing(double payloadS) {
        return new Framing(SyncPattern.forRate(specification().rateHz()), payloadS);
    }
}
