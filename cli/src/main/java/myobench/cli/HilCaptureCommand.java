package myobench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.hardware.amplifier.Amplifier;
import myobench.hardware.amplifier.Capture;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.capture.Recorder;
import myobench.hardware.link.Interruption;
import myobench.signals.Layout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "capture",
        description = "Record an amplifier to BDF or CSV. Lost samples hold the last value, and are annotated.",
        footer = {
            "%n--rate and --channels set the amplifier. By default it gives all its channels at its highest rate, and a"
                    + " SpikerShield or sound card its first.",
            "%nExample: myobench hil capture --device cyton --port /dev/ttyUSB0 --seconds 60 --out arm.bdf"
        })
final class HilCaptureCommand implements Callable<Integer> {
    @Option(names = "--out", required = true, paramLabel = "FILE", description = "A .bdf or .csv file.")
    Path out = Path.of("");

    @Option(
            names = "--aux",
            description = "Also record a Cyton's acceleration or a BITalino's digital pins, as further channels.")
    boolean auxiliary;

    @Mixin
    DeviceOptions device = new DeviceOptions();

    @Mixin
    RecordingOptions recording = new RecordingOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() throws InterruptedException {
        if (device.stream().isPresent()) {
            return StreamCapture.run(device, recording, out, output);
        }
        Recorder recorder = new Recorder(out);
        try (Interruption interruption = Interruption.watch();
                Amplifier connected = device.connect(recording)) {
            Amplifier amplifier = auxiliary ? connected.withAuxiliary() : connected;
            if (auxiliary && amplifier.specification().auxiliary().isEmpty()) {
                throw new BadInputException(
                        "--aux: a " + amplifier.specification().model() + " has no auxiliary channels; leave it out");
            }
            try (Capture capture = device.start(amplifier)) {
                capture.endWhen(interruption::requested);
                record(recorder, capture, amplifier.specification());
                print(capture, amplifier.specification());
                output.flush();
                capture.requireMostSamples();
            }
        }
        return Status.DONE;
    }

    private void record(Recorder recorder, Capture capture, Specification amplifier) {
        try (CaptureProgress progress = new CaptureProgress(
                capture.layout(), device.seconds, output.command.commandLine().getErr())) {
            if (TerminalProgress.suitsStderr()) {
                capture.afterEachBatch(() -> progress.update(capture.samples(), capture.lostSamples()));
            }
            recorder.record(capture, amplifier);
        }
        capture.warnings().forEach(warning -> output.note("warning: " + warning));
    }

    private void print(Capture capture, Specification amplifier) {
        double durationS = capture.samples() / amplifier.rateHz();
        ObjectNode document = Json.document()
                .put("file", out.toString())
                .put("amplifier", amplifier.model())
                .put("channels", amplifier.inputs().size())
                .put("unit", amplifier.scales().get(0).unit())
                .put("rateHz", amplifier.rateHz())
                .put("measuredRateHz", Json.finite(capture.measuredRateHz()))
                .put("durationS", durationS)
                .put("samples", capture.samples())
                .put("lostSamples", capture.lostSamples())
                .set("gaps", Json.tree(capture.gaps()));
        document.set("auxiliary", Json.tree(amplifier.auxiliary()));
        document.set("warnings", Json.tree(capture.warnings()));
        TextTable table = new TextTable("");
        table.add("file", out.toString());
        table.add("amplifier", amplifier.model());
        table.add(
                "signal",
                new Layout(amplifier.rateHz(), amplifier.inputs().size()).describe()
                        + (amplifier.scaled() ? ", in uV" : ", in counts"));
        if (!amplifier.auxiliary().isEmpty()) {
            table.add("auxiliary", String.join(", ", amplifier.auxiliary()));
        }
        if (Double.isFinite(capture.measuredRateHz())) {
            table.add("measured rate", Numbers.rounded(capture.measuredRateHz(), 5) + " Hz by this computer's clock");
        }
        table.add("samples", capture.samples() + ", " + Numbers.fixed(durationS, 1) + " s");
        table.add("lost samples", Long.toString(capture.lostSamples()));
        table.add("gaps", Integer.toString(capture.gaps().size()));
        output.print(document, table.text());
    }
}
