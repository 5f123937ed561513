package myobench.signals.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.IntToDoubleFunction;
import java.util.zip.GZIPOutputStream;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XdfFormatTest {
    private static final int SIGNAL = 7;
    private static final int MARKERS = 9;

    @TempDir
    Path folder;

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();

    @BeforeEach
    void begin() {
        file.writeBytes("XDF:".getBytes(UTF_8));
        header(MARKERS, "Markers", 0, "string");
        header(SIGNAL, "EMG", 100, "float32");
    }

    @Test
    void lostSamplesKeepTheirPlaceAndMarkersTheirTime() throws IOException {
        samples(SIGNAL, 0, 20, n -> 5 + n / 100.0);
        samples(SIGNAL, 23, 40, n -> 5 + n / 100.0);
        marker(5.3, "grip");
        try (Recordings.FileSource source = open("")) {
            Block read = source.readAll();
            assertThat(read.samples()).isEqualTo(40);
            assertThat(read.get(23, 0)).isEqualTo(23);
            assertThat(source.remarks()).anyMatch(remark -> remark.contains("missing"));
            assertThat(Samples.events(source)).containsExactly("grip@0.3");
        }
    }

    @Test
    void samplesThatComeInBurstsAreNotLost() throws IOException {
        samples(SIGNAL, 0, 400, n -> 5 + Math.floor(n / 10.0) / 10);
        try (Recordings.FileSource source = open("")) {
            assertThat(source.readAll().samples()).isEqualTo(400);
            assertThat(source.columns().remarks()).isEmpty();
        }
    }

    @Test
    void aMarkerMeetsItsSampleThoughTheClockDriftsAndRestarts() throws IOException {
        samples(SIGNAL, 0, 1000, n -> 500 + n / 100.0);
        samples(SIGNAL, 1000, 2000, n -> n / 100.0);
        for (int second = 0; second < 20; second++) {
            double offsetS = (second < 10 ? -500 : 0) + 1e-3 * second + (second == 18 ? 0.5 : 0);
            chunk(
                    4,
                    Bytes.littleEndian(20)
                            .putInt(SIGNAL)
                            .putDouble(second + (second < 10 ? 500 : 0))
                            .putDouble(offsetS));
        }
        marker(15.015, "open");
        try (Source source = open("")) {
            assertThat(source.readAll().samples()).isEqualTo(2000);
            assertThat(Samples.events(source)).containsExactly("open@15");
        }
    }

    @Test
    void aRateThatTheStampsBelieIsPointedOut() throws IOException {
        samples(SIGNAL, 0, 100, n -> n / 50.0);
        try (Recordings.FileSource source = open("")) {
            assertThat(source.columns().remarks()).singleElement().asString().contains("100 Hz", "give 50 Hz");
        }
    }

    @Test
    void theStreamOfEmgIsReadUnlessAnotherIsNamed() throws IOException {
        header(3, "EEG", 500, "float32");
        samples(3, 0, 5, n -> n / 500.0);
        samples(SIGNAL, 0, 5, n -> n / 100.0);
        try (Source emg = open("");
                Source eeg = open("eeg")) {
            assertThat(emg.layout().rateHz()).isEqualTo(100);
            assertThat(eeg.layout().rateHz()).isEqualTo(500);
        }
        assertThatThrownBy(() -> open("ECG")).hasMessageContainingAll("no stream ECG", "(EEG, 1 at 500 Hz)");
    }

    @Test
    void readingGoesOnAtTheBoundaryAfterDamageAndStopsAtACut() throws IOException {
        samples(SIGNAL, 0, 20, n -> n / 100.0);
        file.writeBytes(new byte[] {3, 3, 3});
        chunk(5, Bytes.littleEndian(16).put(HexFormat.of().parseHex("43A546DCCBF5410FB30ED5467383CBE4")));
        samples(SIGNAL, 20, 30, n -> n / 100.0);
        Path packed = folder.resolve("a.xdfz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(Arrays.copyOf(file.toByteArray(), file.size() - 1));
        }
        try (Recordings.FileSource source = Samples.open(packed, "", "")) {
            assertThat(source.readAll().values()).hasSize(29).endsWith(28);
            assertThat(source.columns().remarks()).singleElement().asString().contains("damaged", "read on");
        }
    }

    @Test
    void theSpecificationsExampleHasItsStatedValues() {
        try (Source source = Recordings.open(Samples.real("formats/minimal.xdf"), null, "")) {
            assertThat(source.layout()).isEqualTo(new Layout(10, 3));
            assertThat(source.readAll().values()).hasSize(27).startsWith(192, 255, 238);
            assertThat(Samples.events(source)).hasSize(9).contains("Hello@0.2");
        }
    }

    private Recordings.FileSource open(String stream) throws IOException {
        return Samples.open(Files.write(folder.resolve("a.xdf"), file.toByteArray()), stream, "");
    }

    private void header(int stream, String type, int rateHz, String format) {
        String xml = "<info><name>a</name><type>" + type + "</type><channel_count>1</channel_count><nominal_srate>"
                + rateHz + "</nominal_srate><channel_format>" + format + "</channel_format></info>";
        chunk(2, Bytes.littleEndian(4 + xml.length()).putInt(stream).put(xml.getBytes(UTF_8)));
    }

    /** Each sample's value is its number. */
    private void samples(int stream, int from, int to, IntToDoubleFunction timeS) {
        ByteBuffer content = Bytes.littleEndian(9 + 13 * (to - from));
        content.putInt(stream).put((byte) 4).putInt(to - from);
        for (int n = from; n < to; n++) {
            content.put((byte) 8).putDouble(timeS.applyAsDouble(n)).putFloat(n);
        }
        chunk(3, content);
    }

    private void marker(double timeS, String text) {
        ByteBuffer content = Bytes.littleEndian(17 + text.length()).putInt(MARKERS);
        content.put(new byte[] {1, 1, 8}).putDouble(timeS);
        chunk(3, content.put(new byte[] {1, (byte) text.length()}).put(text.getBytes(UTF_8)));
    }

    private void chunk(int tag, ByteBuffer content) {
        file.writeBytes(Bytes.littleEndian(7)
                .put((byte) 4)
                .putInt(content.capacity() + 2)
                .putShort((short) tag)
                .array());
        file.write(content.array(), content.arrayOffset(), content.capacity());
    }
}
