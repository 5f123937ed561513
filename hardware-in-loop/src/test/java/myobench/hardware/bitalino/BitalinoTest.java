package myobench.hardware.bitalino;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Numbers;
import myobench.hardware.Decoded;
import myobench.hardware.ScriptedLink;
import myobench.hardware.amplifier.Capture;
import myobench.hardware.amplifier.Device;
import myobench.signals.Block;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BitalinoTest {
    private static final String VERSION = "BITalino_v5.2\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00 08 0E                | 0  | 0000 | 512                  | 0
            00 FC 8F 57             | 5  | 1000 | 1023 0               | 1.6321 -1.6353
            E0 1F 00 AF 2C 01 C8 F2 | 15 | 1100 | 512 300 700 1 63 32  | 0 -0.6771 0.6005 -1.6321 1.5842 0
            """)
    void publishedFramesGiveTheirValues(String frame, int sequence, String pins, String codes, String millivolts) {
        int[] expected = Stream.of(codes.split(" ")).mapToInt(Integer::parseInt).toArray();
        BitalinoFrame layout = new BitalinoFrame(expected.length);
        assertThat(layout.pack(sequence, Integer.parseInt(pins, 2), expected)).isEqualTo(Decoded.hex(frame));

        String leading = IntStream.range(0, sequence)
                .mapToObj(i -> HexFormat.of().formatHex(layout.pack(i, 15, new int[expected.length])))
                .collect(Collectors.joining());
        BitalinoDecoder decoder = new BitalinoDecoder(expected.length);
        assertThat(Decoded.of(decoder, leading + frame))
                .last()
                .isEqualTo(IntStream.of(expected).boxed().toList());
        assertThat(IntStream.range(0, 4).mapToObj(pin -> Numbers.plain(decoder.auxiliary(pin))))
                .containsExactly(pins.split("", 4));

        String start = String.valueOf((char) ((1 << (expected.length + 2)) - 3));
        Block values = new ScriptedLink("", Map.of("\u0007", VERSION, start, ScriptedLink.bytes(leading + frame)))
                .connect("bitalino", Device.upTo(expected.length))
                .start(sequence + 1L)
                .readAll();
        assertThat(values.slice(sequence, sequence + 1).values())
                .containsExactly(
                        Stream.of(millivolts.split(" "))
                                .mapToDouble(text -> 1000 * Double.parseDouble(text))
                                .toArray(),
                        within(0.06));
    }

    @ParameterizedTest
    @CsvSource({
        "1, E0 06 0F E0 16 13",
        "2, B5 E1 06 0F D1 E3 16 11",
        "3, C0 7F B5 E1 06 02 40 A7 D1 E3 16 1D",
        "4, F0 DF 7F B5 E1 06 03 E0 67 A7 D1 E3 16 12",
        "5, C0 F7 DF 7F B5 E1 06 02 C0 E8 67 A7 D1 E3 16 12",
        "6, DF F7 DF 7F B5 E1 06 06 E1 E8 67 A7 D1 E3 16 1E"
    })
    void theFirmwaresOwnFramesGiveItsTableSignals(int channels, String frames) {
        assertThat(Decoded.of(new BitalinoDecoder(channels), frames))
                .containsExactly(
                        List.of(440, 437, 511, 511, 31, 31).subList(0, channels),
                        List.of(440, 977, 669, 638, 35, 33).subList(0, channels));
    }

    @Test
    void thePublishedStatusHasOurCrcAndTheEmulatorsLayout() {
        byte[] published = Decoded.hex("F8 00 74 01 F0 01 6C 02 E8 02 64 03 E0 03 00 00 CE");
        assertThat(BitalinoFrame.crc(published, 0, published.length)).isEqualTo(0xE);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new BitalinoFirmware().receive(0x0B, out);
        byte[] status = out.toByteArray();
        System.arraycopy(published, 0, status, 0, 12);
        status[16] &= (byte) 0xF0;
        assertThat(BitalinoFrame.sealed(status)).isEqualTo(published);
    }

    @Test
    void aFrameHeldBackFromTheLastRunIsSkippedAndChannelsComeInTheOrderAsked() {
        ScriptedLink link = new ScriptedLink(
                "", Map.of("\u0007", ScriptedLink.bytes("E0 06 0F") + VERSION, "I", ScriptedLink.bytes("B5 E1 06 0F")));
        try (Capture capture =
                link.connect("bitalino", List.of(5, 2), "rateHz=100").start(1)) {
            assertThat(capture.nextBatch().counts().values()).containsExactly(437, 440);
        }
        assertThat(String.join("", link.heard())).isEqualTo(ScriptedLink.bytes("FF 07 FF 07 83 49 00"));
    }

    @Test
    void zerosAreNotTakenForAFrame() {
        BitalinoFrame layout = new BitalinoFrame(1);
        for (int place = 4; place < 20; place++) {
            ByteArrayOutputStream stream = new ByteArrayOutputStream();
            for (int i = 0; i < 30; i++) {
                stream.writeBytes(new byte[i == place ? 9 : 0]);
                stream.writeBytes(layout.pack(i % 16, 0, new int[] {100 + i}));
            }
            assertThat(Decoded.of(new BitalinoDecoder(1), stream.toByteArray(), () -> 5))
                    .isEqualTo(IntStream.range(100, 130).mapToObj(List::of).toList());
        }
    }
}
