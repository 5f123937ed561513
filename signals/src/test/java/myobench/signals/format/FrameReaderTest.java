package myobench.signals.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Draws;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.stream.Frames;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The streams here are put together by hand, from the manual's description of the protocol. */
class FrameReaderTest {
    private static final String HEADER = """
            {"format": 1, "rateHz": 10, "channels": [{"name": "C3", "unit": "uV"}, {"name": "C4", "unit": "uV"}]}""";
    private static final String ONE_TWO = "53 00000010 3FF0000000000000 4000000000000000 ";
    private static final String WHOLE = ONE_TWO + "4B 00000000 47 00000008 0000000000000002 "
            + "53 00000010 BFE0000000000000 0000000000000000 45 00000000";

    private static byte[] stream(String header, String frames) {
        HexFormat hex = HexFormat.of();
        return hex.parseHex("4D594F5348" + hex.toHexDigits(header.length())
                + hex.formatHex(header.getBytes(StandardCharsets.US_ASCII)) + frames.replace(" ", ""));
    }

    private static FrameReader open(byte[] bytes) throws IOException {
        return new FrameReader("tcp://lab:1", new ByteArrayInputStream(bytes));
    }

    private static double[] read(FrameReader reader, int... channels) {
        List<Block> blocks = new ArrayList<>();
        for (Block block = reader.read(channels); block != null; block = reader.read(channels)) {
            blocks.add(block);
        }
        return Block.join(channels.length, blocks).values();
    }

    @Test
    void aGapHoldsTheLastSampleAndIsReported() throws IOException {
        FrameReader reader = open(stream(HEADER, WHOLE));
        assertThat(reader.names()).containsExactly("C3", "C4");
        assertThat(read(reader, 1, 0)).containsExactly(2, 1, 2, 1, 2, 1, 0, -0.5);
        assertThat(reader.annotations()).containsExactly(new Annotation(0.1, 0.2, "gap"));
        assertThat(reader.remarks()).singleElement().asString().contains("missed 2 samples, the first at 0.100 s");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            58 00000000                                   | the type 88
            53 FFFFFFFF                                   | announces 4294967295 bytes
            53 00000008 3FF0000000000000                  | has 8 bytes; expected a multiple of 16
            53 00000010 7FF8000000000000 0000000000000000 | a sample is NaN
            47 00000008 FFFFFFFFFFFFFFFF                  | a gap is damaged
            47 00000001 01                                | a gap is damaged
            """)
    void aMalformedFrameIsNamedWithItsPlace(String frame, String problem) {
        assertThatThrownBy(() -> read(open(stream(HEADER, ONE_TWO + frame)), 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("tcp://lab:1: at byte " + (9 + HEADER.length() + 21), problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"format": 1,                                  | not valid JSON
            {"format": 2, "rateHz": 10, "channels": [{}]}  | has format 2
            {"format": 1, "channels": [{}]}                | found 1 at 0 Hz
            {"format": 1, "rateHz": 10, "channels": []}    | found 0 at 10 Hz
            """)
    void aMalformedHeaderIsRefused(String header, String problem) {
        assertThatThrownBy(() -> open(stream(header, WHOLE)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(problem);
    }

    @Test
    void anotherProtocolIsRefused() {
        assertThatThrownBy(() -> open("HTTP/1.1 400 Bad Request".getBytes(StandardCharsets.US_ASCII)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no myobench stream");
    }

    @Test
    void aStreamCutAnywhereIsALostServer() {
        byte[] whole = stream(HEADER, WHOLE);
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> read(open(cut), 0))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageContaining("the server went away");
        }
    }

    @Property(tries = 50, seed = "1")
    void whatIsFramedComesBackExactly(@ForAll @IntRange(min = 1, max = 70) int channels, @ForAll long seed)
            throws IOException {
        Draws draws = new Seed(seed).draws();
        Block block = Block.zeros(1 + Math.floorMod(seed, 20), channels);
        Arrays.setAll(block.values(), i -> 1e3 * draws.normal());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(Frames.greeting(new Layout(160, channels), Description.blank(channels)));
        bytes.write(Frames.samples(block));
        bytes.write(Frames.bare(Frames.END));
        assertThat(read(open(bytes.toByteArray()), IntStream.range(0, channels).toArray()))
                .isEqualTo(block.values());
    }
}
