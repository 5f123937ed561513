package myobench.cli;

import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.hardware.link.Interruption;
import myobench.live.feed.Feed;
import myobench.live.record.Recording;
import myobench.live.view.Reading;
import myobench.live.watch.Watch;
import myobench.live.watch.WatchJson;
import myobench.live.web.WatchServer;
import myobench.signals.Description;
import myobench.signals.stream.ListenAddress;
import myobench.system.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "watch",
        description = "Show a device, a stream, a recording or a scenario live in a browser.",
        footer = {
            "%nWithout --seconds, a file or scenario starts when the page is opened, and the page stays until Ctrl-C.",
            "%nExample: myobench watch --device cyton --port /dev/ttyUSB0%n         myobench watch armband"
        })
final class WatchCommand implements Callable<Integer> {
    private static final long POLL_MS = 20;

    /** Time for an open page to fetch the last picture. */
    private static final long FAREWELL_MS = 700;

    @Parameters(
            arity = "0..1",
            paramLabel = "SOURCE",
            description =
                    "A recording, tcp://HOST:PORT, lsl://NAME, or a scenario for its first test recording; or give"
                            + " --device and --port.")
    @Nullable
    String name;

    @Option(
            names = "--listen",
            paramLabel = "[HOST:]PORT",
            description = "Port 0 takes any free one. Anyone who reaches the host can watch, pause and record."
                    + " Default: ${DEFAULT-VALUE}.")
    String listen = "127.0.0.1:7401";

    @Option(names = "--model", paramLabel = "MODEL", description = "Show the decisions and commands of this model.")
    @Nullable
    Path modelFile;

    @Option(names = "--out", paramLabel = "FILE", description = "Record from the start, to a .bdf or .csv file.")
    @Nullable
    Path out;

    @Option(
            names = "--folder",
            paramLabel = "DIR",
            description = "Where the page's record button puts its files. Default: the current folder.")
    Path folder = Path.of("");

    @Mixin
    SpeedOption speed = new SpeedOption();

    @Mixin
    DeviceOptions device = new DeviceOptions();

    @Mixin
    RecordingOptions recording = new RecordingOptions();

    @Mixin
    ArrayOptions array = new ArrayOptions();

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() throws InterruptedException {
        double multiple = speed.value();
        InetSocketAddress address = ListenAddress.parse(listen);
        Optional<Path> file = Optional.ofNullable(out);
        file.ifPresent(Recording::check);
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder + ": is a file; --folder needs a folder there");
        }
        Optional<Model> model = Optional.ofNullable(modelFile)
                .map(each -> Model.load(each, output.plugins().recognizers()));
        try (LiveInput input = LiveInput.open(name, device, recording, array, scenario);
                Watch watch = new Watch(input.feed(), model, folder);
                WatchServer server = new WatchServer(watch, address);
                Interruption interruption = Interruption.watch()) {
            file.ifPresent(new Inputs(input.files())::protect);
            file.ifPresent(watch.recorder()::start);
            Feed feed = input.feed();
            boolean stays =
                    feed.kind() == Feed.Kind.PLAYBACK && device.durationS().isEmpty();
            output.note("watching " + feed.name() + ", " + feed.layout().describe() + ", at " + server.address()
                    + (stays ? " once that page is opened" : "") + "; Ctrl-C ends it");
            waitUntil(() -> !stays || server.hasViewer() || interruption.requested());
            watch.run(multiple, interruption::requested);
            int status = report(watch, input);
            waitUntil(() -> !stays || status != Status.DONE || interruption.requested());
            Thread.sleep(server.hasViewer() ? FAREWELL_MS : 0);
            return status;
        }
    }

    private static void waitUntil(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(POLL_MS);
        }
    }

    private int report(Watch watch, LiveInput input) {
        for (Recording each : watch.recorder().recordings()) {
            each.remarks().forEach(remark -> output.note(each.file() + ": " + remark));
        }
        Watch.Picture last = watch.present();
        if (last.history().end() > 0 || watch.failures().isEmpty()) {
            output.print(WatchJson.of(watch, last), summary(watch, last) + "\n" + channels(watch, last));
            output.flush();
        }
        if (watch.failures().isEmpty()) {
            input.conclude(output);
        }
        return watch.failures().stream().mapToInt(output::failure).max().orElse(Status.DONE);
    }

    private static String summary(Watch watch, Watch.Picture last) {
        double rateHz = watch.feed().layout().rateHz();
        TextTable table = new TextTable("");
        table.add(
                "samples",
                last.history().end() + ", " + Numbers.fixed(last.history().end() / rateHz, 1) + " s");
        table.add("lost samples", Long.toString(last.history().lostSamples()));
        last.model().ifPresent(model -> table.add("commands", Long.toString(model.commandCount())));
        for (Recording each : watch.recorder().recordings()) {
            table.add("recorded", each.file() + ", " + Numbers.fixed(each.samples() / rateHz, 1) + " s");
        }
        return table.text();
    }

    private static String channels(Watch watch, Watch.Picture last) {
        Description about = watch.feed().description();
        List<Reading> readings = watch.readings(last);
        TextTable table = new TextTable("");
        table.add("channel", "RMS", "state at the end");
        for (int c = 0; c < readings.size(); c++) {
            Reading reading = readings.get(c);
            boolean measured = Double.isFinite(reading.rms());
            Stream<String> states = reading.troubles().isEmpty()
                    ? Stream.of(measured ? "ok" : "too short to tell")
                    : reading.troubles().stream().map(Names::of);
            table.add(
                    about.label(c),
                    measured
                            ? Numbers.rounded(reading.rms(), 3) + " "
                                    + about.units().get(c)
                            : "-",
                    states.collect(Collectors.joining(", ")));
        }
        return table.text();
    }
}
