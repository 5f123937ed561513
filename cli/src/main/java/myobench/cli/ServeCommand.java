package myobench.cli;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.hardware.amplifier.Amplifier;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Capture;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.link.Interruption;
import myobench.scenarios.Cohort;
import myobench.scenarios.Library;
import myobench.scenarios.data.Role;
import myobench.signals.Layout;
import myobench.signals.Source;
import myobench.signals.format.TcpFormat;
import myobench.signals.stream.SignalServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "serve",
        description = "Send a recording, a simulation or a live amplifier over TCP, for clients to read as a file.",
        footer = "%nExample: myobench serve eeg-typing --listen 7400%n         myobench inspect tcp://127.0.0.1:7400")
final class ServeCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "SOURCE",
            description =
                    "A recording, another server, or a scenario for its first test recording; or give --device and --port.")
    @Nullable
    String name;

    @Option(
            names = "--listen",
            paramLabel = "[HOST:]PORT",
            description =
                    "Port 0 takes any free one. Anyone who reaches the host can read the signal. Default: ${DEFAULT-VALUE}.")
    String listen = "127.0.0.1:7400";

    @Option(
            names = "--clients",
            paramLabel = "N",
            description = "Start when so many have connected. Default: ${DEFAULT-VALUE}.")
    int clients = 1;

    @Option(
            names = "--speed",
            paramLabel = "X",
            description = "In multiples of real time; 0 is as fast as the fastest client reads. Default: 1.")
    double speed = 1;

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
        if ((name == null) != device.given()) {
            throw new BadInputException(
                    "give either a SOURCE, or an amplifier with --device and --port; the TCP port is set with --listen");
        }
        if (clients < 1 || clients > SignalServer.MOST_CLIENTS) {
            throw new BadInputException("--clients is " + clients + "; expected 1 to " + SignalServer.MOST_CLIENTS);
        }
        if (!(speed == 0 || speed >= 0.01)) {
            throw new BadInputException("--speed is " + Numbers.plain(speed) + "; expected 0, or 0.01 or more");
        }
        boolean simulated =
                name != null && (Names.find(name, Library.NAMES).isPresent() || name.matches("(?i).*\\.(ya?ml|json)"));
        if (!simulated && !scenario.settings().isEmpty()) {
            throw new BadInputException("--set and --seed are for scenarios; leave them out");
        }
        InetSocketAddress address = SignalServer.place(listen);
        if (name == null) {
            serveAmplifier(address);
            return Status.DONE;
        }
        try (Source source = simulated ? simulation(name) : recording.open(Path.of(name), array);
                SignalServer server = new SignalServer(source.layout(), source.description(), address)) {
            await(server, source.layout());
            print(server, server.serve(source, TcpFormat.isAddress(Path.of(name)) ? Double.POSITIVE_INFINITY : speed));
        }
        return Status.DONE;
    }

    private Source simulation(String source) {
        if (recording.rateHz != null || !recording.channels.isBlank()) {
            throw new BadInputException("--rate and --channels are for recordings; change a scenario with --set");
        }
        return Cohort.of(scenario.load(source)).first(Role.TEST).signal();
    }

    /** A real amplifier sets the pace itself, and an emulated one runs as fast as it is read. */
    private void serveAmplifier(InetSocketAddress address) throws InterruptedException {
        try (Amplifier amplifier = device.connect(recording)) {
            Specification its = amplifier.specification();
            try (SignalServer server = new SignalServer(its.layout(), its.description(), address)) {
                await(server, its.layout());
                try (Interruption interruption = Interruption.watch();
                        Capture capture = device.start(amplifier)) {
                    capture.endWhen(interruption::requested);
                    boolean emulated = AmplifierSettings.EMULATED.equalsIgnoreCase(device.port);
                    print(server, server.serve(capture, emulated ? speed : Double.POSITIVE_INFINITY));
                    if (capture.lostSamples() > 0) {
                        output.note(capture.lostSamples()
                                + " of the amplifier's samples were lost, and held at the last value");
                    }
                    output.flush();
                }
            }
        }
    }

    private void await(SignalServer server, Layout layout) throws InterruptedException {
        output.note("serving " + layout.describe() + " at " + server.address() + " once "
                + (clients == 1 ? "a client has" : clients + " clients have") + " connected");
        server.await(clients);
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
