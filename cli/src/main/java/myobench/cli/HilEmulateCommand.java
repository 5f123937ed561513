package myobench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.documents.Staging;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.bench.Bench;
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

    @Option(names = "--out", paramLabel = "FILE", description = "Write a bench file, as JSON, that leads to both.")
    @Nullable
    Path out;

    @Option(names = "--seconds", paramLabel = "N", description = "How long to run. Default: until Ctrl-C.")
    double seconds = Double.POSITIVE_INFINITY;

    @Mixin
    BenchOptions options = new BenchOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        Bench bench = options.load();
        if (!bench.amplifier().emulated() || bench.amplifier().device().equals("sound")) {
            throw new BadInputException(options.source + ": expected a serial amplifier whose port is emulated");
        } else if (seconds <= 0) {
            throw new BadInputException("--seconds is " + Numbers.plain(seconds) + "; expected more than 0");
        } else if (out != null && Files.exists(Path.of(options.source))) {
            new Inputs(List.of(Path.of(options.source))).protect(out);
        }
        try (EmulatorServer server = new EmulatorServer(bench.emulator())) {
            announce(bench.servedBy(server));
            for (long start = System.nanoTime(); server.running() && System.nanoTime() - start < 1e9 * seconds; ) {
                LockSupport.parkNanos(NAP_NS);
            }
        }
        return Status.DONE;
    }

    private void announce(Bench served) {
        if (out != null) {
            ObjectNode keys = (ObjectNode) Json.tree(served);
            keys.remove("faults");
            try (Staging staging = Staging.beside(out)) {
                staging.write(out.getFileName().toString(), Json.text(keys));
                staging.commit();
            }
        }
        AmplifierSettings amplifier = served.amplifier();
        TextTable table = new TextTable("");
        table.add(amplifier.device(), amplifier.port());
        table.add("generator", served.output().address());
        output.print(
                Json.document()
                        .put("device", amplifier.device())
                        .put("port", amplifier.port())
                        .put("generator", served.output().address()),
                table.text());
        output.flush();
    }
}
