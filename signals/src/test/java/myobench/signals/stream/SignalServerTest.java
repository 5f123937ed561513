package myobench.signals.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Layout;
import myobench.signals.Source;
import myobench.signals.format.Recordings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class SignalServerTest {
    private static final Layout LAYOUT = new Layout(1000, 64);

    /** Far more bytes than a client's queue and the sockets' buffers hold together. */
    private static final int SAMPLES = 80_000;

    private static SignalServer server(String place) {
        return new SignalServer(LAYOUT, Description.blank(LAYOUT.channels()), ListenAddress.parse(place));
    }

    private static Source client(SignalServer server) {
        return Recordings.open(Path.of(server.address()), null, "64");
    }

    /** Every channel holds the number of the sample. */
    private static FutureTask<List<SignalServer.Client>> count(SignalServer server, int clients, int samples) {
        Block block = Block.zeros(samples, LAYOUT.channels());
        Arrays.setAll(block.values(), i -> Math.floorDiv(i, LAYOUT.channels()));
        FutureTask<List<SignalServer.Client>> serving = new FutureTask<>(() -> {
            server.await(clients);
            return server.serve(Source.of(LAYOUT, block), 0);
        });
        new Thread(serving).start();
        return serving;
    }

    @Test
    void aSlowClientAndAVanishedOneStallNoOther() throws Exception {
        try (SignalServer server = server("0");
                Source quick = client(server);
                Source slow = client(server)) {
            Source vanishing = client(server);
            server.await(3);
            vanishing.close();
            FutureTask<List<SignalServer.Client>> serving = count(server, 0, SAMPLES);
            assertThat(quick.readAll().values())
                    .isEqualTo(IntStream.range(0, SAMPLES).asDoubleStream().toArray());

            double[] late = slow.readAll().values();
            assertThat(late).hasSize(SAMPLES);
            long held = IntStream.range(0, SAMPLES).filter(n -> late[n] != n).count();
            assertThat(held)
                    .isPositive()
                    .isEqualTo(LAYOUT.sampleAt(slow.annotations().stream()
                            .mapToDouble(Annotation::durationS)
                            .sum()));
            assertThat(late[SAMPLES - 1]).isEqualTo(SAMPLES - 1);
            assertThat(serving.get())
                    .startsWith(
                            new SignalServer.Client(SAMPLES, 0, true),
                            new SignalServer.Client(SAMPLES - held, held, true));
            assertThat(serving.get().get(2).complete()).isFalse();
        }
    }

    @Test
    void aPortProbeIsNoClient() throws Exception {
        try (SignalServer server = server("0")) {
            new Socket(
                            InetAddress.getLoopbackAddress(),
                            URI.create(server.address()).getPort())
                    .close();
            client(server).close();
            FutureTask<List<SignalServer.Client>> serving = count(server, 1, 100);
            assertThatThrownBy(() -> serving.get(600, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);
            try (Source client = client(server)) {
                assertThat(client.readAll().values()).hasSize(100).startsWith(0, 1);
            }
            assertThat(serving.get()).containsExactly(new SignalServer.Client(100, 0, true));
        }
    }

    @Test
    void listensOnLoopbackAndNamesAPortInUse() {
        try (SignalServer first = server("0")) {
            assertThat(first.address()).startsWith("tcp://127.0.0.1:");
            String port = first.address().replaceAll(".*:", "");
            assertThatThrownBy(() -> server(port))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageContaining("cannot listen on port " + port);
        }
    }

    @Test
    void aServerThatStopsIsNoEndOfTheSignal() {
        SignalServer server = server("0");
        try (Source client = client(server)) {
            server.close();
            assertThatThrownBy(client::readAll)
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessage(server.address() + ": the server went away after 0 samples");
        }
    }
}
