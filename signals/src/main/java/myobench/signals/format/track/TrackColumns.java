package myobench.signals.format.track;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.format.Columns;
import org.jspecify.annotations.Nullable;

/**
 * Streams tracks at the rate of the fastest chosen one. A slower one holds each of its samples, and one that ends early
 * is missing from there on.
 */
final class TrackColumns implements Columns {
    private static final int BLOCK_VALUES = 1 << 17;

    /** Keeps a product such as 3 * (1 / 3.0) from falling just short of a whole sample. */
    private static final double ROUNDING = 1e-6;

    private final Contents contents;
    private final List<Track> tracks;
    private long position;

    TrackColumns(Contents contents) {
        this.contents = contents;
        tracks = contents.tracks;
    }

    @Override
    public List<String> names() {
        return contents.names();
    }

    @Override
    public List<String> units() {
        return tracks.stream().map(Track::unit).toList();
    }

    @Override
    public OptionalDouble rateHz(int[] channels) {
        return Arrays.stream(channels)
                .mapToDouble(c -> tracks.get(c).rateHz())
                .filter(rateHz -> !Double.isNaN(rateHz))
                .max();
    }

    @Override
    public int[] listed() {
        return where(track -> track.use() != Track.Use.ON_REQUEST);
    }

    @Override
    public int[] usual() {
        int[] signals = where(track -> track.use() == Track.Use.ALWAYS);
        return signals.length > 0 ? signals : listed();
    }

    @Override
    public List<Annotation> annotations() {
        return annotations(contents.rateHz());
    }

    /** Each trial is an annotation too. */
    @Override
    public List<Annotation> annotations(double rateHz) {
        List<Trial> trials = rateHz > 0 ? contents.trials() : List.of();
        Stream<Annotation> ofTrials = IntStream.range(0, trials.size()).mapToObj(i -> {
            Trial trial = trials.get(i);
            String text = trial.label().isEmpty() ? "trial " + (i + 1) : trial.label();
            return new Annotation(trial.first() / rateHz, trial.samples() / rateHz, text);
        });
        return Stream.concat(ofTrials, contents.annotations.stream())
                .sorted(Comparator.comparingDouble(Annotation::startS))
                .toList();
    }

    @Override
    public Optional<LocalDateTime> startTime() {
        return Optional.ofNullable(contents.startTime);
    }

    @Override
    public List<String> remarks() {
        return List.copyOf(contents.warnings);
    }

    @Override
    public List<Path> companions() {
        return List.copyOf(contents.companions);
    }

    @Override
    public @Nullable Block read(int[] channels) {
        double fastestHz = rateHz(channels).orElse(Double.NaN);
        long length = Arrays.stream(channels)
                .mapToObj(tracks::get)
                .filter(track -> !(track.rateHz() < fastestHz))
                .mapToLong(track -> track.samples().length())
                .max()
                .orElse(0);
        // All tracks count, since they may lie between each other in the file.
        int rows = (int) Math.min(BLOCK_VALUES / Math.max(1, tracks.size()), length - position);
        if (rows <= 0) {
            return null;
        }
        Block block = Block.zeros(rows, channels.length);
        for (int c = 0; c < channels.length; c++) {
            Track track = tracks.get(channels[c]);
            Series samples = track.rateHz() < fastestHz
                    ? held(track.samples(), track.rateHz() / fastestHz)
                    : track.samples().resized(length);
            for (int row = 0; row < rows; row++) {
                block.values()[row * channels.length + c] = samples.get(position + row);
            }
        }
        position += rows;
        return block;
    }

    @Override
    public void close() throws IOException {
        contents.close();
    }

    /** The last sample may hold for twice its time, as channels of different rates seldom end together. */
    private static Series held(Series slow, double share) {
        return new Series(Long.MAX_VALUE, place -> {
            long sample = (long) (place * share + ROUNDING);
            return sample < 0 || sample > slow.length() || slow.length() == 0
                    ? Double.NaN
                    : slow.get(Math.min(sample, slow.length() - 1));
        });
    }

    private int[] where(Predicate<Track> test) {
        return IntStream.range(0, tracks.size())
                .filter(c -> test.test(tracks.get(c)))
                .toArray();
    }
}
