package myobench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Node;
import myobench.documents.Numbers;
import myobench.documents.Staging;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.bench.Bench;
import myobench.hardware.bench.BenchFile;
import myobench.hardware.bench.ControllerBench;
import myobench.hardware.emulator.Emulator;
import myobench.hardware.emulator.EmulatorServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "emulate",
        description = "Offer an emulated amplifier on a pseudo-terminal, and its generator on loopback.",
        footer = "%nExample: myobench hil emulate --bench emulated-cyton --fault humUv=20 --out live.json")
final class HilEmulateCommand implements Callable<Integer> {
    private static final long NAP_NS = 50_000_000;

    @Option(
            names = "--bench",
            paramLabel = "BENCH",
            description = "A bench file, or a name from myobench list benches.")
    @Nullable
    String source;

    @Option(
            names = "--device",
            paramLabel = "NAME",
            description = "Or a name from myobench list devices, or a .board.yaml file, with up to 8 inputs wired.")
    @Nullable
    String device;

    @Option(names = "--tcp", description = "Offer the amplifier on a loopback port, and not on a pseudo-terminal.")
    boolean tcp;

    @Option(names = "--out", paramLabel = "FILE", description = "Write a bench file, as JSON, that leads to both.")
    @Nullable
    Path out;

    @Option(names = "--seconds", paramLabel = "N", description = "How long to run. Default: until Ctrl-C.")
    double seconds = Double.POSITIVE_INFINITY;

    @Mixin
    BenchChangeOptions changes = new BenchChangeOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        if ((source == null) == (device == null)) {
            throw new BadInputException("give either --bench or --device");
        }
        String named = source != null ? source : Objects.requireNonNull(device);
        Node keys = source != null
                ? BenchFile.read(named, changes.settings())
                : BenchFile.around(named, changes.settings());
        if (seconds <= 0) {
            throw new BadInputException("--seconds is " + Numbers.plain(seconds) + "; expected more than 0");
        }
        if (ControllerBench.describedBy(keys)) {
            ControllerBench bench = ControllerBench.of(keys);
            requireFit(named, bench.output().emulated(), List.of());
            serve("controller", bench.emulator(), tcp, bench::servedBy);
        } else {
            Bench bench = Bench.of(keys);
            AmplifierSettings amplifier = bench.amplifier();
            requireFit(named, amplifier.emulated() && !amplifier.device().equals("sound"), amplifier.files());
            serve(amplifier.device(), bench.emulator(), tcp || !amplifier.kind().serial(amplifier), bench::servedBy);
        }
        return Status.DONE;
    }

    private void requireFit(String named, boolean emulated, List<Path> boardFiles) {
        if (!emulated) {
            throw new BadInputException(named + ": expected a serial amplifier whose port is emulated");
        } else if (out != null) {
            new Inputs(Stream.concat(Stream.of(Path.of(named)), boardFiles.stream())
                            .filter(Files::exists)
                            .toList())
                    .protect(out);
        }
    }

    /** {@code served} gives the bench as a client of the server sees it. */
    private void serve(String name, Emulator emulator, boolean overTcp, Function<EmulatorServer, Object> served) {
        try (EmulatorServer server = new EmulatorServer(emulator, overTcp)) {
            announce(name, server, (ObjectNode) Json.tree(served.apply(server)));
            for (long start = System.nanoTime(); server.running() && System.nanoTime() - start < 1e9 * seconds; ) {
                LockSupport.parkNanos(NAP_NS);
            }
        }
    }

    private void announce(String name, EmulatorServer server, ObjectNode bench) {
        if (out != null) {
            bench.remove("faults");
            try (Staging staging = Staging.beside(out)) {
                staging.write(out.getFileName().toString(), Json.text(bench));
                staging.commit();
            }
        }
        TextTable table = new TextTable("");
        table.add(name, server.port());
        table.add("generator", server.address());
        output.print(
                Json.document().put("device", name).put("port", server.port()).put("generator", server.address()),
                table.text());
        output.flush();
    }
}
