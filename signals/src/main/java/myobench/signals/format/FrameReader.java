package myobench.signals.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.stream.Frames;
import org.jspecify.annotations.Nullable;

/** Reads a served signal. Samples that were missed repeat the last one, so that later ones keep their times. */
public final class FrameReader implements LiveColumns {
    private static final int BLOCK_VALUES = 1 << 16;
    private static final double LARGEST_SAMPLE = 1e30;
    private static final double LONGEST_GAP_S = 86_400;

    private final String address;
    private final DataInputStream in;
    private final Layout layout;
    private final List<String> names = new ArrayList<>();
    private final List<String> units = new ArrayList<>();
    private final List<Annotation> gaps = new ArrayList<>();
    private double[] last;
    private long offset = Integer.BYTES;
    private long frameAt;
    private long position;
    private long missing;
    private long missed;
    private boolean ended;

    /** Reads the header. {@code address} names the stream in errors. */
    public FrameReader(String address, InputStream stream) throws IOException {
        this.address = address;
        in = new DataInputStream(new BufferedInputStream(stream, 1 << 16));
        try {
            if (in.readInt() != Frames.MAGIC || in.readByte() != Frames.HEADER) {
                throw malformed("this is no myobench stream; expected the letters MYOSH");
            }
            frameAt = offset;
            layout = header(payload());
        } catch (EOFException | SocketException | SocketTimeoutException e) {
            throw lost(e);
        }
        last = new double[layout.channels()];
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public List<String> units() {
        return units;
    }

    @Override
    public OptionalDouble rateHz(int[] channels) {
        return OptionalDouble.of(layout.rateHz());
    }

    /** The gaps so far. */
    @Override
    public List<Annotation> annotations() {
        return List.copyOf(gaps);
    }

    @Override
    public long lostSamples() {
        return missed;
    }

    @Override
    public List<String> remarks() {
        return gaps.isEmpty()
                ? List.of()
                : List.of("this client was too slow and missed " + missed + " samples, the first at "
                        + Numbers.fixed(gaps.get(0).startS(), 3) + " s; the last sample is held through each gap");
    }

    @Override
    public @Nullable Block read(int[] channels) {
        try {
            while (missing == 0 && !ended) {
                frameAt = offset;
                byte type = in.readByte();
                if (type != Frames.SAMPLES && type != Frames.GAP && type != Frames.ALIVE && type != Frames.END) {
                    throw malformed(
                            "a frame has the type " + Byte.toUnsignedInt(type) + "; expected the letter S, G, K or E");
                }
                byte[] payload = payload();
                if (type == Frames.SAMPLES) {
                    return samples(payload, channels);
                }
                if (type == Frames.GAP) {
                    gap(payload);
                }
                ended = type == Frames.END;
            }
        } catch (IOException e) {
            throw lost(e);
        }
        if (missing == 0) {
            return null;
        }
        Block held = Block.zeros((int) Math.min(missing, BLOCK_VALUES / channels.length), channels.length);
        Arrays.setAll(held.values(), i -> last[channels[i % channels.length]]);
        missing -= held.samples();
        position += held.samples();
        return held;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private byte[] payload() throws IOException {
        int length = in.readInt();
        if (length < 0 || length > Frames.LARGEST_BYTES) {
            throw malformed("a frame announces " + Integer.toUnsignedString(length) + " bytes; expected 1 MB at most");
        }
        byte[] payload = new byte[length];
        in.readFully(payload);
        offset += 5 + length;
        return payload;
    }

    private Layout header(byte[] payload) throws IOException {
        try (JsonParser parser = Json.parser(new StringReader(new String(payload, StandardCharsets.UTF_8)))) {
            JsonNode header = Objects.requireNonNullElse(parser.<JsonNode>readValueAsTree(), Json.object());
            Documents.requireFormat(address, header.path("format").asText("missing"));
            for (JsonNode channel : header.path("channels")) {
                names.add(channel.path("name").asText(""));
                units.add(channel.path("unit").asText(""));
            }
            return new Layout(header.path("rateHz").asDouble(), names.size());
        } catch (JsonProcessingException e) {
            throw malformed("the header is not valid JSON");
        } catch (IllegalArgumentException e) {
            throw malformed("in the header, " + e.getMessage());
        }
    }

    private Block samples(byte[] payload, int[] channels) {
        int width = layout.channels();
        if (payload.length == 0 || payload.length % (Double.BYTES * width) != 0) {
            throw malformed("a frame of samples has " + payload.length + " bytes; expected a multiple of "
                    + Double.BYTES * width);
        }
        Block all = Block.zeros(payload.length / Double.BYTES / width, width);
        ByteBuffer.wrap(payload).asDoubleBuffer().get(all.values());
        for (double value : all.values()) {
            if (!(Math.abs(value) <= LARGEST_SAMPLE)) {
                throw malformed("a sample is " + value + "; expected a number that a signal can have");
            }
        }
        last = all.slice(all.samples() - 1, all.samples()).values();
        position += all.samples();
        return all.pick(channels);
    }

    private void gap(byte[] payload) {
        missing = payload.length == Long.BYTES ? ByteBuffer.wrap(payload).getLong() : 0;
        if (missing < 1 || missing > layout.sampleAt(LONGEST_GAP_S)) {
            throw malformed("a gap is damaged; expected 8 bytes that count from one sample up to a day's");
        }
        missed += missing;
        gaps.add(new Annotation(position / layout.rateHz(), missing / layout.rateHz(), "gap"));
    }

    private BadInputException malformed(String problem) {
        return new BadInputException(address + ": at byte " + frameAt + ", " + problem);
    }

    private UncheckedIOException lost(IOException cause) {
        String how = cause instanceof SocketTimeoutException ? "fell silent" : "went away";
        return new UncheckedIOException(address + ": the server " + how + " after " + position + " samples", cause);
    }
}
