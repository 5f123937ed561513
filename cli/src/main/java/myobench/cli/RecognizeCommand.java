package myobench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.hardware.amplifier.Amplifier;
import myobench.hardware.amplifier.Capture;
import myobench.hardware.link.Interruption;
import myobench.signals.Cursor;
import myobench.signals.Segment;
import myobench.signals.Source;
import myobench.system.Command;
import myobench.system.Decoder;
import myobench.system.Drift;
import myobench.system.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = "recognize",
        description = "Stream a recording, or a live amplifier, through a model and print timed commands.",
        footer = "%nExample: myobench recognize --model arm.json today.csv --rate 1000")
final class RecognizeCommand implements Callable<Integer> {
    @Option(names = "--model", required = true, paramLabel = "MODEL", description = "A file from myobench train.")
    Path modelFile = Path.of("");

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The recording; or give --device and --port.")
    @Nullable
    Path file;

    @Mixin
    DeviceOptions device = new DeviceOptions();

    @Mixin
    RecordingOptions recording = new RecordingOptions();

    @Mixin
    ArrayOptions array = new ArrayOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        if ((file == null) != device.given()) {
            throw new BadInputException("give either a FILE, or an amplifier with --device and --port");
        }
        Model model = Model.load(modelFile);
        if (file != null) {
            try (Source source = recording.open(file, array)) {
                recognize(model, source, file.toString(), command -> {});
            }
            return Status.DONE;
        }
        try (Interruption interruption = Interruption.watch();
                Amplifier amplifier = device.connect(recording);
                Capture capture = device.start(amplifier)) {
            capture.endWhen(interruption::requested);
            recognize(model, capture, "the " + amplifier.specification().model(), this::announce);
            if (capture.lostSamples() > 0) {
                output.note(capture.lostSamples() + " samples were lost, and held at the last value");
            }
            output.flush();
        }
        return Status.DONE;
    }

    private void recognize(Model model, Source source, String name, Consumer<Command> listener) {
        model.requireFits(source.layout(), name);
        List<Command> commands = new ArrayList<>();
        Drift drift = model.drift();
        Decoder decoder = model.start(model.commands(listener.andThen(commands::add)));
        long samples = new Cursor(source).read(0, Long.MAX_VALUE, drift.watch().andThen(decoder::accept));
        decoder.finish();
        drift.warning().ifPresent(warning -> output.note(name + ": " + warning + "."));
        print(model, commands, drift, samples / model.layout().rateHz());
    }

    /** A live command is shown as it comes, ahead of the table. */
    private void announce(Command command) {
        if (!command.label().equals(Segment.REST)) {
            output.note(Numbers.fixed(command.timeS(), 3) + " s: " + command.action());
        }
    }

    /** A command holds until the next one or its release, which is not listed itself. */
    private void print(Model model, List<Command> commands, Drift drift, double durationS) {
        ObjectNode document =
                Json.document().put("recognizer", model.recognizer()).put("durationS", durationS);
        document.put("strangeShare", drift.strangeShare())
                .put("drifted", drift.warning().isPresent());
        ArrayNode listed = document.putArray("commands");
        TextTable table = new TextTable("");
        table.add("time (s)", "end (s)", "command");
        for (int i = 0; i < commands.size(); i++) {
            Command command = commands.get(i);
            if (!command.label().equals(Segment.REST)) {
                double endS = i + 1 < commands.size() ? commands.get(i + 1).timeS() : durationS;
                listed.addObject()
                        .put("timeS", command.timeS())
                        .put("label", command.label())
                        .put("endS", endS)
                        .put("aboutS", command.aboutS())
                        .put("action", command.action());
                table.add(Numbers.fixed(command.timeS(), 3), Numbers.fixed(endS, 3), command.action());
            }
        }
        String count = listed.size() + (listed.size() == 1 ? " command in " : " commands in ")
                + Numbers.fixed(durationS, 1) + " s\n";
        output.print(document, (listed.isEmpty() ? "" : table.text()) + count);
    }
}
