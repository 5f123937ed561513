package myobench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.hardware.link.Interruption;
import myobench.scenarios.gestures.ModelLog;
import myobench.scoring.files.DecisionFile;
import myobench.signals.Block;
import myobench.signals.Cursor;
import myobench.signals.Segment;
import myobench.signals.Source;
import myobench.signals.format.StreamAddress;
import myobench.system.Decoder;
import myobench.system.model.Command;
import myobench.system.model.Drift;
import myobench.system.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = "recognize",
        description =
                "Stream a recording, or a live amplifier, through a model and print timed commands, or its continuous values.",
        footer = "%nExample: myobench recognize --model arm.json today.csv --rate 1000")
final class RecognizeCommand implements Callable<Integer> {
    @Option(
            names = "--model",
            required = true,
            paramLabel = "MODEL",
            description = "A file from myobench train. Repeat it to run several side by side.")
    List<Path> modelFiles = new ArrayList<>();

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "The recording, tcp://HOST:PORT or lsl://NAME; or give --device and --port.")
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
        boolean live = file == null || StreamAddress.isOne(file);
        List<Listener> listeners =
                modelFiles.stream().map(model -> new Listener(model, live)).toList();
        try (LiveInput input = LiveInput.open(file, device, recording, array);
                Interruption interruption = live ? Interruption.watch() : null) {
            input.feed().endWhen(() -> interruption != null && interruption.requested());
            recognize(listeners, input.feed(), input.feed().name());
            input.conclude(output);
        }
        return Status.DONE;
    }

    private void recognize(List<Listener> listeners, Source source, String name) {
        listeners.forEach(each -> each.model.requireFits(source.layout(), name));
        long samples = new Cursor(source)
                .read(0, Long.MAX_VALUE, block -> listeners.forEach(each -> each.input.accept(block)));
        ObjectNode all = Json.document();
        ArrayNode models = all.putArray("models");
        StringBuilder text = new StringBuilder();
        for (Listener each : listeners) {
            each.decoder.finish();
            Stream.concat(each.drift.warning().stream(), each.drift.offsetWarning().stream())
                    .forEach(warning -> output.note(each.prefix() + name + ": " + warning + "."));
            ObjectNode document = models.addObject().put("model", each.modelFile.toString());
            text.append(
                            listeners.size() == 1
                                    ? ""
                                    : TextTable.printable(each.prefix() + each.model.recognizer()) + "\n")
                    .append(each.describe(
                            document, samples / each.model.layout().rateHz()));
        }
        output.print(listeners.size() == 1 ? Json.document().setAll((ObjectNode) models.get(0)) : all, text.toString());
    }

    /** One model on the stream. */
    private final class Listener {
        final Path modelFile;
        final Model model;
        final Drift drift;
        final ModelLog logger;
        final ValueLog values;
        final Decoder decoder;
        final Consumer<Block> input;
        private final List<Command> commands = new ArrayList<>();

        /** A {@code live} command is shown as it comes, ahead of the table. */
        Listener(Path modelFile, boolean live) {
            this.modelFile = modelFile;
            model = Model.load(modelFile, output.plugins().recognizers());
            drift = model.drift();
            logger = new ModelLog(model, timeS -> timeS);
            values = new ValueLog(model.targets(), line -> {
                if (live) {
                    output.note(prefix() + line);
                }
            });
            decoder = model.start(logger.andThen(values).andThen(model.commands(command -> {
                commands.add(command);
                if (live && !command.label().equals(Segment.REST)) {
                    output.note(prefix() + Numbers.fixed(command.timeS(), 3) + " s: " + command.action());
                }
            })));
            input = drift.watch().andThen(decoder::accept);
        }

        /** Tells several models' lines apart. */
        String prefix() {
            return modelFiles.size() == 1 ? "" : modelFile + ": ";
        }

        /** Fills the document, and returns the table. A command holds until the next one or its unlisted release. */
        String describe(ObjectNode document, double durationS) {
            document.put("recognizer", model.recognizer())
                    .put("durationS", durationS)
                    .put("strangeShare", drift.strangeShare())
                    .put("drifted", drift.warning().isPresent());
            if (!model.targets().isEmpty()) {
                return values.describe(document);
            }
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
            DecisionFile.write(logger.log(), document);
            String count = listed.size() + (listed.size() == 1 ? " command in " : " commands in ")
                    + Numbers.fixed(durationS, 1) + " s\n";
            return (listed.isEmpty() ? "" : table.text()) + count;
        }
    }
}
