package myobench.cli;

import myobench.documents.Node;
import myobench.hardware.bench.Bench;
import myobench.hardware.bench.BenchFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of every command that takes a bench. */
final class BenchOptions {
    @Option(
            names = "--bench",
            required = true,
            paramLabel = "BENCH",
            description = "A bench file, a name from myobench list benches, or a .board.yaml file to emulate.")
    String source = "";

    @Mixin
    BenchChangeOptions changes = new BenchChangeOptions();

    Node keys() {
        return BenchFile.read(source, changes.settings());
    }

    Bench load() {
        return Bench.of(keys());
    }
}
