package myobench.hardware.bench;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import myobench.documents.BadKeyException;
import myobench.documents.Binder;
import myobench.documents.Key;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.emulator.Emulator;
import myobench.hardware.emulator.EmulatorServer;
import myobench.hardware.emulator.Faults;
import myobench.hardware.stimulus.OutputSettings;
import myobench.hardware.stimulus.Wire;
import myobench.scoring.Check;
import myobench.scoring.Checks;
import myobench.scoring.Metric;
import myobench.scoring.metrics.BenchMetrics;

/** A bench file: the output, the amplifier, the wiring between them, and the limits. */
public record Bench(
        @Key(fallback = "1", min = 1, max = 1, help = "The version of the bench format.")
        int format,

        @Key(fallback = "bench", help = "The name in reports.")
        String name,

        AmplifierSettings amplifier,
        OutputSettings output,
        @Key(help = "One entry for each input in use.") List<Wire> wiring,

        @Key(fallback = "1000", min = 10, max = 1e6, help = "The peak of the test signals at the amplifier.")
        double levelUv,

        @Key(fallback = "50", min = 50, max = 60, help = "The mains frequency.")
        double mainsHz,

        @Key(help = "Limits for hil validate, by measurement, in place of the defaults; null removes one.")
        Map<String, List<Check>> expect,

        Faults faults) {

    /** The built-in benches, all of them emulated inside the program. */
    public static final List<String> NAMES =
            List.of("emulated-bitalino", "emulated-cyton", "emulated-daisy", "emulated-spikershield", "emulated-sound");

    public Bench {
        List<Integer> inputs = wiring.stream().map(Wire::input).toList();
        int most = amplifier.kind().inputs();
        if (wiring.stream().noneMatch(Wire::carries)) {
            throw new BadKeyException(
                    "wiring", "feeds no input; expected entries such as {input: 1, output: 1, ratio: 1000}");
        } else if (Set.copyOf(inputs).size() < inputs.size()) {
            throw new BadKeyException("wiring", "names an input twice; give each one entry");
        } else if (Collections.max(inputs) > most) {
            throw new BadKeyException(
                    "wiring",
                    "has input " + Collections.max(inputs) + "; expected 1 to " + most + " on a "
                            + amplifier.kind().name());
        } else if (amplifier.emulated() != output.emulated()) {
            throw new BadKeyException(
                    "output.address", "and amplifier.port must both be emulated, with a generator, or neither");
        } else if (!amplifier.emulated() && !faults.equals(Faults.NONE)) {
            throw new BadKeyException("faults", "can be planted only where amplifier.port is emulated");
        }
    }

    /** {@code source} is a built-in name, a bench file or a board file, and each setting is {@code KEY=VALUE}. */
    public static Bench load(String source, List<String> settings) {
        return of(BenchFile.read(source, settings));
    }

    /** From the keys that {@link BenchFile} finds. */
    public static Bench of(Node document) {
        if (ControllerBench.describedBy(document)) {
            throw document.get("amplifier")
                    .error(
                            "is missing; expected one such as {device: cyton, port: /dev/ttyUSB0}. Only hil replay --controller needs none");
        }
        Bench bench = Binder.bind(document, Bench.class);
        try {
            bench.amplifier.kind().check(bench.amplifier);
        } catch (BadKeyException e) {
            throw document.get("amplifier").locate(e);
        }
        List<String> known =
                BenchMetrics.VALIDATION.metrics().stream().map(Metric::name).toList();
        document.get("expect").requireKeys(known);
        if (!Checks.read(document.get("expect"), BenchMetrics.VALIDATION.metrics(), List.of()).all().stream()
                .allMatch(Check::plain)) {
            throw document.get("expect").error("has forShare, but a bench has no subjects");
        }
        return bench;
    }

    public static Bench load(String source, String... settings) {
        return load(source, List.of(settings));
    }

    /** One sentence for {@code myobench list}. */
    public String summary() {
        return "A " + Names.of(output.kind()) + " wired to the " + amplifier.device() + " device, at inputs "
                + inputs().stream().map(String::valueOf).collect(Collectors.joining(", ")) + ".";
    }

    /** The wired inputs, in the order of the wiring. */
    public List<Integer> inputs() {
        return wiring.stream().map(Wire::input).toList();
    }

    /** The outputs that feed an input, in ascending order. */
    public List<Integer> outputs() {
        return wiring.stream()
                .map(Wire::output)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
    }

    /** The wires that bring an output's signal to an input. */
    public List<Wire> carriers(int source) {
        return wiring.stream()
                .filter(wire -> wire.fedBy(source) && wire.carries())
                .toList();
    }

    /** This bench's devices, with its faults. */
    public Emulator emulator() {
        return new Emulator(
                amplifier.kind().emulate(amplifier, inputs()), output.modelOrUsual(), wiring, faults, mainsHz);
    }

    /** The bench as a client of this server sees it. */
    public Bench servedBy(EmulatorServer server) {
        return new Bench(
                format,
                name,
                amplifier.at(server.port()),
                output.at(server.address()),
                wiring,
                levelUv,
                mainsHz,
                expect,
                Faults.NONE);
    }
}
