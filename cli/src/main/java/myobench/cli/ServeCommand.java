package myobench.cli;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.hardware.link.Interruption;
import myobench.live.feed.Feed;
import myobench.signals.lsl.LslOutlet;
import myobench.signals.stream.ListenAddress;
import myobench.signals.stream.Pace;
import myobench.signals.stream.SignalServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "serve",
        description = "Send a recording, a simulation or a live amplifier over TCP or Lab Streaming Layer.",
        footer = "%nExample: myobench serve eeg-typing --listen 7400%n         myobench inspect tcp://127.0.0.1:7400")
final class ServeCommand implements Callable<Integer> {
    private static final String USUAL_ADDRESS = "127.0.0.1:7400";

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
            description = "Port 0 takes any free one. Anyone who reaches the host can read the signal. Default: "
                    + USUAL_ADDRESS + ".")
    @Nullable
    String listen;

    @Option(
            names = "--lsl",
            paramLabel = "NAME",
            description = "Send a Lab Streaming Layer stream of this name instead. The local network can read it.")
    @Nullable
    String lslName;

    @Option(
            names = "--lsl-type",
            paramLabel = "TYPE",
            description = "The type of that stream. Default: EEG for a simulated head, and else EMG.")
    @Nullable
    String lslType;

    @Option(
            names = "--clients",
            paramLabel = "N",
            description = "Start when so many have connected; with --lsl, 1 or 0. Default: ${DEFAULT-VALUE}.")
    int clients = 1;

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
        check();
        InetSocketAddress address = ListenAddress.parse(Objects.requireNonNullElse(listen, USUAL_ADDRESS));
        try (LiveInput input = LiveInput.open(name, device, recording, array, scenario)) {
            double pace = input.feed().kind() == Feed.Kind.LIVE ? Pace.OWN : speed.value();
            if (lslName == null) {
                overTcp(input, address, pace);
            } else {
                overLsl(input, lslName, pace);
            }
        }
        return Status.DONE;
    }

    private void check() {
        boolean unpaced = speed.value() == 0;
        if (lslName == null && (clients < 1 || clients > SignalServer.MOST_CLIENTS)) {
            throw new BadInputException("--clients is " + clients + "; expected 1 to " + SignalServer.MOST_CLIENTS);
        } else if (lslName == null && lslType != null) {
            throw new BadInputException("--lsl-type needs --lsl NAME");
        } else if (lslName != null && listen != null) {
            throw new BadInputException("give either --listen or --lsl; liblsl takes its ports from lsl_api.cfg");
        } else if (lslName != null && (clients < 0 || clients > 1)) {
            throw new BadInputException(
                    "--clients is " + clients + "; expected 1, or 0 to start at once: LSL does not count them");
        } else if (lslName != null && unpaced) {
            throw new BadInputException("--speed is 0; expected 0.01 or more: LSL does not wait for a slow client");
        }
    }

    private void overTcp(LiveInput input, InetSocketAddress address, double pace) throws InterruptedException {
        Feed feed = input.feed();
        try (SignalServer server = new SignalServer(feed.layout(), feed.description(), address)) {
            announce(feed, server.address());
            server.await(clients);
            send(input, () -> print(server, server.serve(feed, pace)));
        }
    }

    private void overLsl(LiveInput input, String streamName, double pace) throws InterruptedException {
        Feed feed = input.feed();
        String type = Objects.requireNonNullElse(lslType, input.eeg() ? "EEG" : "EMG");
        try (LslOutlet outlet = new LslOutlet(streamName, type, feed, feed.annotations())) {
            announce(feed, outlet.address());
            if (clients > 0) {
                outlet.awaitClient();
            }
            send(input, () -> {
                long samples = outlet.send(pace);
                output.print(
                        Json.document().put("address", outlet.address()).put("samples", samples),
                        "sent " + samples + " samples, "
                                + Numbers.fixed(samples / feed.layout().rateHz(), 1) + " s\n");
            });
        }
    }

    private interface Sending {
        void run() throws InterruptedException;
    }

    /** Ctrl-C is the proper end of a device or stream, but cuts a recording short, which its clients must notice. */
    private void send(LiveInput input, Sending sending) throws InterruptedException {
        try (Interruption interruption = input.feed().kind() == Feed.Kind.PLAYBACK ? null : Interruption.watch()) {
            input.feed().endWhen(() -> interruption != null && interruption.requested());
            sending.run();
            input.conclude(output);
        }
    }

    private void announce(Feed feed, String address) {
        String who = clients == 1 ? "a client has" : clients + " clients have";
        output.note("serving " + feed.layout().describe() + " at " + address
                + (clients == 0 ? "" : " once " + who + " connected"));
    }

    private void print(SignalServer server, List<SignalServer.Client> served) {
        TextTable table = new TextTable("");
        table.add("client", "samples", "missed", "stayed to the end");
        for (int i = 0; i < served.size(); i++) {
            SignalServer.Client client = served.get(i);
            table.add(
                    Integer.toString(i + 1),
                    Long.toString(client.samples()),
                    Long.toString(client.missedSamples()),
                    client.complete() ? "yes" : "no");
        }
        output.print(Json.document().put("address", server.address()).set("clients", Json.tree(served)), table.text());
    }
}
