package myobench.hardware;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.DoubleStream;
import myobench.hardware.amplifier.FrameDecoder;

/** What a decoder makes of some bytes: a list of counts for each sample, and an empty one for each that was lost. */
public record Decoded(List<List<Integer>> samples) implements FrameDecoder.Sink {
    public static final List<Integer> LOST = List.of();

    public static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replaceAll("\\s", ""));
    }

    public static List<List<Integer>> of(FrameDecoder decoder, String hex) {
        return of(decoder, hex(hex), () -> Integer.MAX_VALUE);
    }

    public static List<List<Integer>> of(FrameDecoder decoder, byte[] bytes, java.util.function.IntSupplier chunks) {
        Decoded sink = new Decoded(new ArrayList<>());
        for (int at = 0; at < bytes.length; ) {
            int length = Math.min(chunks.getAsInt(), bytes.length - at);
            decoder.accept(Arrays.copyOfRange(bytes, at, at + length), length, sink);
            at += length;
        }
        decoder.flush(sink);
        return sink.samples;
    }

    @Override
    public void sample(double[] counts) {
        samples.add(DoubleStream.of(counts).mapToObj(count -> (int) count).toList());
    }

    @Override
    public void lost(int count) {
        samples.addAll(Collections.nCopies(count, LOST));
    }
}
