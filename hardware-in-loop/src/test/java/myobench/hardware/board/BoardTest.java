package myobench.hardware.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.documents.Numbers;
import myobench.documents.TextFiles;
import myobench.hardware.Decoded;
import myobench.hardware.ScriptedLink;
import myobench.hardware.amplifier.Amplifier;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Capture;
import myobench.hardware.amplifier.Firmware;
import myobench.hardware.amplifier.FrameDecoder;
import myobench.hardware.capture.Amplifiers;
import myobench.hardware.emulator.EmulatedLinks;
import myobench.hardware.emulator.Emulator;
import myobench.hardware.emulator.Faults;
import myobench.hardware.link.DeviceException;
import myobench.hardware.link.Link;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Board files against bytes that are written out here, and not by their own emulator. */
class BoardTest {
    private static final String COUNTED = "channels: 1\nframe: {sync: AA 55, values: uint8, counter: ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"olimex, A55A02, 00", "chords, C77C, 01", "chords-r3, C77C, 01"})
    void aShippedBoardReadsItsPublishedFrame(String name, String sync, String last) {
        String frames = IntStream.range(7, 10)
                .mapToObj(counter -> sync + "0" + counter + "0200 03FF" + "00".repeat(8) + last)
                .collect(Collectors.joining());
        String stream = ScriptedLink.bytes(frames);
        ScriptedLink link = name.equals("olimex")
                ? new ScriptedLink(stream, Map.of())
                : new ScriptedLink("", Map.of("START\n", stream));

        try (Capture capture = link.connect(name, List.of()).start(3)) {
            assertThat(capture.readAll().slice(2, 3).values()).containsExactly(512, 1023, 0, 0, 0, 0);
        }
        assertThat(link.heard()).isEqualTo(name.equals("olimex") ? List.of() : List.of("START\n", "STOP\n"));
    }

    @ParameterizedTest
    @CsvSource({
        "int8, FE, -2",
        "uint8, FE, 254",
        "int16le, 01FF, -255",
        "int16be, FF01, -255",
        "uint16le, 01FF, 65281",
        "uint16be, 01FF, 511",
        "int24le, 0100FF, -65535",
        "int24be, 800000, -8388608",
        "uint24le, 0100FF, 16711681",
        "uint24be, 010203, 66051",
        "int32le, FEFFFFFF, -2",
        "int32be, 80000000, -2147483648",
        "uint32le, FEFFFFFF, 4294967294",
        "uint32be, 01020304, 16909060",
        "float32le, 0000C0BF, -1.5",
        "float32be, 3E200000, 0.15625"
    })
    void eachTypeOfValueIsReadAndWritten(String type, String hex, double value) {
        BoardKeys board = board("channels: 1\nframe: {sync: AA 55, values: " + type + "}");
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        board.wireFormat().encode(new double[] {value}, 0, written);

        assertThat(written.toByteArray()).isEqualTo(Decoded.hex("AA55" + hex));
        assertThat(decode(board, ScriptedLink.bytes(("AA55" + hex).repeat(2)))).containsExactly(value, value);
    }

    /** The CRCs have the check values of their catalogue entries. The digits sum to 477. */
    @ParameterizedTest
    @CsvSource({
        "sum8, DD",
        "negated-sum8, 23",
        "xor8, 31",
        "sum16, DD01",
        "crc8, F4",
        "crc8-maxim, A1",
        "crc16-ccitt, 29B1",
        "crc16-xmodem, 31C3",
        "crc16-modbus, 374B",
        "crc32, 2639F4CB",
        "'crc16-ccitt, checksumAs: uint16le', B129",
        "'xor8, checksumFrom: 0', CE"
    })
    void aFrameWithTheWrongChecksumIsALoss(String checksum, String hex) {
        BoardKeys board = board("channels: 9\nframe: {sync: AA 55, values: uint8, checksum: " + checksum + "}");
        String good = ScriptedLink.bytes("AA55") + "123456789" + ScriptedLink.bytes(hex);

        assertThat(decode(board, good.repeat(2) + good.replace("123", "723") + good.repeat(2)))
                .containsExactly(49.0, 49.0, null, 49.0, 49.0);
    }

    @Test
    void aWideCounterCountsALongLossAndSurvivesARestart() {
        List<Double> got = decode(board(COUNTED + "uint16be}"), counted(65534, 65535, 0, 1, 1002, 1003, 1004, 0, 1, 2));

        assertThat(got).hasSize(4 + 1000 + 3 + 1 + 3).endsWith(236.0, null, 0.0, 1.0, 2.0);
    }

    @Test
    void aCounterMayWrapAnywhere() {
        assertThat(decode(board(COUNTED + "uint16be, counterPeriod: 100}"), counted(97, 98, 99, 0, 2, 3)))
                .containsExactly(97.0, 98.0, 99.0, 0.0, null, 2.0, 3.0);
    }

    @Test
    void withNoCounterAFrameCutShortIsALossAndNoValue() {
        BoardKeys board = board("channels: 2\nframe: {sync: AA 55, values: uint8}");

        assertThat(decode(board, ScriptedLink.bytes("55 07 AA550101 AA550202 AA5503 AA550404 AA550505")))
                .containsExactly(1.0, 2.0, null, 4.0, 5.0);
    }

    @Test
    void bareValuesAreTakenAsTheyComeEvenIfTheyAreZero() {
        assertThat(decode(
                        board("channels: 1\nframe: {values: int16le}"), ScriptedLink.bytes("0000 0000 0100 0200 0300")))
                .containsExactly(0.0, 0.0, 1.0, 2.0, 3.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}                          | 9/1 5/2\t5/3, 5/4.5 5                        | 1 2 3 4.5
            {}                          | /a b/emg:1,b:5/emg: 2 b: 5/emg:-3,b:5        | 1 2 -3
            {separator: ","}            | 2,5/1,5/2,5/3,5/Battery low/4,5/# 7/5,5,     | 1 2 3 4 5
            {separator: ","}            | /1,5/2,5/3,5/4/5,5/nan,5/7,x/8,5             | 1 2 3 - 5 - - 8
            {separator: ","}            | /100,5/200,5/300,5/400,5500,5/600,5          | 100 200 300 - - 600
            {separator: ";"}            | /1,5;5/2,5;5/3e2;5                           | 1.5 2.5 300
            {prefix: EMG, skipBefore: 1} | /EMG 9 1 5/IMU 1 2 3/EMG 9 2 5/EMG 9 3 5/IMU 4/EMG 9 4 5 | 1 2 3 4
            {counter: uint8}            | /254 1 5/255 2 5/0 3 5/3 4 5/4 5 5           | 1 2 3 - - 4 5
            {counter: uint8}            | /0 1 5/1 2 5/2 3 5/83 4 5/4 5 5/5 6 5        | 1 2 3 - 5 6
            {checksum: xor8}            | /1,5*28/2,5*2B/3,5*2a/9,5*2A/1,5*28          | 1 2 3 - 1
            """)
    void linesGiveTheirFirstChannelAndTheirLosses(String keys, String text, String expected) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            assertThat(decode(board("channels: 2\nlines: " + keys), text.replace("/", end) + end))
                    .map(value -> value == null ? "-" : Numbers.plain(value))
                    .containsExactly(expected.split(" +", -1));
        }
    }

    @Test
    void thePlottersChannelsAreCountedAndNoLineIsSpentOnThat() {
        Amplifier amplifier = new ScriptedLink("2 3\r\n" + "1 2 3\r\n".repeat(3) + "4 5 6\r\n", Map.of())
                .connect("arduino-plotter", List.of(), "rateHz=100", "zeroCount=1", "uvPerCount=10");

        assertThat(amplifier.start(4).readAll().channel(2)).containsExactly(20, 20, 20, 50);
    }

    @Property(tries = 200, seed = "5")
    void withAChecksumNoDamageGivesAWrongValueAndChunksChangeNothing(@ForAll boolean text, @ForAll long seed) {
        BoardKeys board = board("channels: 3\n" + (text ? "lines: {" : "frame: {sync: AA, values: int16le, ")
                + "counter: uint8, checksum: crc32}");
        Random random = new Random(seed);
        ByteArrayOutputStream clean = new ByteArrayOutputStream();
        IntStream.range(0, 400)
                .forEach(i -> board.wireFormat().encode(new double[] {i, random.nextInt(256), 170}, i, clean));
        ByteArrayOutputStream damaged = new ByteArrayOutputStream();
        for (byte each : clean.toByteArray()) {
            for (int copies = random.nextInt(400) == 0 ? random.nextInt(4) : 1; copies > 0; copies--) {
                damaged.write(random.nextInt(400) == 0 ? random.nextInt() : each);
            }
        }
        List<List<Integer>> got =
                Decoded.of(board.wireFormat().decoder(board, 3), damaged.toByteArray(), () -> 1 + random.nextInt(50));

        assertThat(got)
                .hasSizeGreaterThan(380)
                .isEqualTo(Decoded.of(board.wireFormat().decoder(board, 3), damaged.toByteArray(), damaged::size));
        int first = got.get(0).get(0);
        assertThat(IntStream.range(0, got.size()))
                .allMatch(i -> got.get(i).isEmpty() || got.get(i).get(0) == first + i);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            channels: 6   | channels: 4    | which are 13 bytes from A5 5A 02
            sync: A5 5A 02 | sync: A5 5B 02 | They repeat every 17 bytes
            uint16be      | uint16le       | A5 5A 02 ++
            skipAfter: 1  | end: FF        | It sends
            """)
    void aWrongDescriptionFailsAndShowsTheBytes(String right, String wrong, String message) throws IOException {
        String keys = TextFiles.resource(BoardFiles.class, "olimex.board.yaml").replace(right, wrong);
        Capture capture = olimexReadAs(keys).start(1000);

        assertThatThrownBy(() -> {
                    capture.readAll();
                    capture.requireMostSamples();
                })
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aWrongByteOrderOrRateThatStillGivesFramesIsWarnedOf() throws IOException {
        String keys = TextFiles.resource(BoardFiles.class, "olimex.board.yaml");
        Capture capture = olimexReadAs(
                        keys.replace("bits: 10", "").replace("16be", "16le").replace("rateHz: 250", "rateHz: 256"))
                .start(1000);
        capture.readAll();

        assertThat(capture.warnings())
                .satisfiesExactly(
                        order -> assertThat(order).contains("uint16be"),
                        rate -> assertThat(rate).contains("at 250 Hz", "as 256 Hz"));
    }

    @Test
    void aBoardThatGivesUnderHalfOfItsRateIsGivenUp() throws IOException {
        String keys = TextFiles.resource(BoardFiles.class, "olimex.board.yaml");
        Capture capture =
                olimexReadAs(keys.replace("rateHz: 250", "rateHz: 1000")).start(60_000);

        assertThatThrownBy(capture::readAll)
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("at 250 Hz, and not at 1000");
        assertThat(capture.samples()).isLessThan(2500);
    }

    @Test
    void aBoardThatWasLeftStreamingIsStoppedFirst() {
        AmplifierSettings chords = AmplifierSettings.of("chords", "emulated");
        Firmware board = chords.kind().emulate(chords, List.of());
        "START\n".chars().forEach(letter -> board.receive(letter, new ByteArrayOutputStream()));
        Link link = new EmulatedLinks(new Emulator(board, List.of(), Faults.NONE, 50)).amplifier();

        Amplifier.connect(link, chords, List.of()).close();

        assertThat(board.streaming()).isFalse();
    }

    @Test
    void theStartCommandWaitsForTheBootLoader() {
        Faults mega = Binder.bind(Documents.setting("bootLoaderS=1.8"), Faults.class);

        assertThat(Amplifiers.connect(AmplifierSettings.of("chords", "emulated"), "", mega)
                        .start(9)
                        .readAll()
                        .samples())
                .isEqualTo(9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            channels: 1                                          | frame is missing
            frame: {values: int8}                                | channels is missing
            channels: 1;frame: {values: uint16}                  | :4: frame.values is "uint16", did you mean uint16
            channels: 1;frame: {values: int8, sync: C7 7G}       | expected bytes in hexadecimal
            channels: 1;frame: {values: int8};lines: {}          | is given beside frame
            channels: 1;frame: {values: int8};bits: 10           | does not fit values of int8
            channels: 1;frame: {values: uint8};zeroCount: 512    | expected 0 to 255
            channels: 1;frame: {values: int8, counterPeriod: 8}  | needs a counter
            lines: {separator: "."}                              | can be part of a number
            lines: {};stop: "\\u20AC"                            | no single byte
            """)
    void aWrongKeyIsRefusedWithWhatWouldDo(String keys, String message) {
        assertThatThrownBy(() -> board(keys.replace(';', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void commandsAndHexadecimalBytesMayBeWrittenInSeveralWays() {
        BoardKeys board = board(
                "channels: 1\nstart: \" GO\\r\\n\"\nstop: '\\xFF\\n'\nframe: {sync: [0xC7, 0x7c], values: int8, end: 01}");

        assertThat(board.startCommand()).asString(StandardCharsets.US_ASCII).isEqualTo(" GO\r\n");
        assertThat(board.stopCommand()).containsExactly(0xFF, '\n');
        assertThat(board.wireFormat().describe(1)).isEqualTo("4 bytes from C7 7C to 01");
    }

    private Amplifier olimexReadAs(String keys) throws IOException {
        AmplifierSettings olimex = AmplifierSettings.of("olimex", "emulated");
        Faults tone = Binder.bind(Documents.setting("toneUv=50"), Faults.class);
        Emulator emulator = new Emulator(olimex.kind().emulate(olimex, List.of()), List.of(), tone, 50);
        Path file = Files.writeString(folder.resolve("mine.board.yaml"), keys);
        return Amplifier.connect(
                new EmulatedLinks(emulator).amplifier(), AmplifierSettings.of(file.toString(), "emulated"), List.of());
    }

    /** Frames whose value is the low byte of their counter. */
    private static String counted(int... counters) {
        return ScriptedLink.bytes(IntStream.of(counters)
                .mapToObj(n -> String.format("AA55%04X%02X", n, n & 0xFF))
                .collect(Collectors.joining()));
    }

    private static BoardKeys board(String keys) {
        return BoardKeys.read(Documents.parse("mine.board.yaml", "board: mine\nrateHz: 100\n" + keys));
    }

    /** The first channel, with null for a lost sample. Each character stands for one byte. */
    private static List<Double> decode(BoardKeys board, String stream) {
        List<Double> values = new ArrayList<>();
        FrameDecoder.Sink sink = new FrameDecoder.Sink() {
            @Override
            public void sample(double[] counts) {
                values.add(counts[0]);
            }

            @Override
            public void lost(int samples) {
                values.addAll(Collections.nCopies(samples, null));
            }
        };
        FrameDecoder decoder = board.wireFormat().decoder(board, board.channels());
        decoder.accept(stream.getBytes(StandardCharsets.ISO_8859_1), stream.length(), sink);
        decoder.flush(sink);
        return values;
    }
}
