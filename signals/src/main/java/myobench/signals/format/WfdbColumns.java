package myobench.signals.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import myobench.documents.BadInputException;
import myobench.signals.Block;
import myobench.signals.format.WfdbHeader.Signal;
import org.jspecify.annotations.Nullable;

/** Streams the signals of a WFDB record at the rate of the fastest chosen; a slower one holds each of its samples. */
final class WfdbColumns implements Columns {
    private static final int BLOCK_VALUES = 1 << 17;

    /** A signal's place in its file, whose frames hold {@code frameSize} samples. */
    private record Track(Signal signal, Path file, long byteOffset, int first, int frameSize) {}

    private final WfdbHeader header;
    private final List<Track> tracks = new ArrayList<>();
    private final long[] sums;

    private final long frames;
    private long position;

    WfdbColumns(Path file, WfdbHeader header) throws IOException {
        this.header = header;
        List<Signal> signals = header.signals();
        long usable = Long.MAX_VALUE;
        for (int i = 0; i < signals.size(); i++) {
            Track track = track(file, signals, i);
            long stored = track.signal.packing().capacity(Files.size(track.file) - track.byteOffset) / track.frameSize;
            if (stored < header.frames()) {
                throw new BadInputException(track.file + ": is cut short; it holds " + Math.max(0, stored)
                        + " samples of each signal, and its header promises " + header.frames());
            }
            usable = Math.min(usable, stored - track.signal.skew());
            tracks.add(track);
        }
        frames = Math.max(0, header.frames() > 0 ? Math.min(header.frames(), usable) : usable);

        sums = signals.stream().mapToLong(Signal::initial).toArray();
    }

    private static Track track(Path headerFile, List<Signal> signals, int index) {
        Signal signal = signals.get(index);
        List<Signal> together = signals.stream()
                .filter(other -> other.file().equals(signal.file()))
                .toList();
        if (together.stream().anyMatch(other -> other.packing() != signal.packing())) {
            throw new BadInputException(headerFile + ": gives " + signal.file() + " two formats; expected one");
        }
        Path file;
        try {
            file = headerFile.resolveSibling(signal.file());
        } catch (InvalidPathException e) {
            throw new BadInputException(headerFile + ": signal " + (index + 1) + " has no usable file name", e);
        }
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(headerFile + ": its signal file " + signal.file() + " is not beside it");
        }
        int first = signals.subList(0, index).stream()
                .filter(other -> other.file().equals(signal.file()))
                .mapToInt(Signal::perFrame)
                .sum();
        int frameSize = together.stream().mapToInt(Signal::perFrame).sum();
        return new Track(signal, file, together.get(0).byteOffset(), first, frameSize);
    }

    @Override
    public List<String> names() {
        return header.signals().stream().map(Signal::name).toList();
    }

    @Override
    public List<String> units() {
        return header.signals().stream().map(Signal::unit).toList();
    }

    @Override
    public OptionalDouble rateHz(int[] channels) {
        return header.frameRateHz().stream()
                .map(rate -> rate * fastest(channels))
                .findFirst();
    }

    @Override
    public Optional<LocalDateTime> startTime() {
        return header.start();
    }

    @Override
    public @Nullable Block read(int[] channels) throws IOException {
        int fastest = fastest(channels);
        int count = (int) Math.min(Math.max(1, BLOCK_VALUES / fastest / tracks.size()), frames - position);
        if (count == 0) {
            return null;
        }
        Block block = Block.zeros(count * fastest, channels.length);
        for (int c = 0; c < channels.length; c++) {
            double[] values = values(channels[c], count);
            for (int row = 0; row < block.samples(); row++) {
                block.values()[row * channels.length + c] =
                        values[(int) ((long) row * values.length / block.samples())];
            }
        }
        position += count;
        return block;
    }

    @Override
    public List<Path> companions() {
        return tracks.stream().map(Track::file).distinct().toList();
    }

    @Override
    public void close() {}

    private int fastest(int[] channels) {
        return Arrays.stream(channels)
                .map(c -> tracks.get(c).signal.perFrame())
                .max()
                .orElse(1);
    }

    private double[] values(int channel, int count) throws IOException {
        Track track = tracks.get(channel);
        Signal signal = track.signal;
        boolean differences = signal.packing() == WfdbPacking.DIFFERENCES;
        if (differences && position == 0) {
            sums[channel] += Arrays.stream(stored(track, 0, signal.skew()))
                    .asLongStream()
                    .sum();
        }
        int[] stored = stored(track, position + signal.skew(), count);
        double[] values = new double[stored.length];
        for (int i = 0; i < values.length; i++) {
            boolean missing = signal.packing().isMissing(stored[i]);
            sums[channel] = differences ? sums[channel] + stored[i] : stored[i];
            values[i] = missing ? Double.NaN : (sums[channel] - signal.baseline()) * signal.scale();
        }
        return values;
    }

    private static int[] stored(Track track, long frame, int count) throws IOException {
        WfdbPacking packing = track.signal.packing();
        long origin = packing.groupStart(frame * track.frameSize);
        long end = packing.groupStart((frame + count) * track.frameSize) + packing.groupBytes() + Integer.BYTES;
        ByteBuffer data = ByteBuffer.allocate(Math.toIntExact(end - origin)).order(ByteOrder.LITTLE_ENDIAN);
        try (FileChannel in = FileChannel.open(track.file)) {
            in.position(track.byteOffset + origin);
            int read = 0;
            while (data.hasRemaining() && read >= 0) {
                read = in.read(data);
            }
        }
        int perFrame = track.signal.perFrame();
        int[] stored = new int[count * perFrame];
        Arrays.setAll(
                stored,
                i -> packing.get(data, origin, (frame + i / perFrame) * track.frameSize + track.first + i % perFrame));
        return stored;
    }
}
