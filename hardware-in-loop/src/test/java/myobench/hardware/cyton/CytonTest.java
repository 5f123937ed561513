package myobench.hardware.cyton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.hardware.Decoded;
import myobench.hardware.ScriptedLink;
import myobench.hardware.amplifier.Amplifier;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Capture;
import myobench.hardware.amplifier.Firmware;
import myobench.hardware.emulator.EmulatedLinks;
import myobench.hardware.emulator.Emulator;
import myobench.hardware.emulator.Faults;
import myobench.hardware.link.DeviceException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CytonTest {
    private static final String PACKET =
            "A0 00 000001 FFFFFF 7FFFFF 800000 00AEC3 FF513D 000000 A0C0A0 0010FFF01F40 C0";
    private static final String REST = "00".repeat(27) + "C0";
    private static final String GREETING = """
            OpenBCI V3 8-16 channel
            On Board ADS1299 Device ID: 0x3E
            LIS3DH Device ID: 0x33
            Firmware: v3.1.2
            $$$""";
    private static final String DAISY_GREETING = GREETING.replace("LIS3DH", "On Daisy ADS1299 Device ID: 0x3E\nLIS3DH");

    @Test
    void thePublishedPacketGivesItsCountsAndAcceleration() {
        CytonDecoder decoder = new CytonDecoder(false);
        assertThat(Decoded.of(decoder, PACKET))
                .containsExactly(List.of(1, -1, 8388607, -8388608, 44739, -44739, 0, -6242144));
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(axis -> CytonDecoder.ACCELERATION.value(decoder.auxiliary(axis)))
                        .toArray())
                .containsExactly(new double[] {0.002, -0.002, 1}, within(1e-12));
    }

    @Test
    void aBoardLeftStreamingIsResetAndGivesThePublishedMicrovolts() {
        ScriptedLink link = new ScriptedLink("\u00A0$$$\u00C0", board(GREETING, PACKET));
        try (Capture capture = link.connect("cyton", List.of()).start(1)) {
            assertThat(capture.readAll().values())
                    .containsExactly(
                            new double[] {0.0224, -0.0224, 187500, -187500.0224, 999.9947, -999.9947, 0, -139522.8075},
                            within(1e-4));
        }
        assertThat(link.heard()).containsExactly("s", "v", "~6", "/0", ">", "b", "s");
    }

    @Test
    void aDaisyPairsEachOddPacketWithTheNext() {
        String packets = "A0 00 FFF830" + REST + "A0 01 0003E9" + REST + "A0 02 FFF832" + REST;
        Amplifier amplifier = new ScriptedLink("", board(DAISY_GREETING, packets)).connect("cyton", List.of(1, 9));
        assertThat(amplifier.specification().rateHz()).isEqualTo(125);
        assertThat(amplifier.start(1).readAll().values())
                .containsExactly(new double[] {22.3741, -44.6588}, within(1e-4));
    }

    @Test
    void aDaisySampleThatLacksEitherHalfIsLost() {
        assertThat(firstCounts(true, 0, 1, 2, 3, 6, 7, 8, 9, 10)).containsExactly(1, null, null, 7, 9);
    }

    @Test
    void theDriverRemembersTheGain() {
        Map<String, String> replies = board(GREETING, "A0 00 00AEC3" + REST);
        replies.put("x1020000X", "Success: Channel set for 1$$$");
        Amplifier amplifier =
                new ScriptedLink("", replies).connect("cyton", List.of(1), "gain=4", "inputs=differential");
        assertThat(amplifier.start(1).readAll().get(0, 0)).isCloseTo(5999.97, within(0.005));
    }

    @Test
    void aBoardLeftAtAnotherRateKeepsItsGainAndLeavesItsDaisyOff() {
        Firmware board = new CytonFirmware(true);
        "~4".chars().forEach(letter -> board.receive(letter, new ByteArrayOutputStream()));
        Faults offset = Binder.bind(Documents.setting("offsetUv=1000"), Faults.class);
        Amplifier amplifier = Amplifier.connect(
                new EmulatedLinks(new Emulator(board, List.of(), offset, 50)).amplifier(),
                AmplifierSettings.of("cyton", "emulated", "gain=4"),
                List.of(1));

        assertThat(amplifier.start(4).readAll().values())
                .containsExactly(new double[] {1000, 1000, 1000, 1000}, within(2.0));
    }

    @Test
    void firmwareOneIsNotSentAZeroWhichWouldShortItsInputs() {
        ScriptedLink link = new ScriptedLink("", Map.of("v", "OpenBCI V3 8-16 channel\nADS1299 Device ID: 0x3E\n$$$"));
        link.connect("cyton", List.of());
        assertThat(link.heard()).containsExactly("s", "v");
    }

    @Test
    void aDaisyIsRemovedWhenEightChannelsWillDo() {
        ScriptedLink link = new ScriptedLink("", board(DAISY_GREETING, ""));
        assertThat(link.connect("cyton", List.of(1, 2)).specification().rateHz())
                .isEqualTo(250);
        assertThat(link.heard()).contains("c");
        assertThatThrownBy(() -> new ScriptedLink("", board(GREETING, "")).connect("cyton", List.of(9)))
                .hasMessageContaining("no Daisy");
    }

    @Test
    void theDonglesFailureIsNotTakenForABoard() {
        ScriptedLink link =
                new ScriptedLink("", Map.of("v", "Failure: Communications timeout - Device failed to poll Host$$$"));
        assertThatThrownBy(() -> link.connect("cyton", List.of()))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("failed to poll Host")
                .hasMessageContaining("check that the board is on");
        assertThat(link.closed()).isTrue();
    }

    @Test
    void aJumpOfTheCounterIsAGapAlsoWhereItWraps() {
        assertThat(firstCounts(false, 252, 253, 254, 1, 3, 4, 5))
                .containsExactly(252, 253, 254, null, null, 1, null, 3, 4, 5);
    }

    @Test
    void aDamagedCounterCostsOneSampleAndNotAWholeTurn() {
        assertThat(firstCounts(false, 0, 1, 2, 77, 4, 5, 6)).containsExactly(0, 1, 2, null, 4, 5, 6);
    }

    @Test
    void aPacketCutShortIsDroppedEvenIfAStopByteFallsIntoPlace() {
        String next = "A0 04 C0C0C0" + REST + "A0 05 000005" + REST;
        String cut = "A0 03" + "11".repeat(27);
        assertThat(Decoded.of(new CytonDecoder(false), packets(0, 1, 2) + cut + next))
                .hasSize(6)
                .element(3)
                .isEqualTo(Decoded.LOST);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            V         | v3.1.5
            D         | 060110
            d         | updating channel settings to default
            C         | no daisy to attach!8
            ~~        | Success: Sample rate is 250Hz
            ~4        | Success: Sample rate is 1000Hz
            ~9        | Failure: invalid sample value
            /2        | Success: analog
            >         | Time stamp OFF
            x3060000X | Success: Channel set for 3
            x?060000X | Success: Channel set for 1
            x106X     | Failure: too few chars
            x10600001 | Failure: Err: 9th char not X
            z210Z     | Success: Lead off set for 2
            """)
    void theEmulatorGivesThePublishedReplies(String command, String reply) {
        Firmware board = new CytonFirmware(false);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ("c" + command).chars().forEach(letter -> board.receive(letter, out));
        assertThat(out.toString(StandardCharsets.US_ASCII)).isEqualTo(reply + "$$$");
    }

    @Test
    void theEmulatorPacksThePublishedCounts() {
        Firmware board = new CytonFirmware(false);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        board.receive('b', out);
        board.convert(new double[] {0.0224, -0.0224, 2e5, -2e5, 999.9947, -999.9947, 0, -139522.8075}, out);
        assertThat(out.toByteArray()).hasSize(33).startsWith(Arrays.copyOf(Decoded.hex(PACKET), 26));
    }

    private static Map<String, String> board(String greeting, String stream) {
        return new HashMap<>(Map.of(
                "v",
                greeting,
                "~6",
                "Success: Sample rate is 250Hz$$$",
                "/0",
                "Success: default$$$",
                ">",
                "Time stamp OFF$$$",
                "c",
                "daisy removed$$$",
                "b",
                ScriptedLink.bytes(stream)));
    }

    /** Packets whose first channel repeats their counter. */
    private static String packets(int... counters) {
        return IntStream.of(counters)
                .mapToObj(counter -> String.format("A0%02X%06X", counter, counter) + REST)
                .collect(Collectors.joining());
    }

    private static List<Integer> firstCounts(boolean daisy, int... counters) {
        return Decoded.of(new CytonDecoder(daisy), packets(counters)).stream()
                .map(sample -> sample.isEmpty() ? null : sample.get(0))
                .toList();
    }
}
