package myobench.live.record;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import myobench.live.feed.Feed;
import myobench.live.feed.Range;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.format.EdfChannel;
import myobench.signals.format.EdfKind;
import myobench.signals.format.EdfWriter;
import org.jspecify.annotations.Nullable;

/**
 * BDF+, whose 24 bits need a range before the first sample. Where the feed states none, the first half second is held
 * back, and the range is chosen from it.
 */
final class GrowingBdf implements GrowingFile {
    private static final double OPENING_S = 0.5;
    private static final int MOST_COUNTS = (1 << 23) - 1;

    /** With steps of 1/32 uV, as BioSemi's amplifiers have. */
    private static final int USUAL_RANGE_UV = (1 << 18) - 1;

    private static final int FEW_COUNTS = 50;
    private static final double HEADROOM = 500;
    private static final double SMALLEST_RANGE = 1e-4;
    private static final double LARGEST_RANGE = 9_999_999;

    private final Path file;
    private final Feed feed;
    private final LocalDateTime start = LocalDateTime.now(ZoneId.systemDefault());
    private final List<Block> opening = new ArrayList<>();
    private final List<Annotation> openingNotes = new ArrayList<>();
    private final boolean[] rounded;
    private final int[] largestCounts;
    private List<EdfChannel> channels = List.of();
    private @Nullable EdfWriter out;
    private long samples;
    private long cut;

    GrowingBdf(Path file, Feed feed) {
        this.file = file;
        this.feed = feed;
        rounded = new boolean[feed.layout().channels()];
        largestCounts = new int[rounded.length];
    }

    @Override
    public void append(Block block) throws IOException {
        samples += block.samples();
        if (out != null) {
            out.append(counts(block));
            return;
        }
        opening.add(block);
        if (samples >= feed.layout().sampleAt(OPENING_S)) {
            create();
        }
    }

    @Override
    public void annotate(Annotation note) {
        if (out == null) {
            openingNotes.add(note);
        } else {
            out.annotate(note);
        }
    }

    @Override
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (cut > 0) {
            remarks.add(cut + " values lay beyond the file's range, and were cut to it; a .csv file holds any value");
        }
        long coarse = IntStream.range(0, rounded.length)
                .filter(c -> rounded[c]
                        && largestCounts[c] < FEW_COUNTS
                        && feed.range(c).isEmpty())
                .count();
        if (coarse > 0) {
            remarks.add(
                    coarse
                            + " of the channels stayed so small that the file's steps are coarse for them; a .csv file holds any value");
        }
        return remarks;
    }

    @Override
    public void close() throws IOException {
        if (out == null && !opening.isEmpty()) {
            create();
        }
        if (out != null) {
            out.close();
        }
    }

    private void create() throws IOException {
        Block first = Block.join(feed.layout().channels(), opening);
        opening.clear();
        Description about = feed.description();
        channels = IntStream.range(0, first.channels())
                .mapToObj(c -> channel(about.label(c), about.units().get(c), feed.range(c), first.channel(c)))
                .toList();
        out = new EdfWriter(file, EdfKind.BDF, feed.layout().rateHz(), channels, start);
        openingNotes.forEach(out::annotate);
        out.append(counts(first));
    }

    private static EdfChannel channel(String name, String unit, Optional<Range> stated, double[] first) {
        boolean microvolts = unit.equals(Description.MICROVOLTS);
        double peak = Arrays.stream(first).map(Math::abs).max().orElse(0);
        Optional<Range> fitting = stated.filter(each -> (each.highest() - each.lowest()) / each.step() < 1 << 24);
        boolean whole = fitting.map(each -> each.step() == 1)
                .orElse(!microvolts && peak > 0 && Arrays.stream(first).allMatch(value -> value % 1 == 0));
        double range;
        int counts = MOST_COUNTS;
        if (whole && peak <= MOST_COUNTS) {
            range = MOST_COUNTS;
        } else if (fitting.isPresent()) {
            range = Math.max(fitting.get().highest(), -fitting.get().lowest());
        } else if (peak == 0 || (microvolts && peak < USUAL_RANGE_UV / 2.0)) {
            range = USUAL_RANGE_UV;
            counts = 32 * USUAL_RANGE_UV;
        } else {
            range = Math.pow(10, Math.ceil(Math.log10((microvolts ? 2 : HEADROOM) * peak)));
        }
        range = Math.max(SMALLEST_RANGE, Math.min(LARGEST_RANGE, range));
        // Both ends must round alike in the header, where the lower has a digit less.
        range = -new EdfChannel(name, unit, -range, range, -counts, counts).low();
        return new EdfChannel(name, unit, -range, range, -counts, counts);
    }

    private int[] counts(Block block) {
        int[] counts = new int[block.values().length];
        for (int i = 0; i < counts.length; i++) {
            int c = i % channels.size();
            EdfChannel channel = channels.get(c);
            double exact = block.values()[i] / channel.high() * channel.highCount();
            counts[i] = (int) Math.max(channel.lowCount(), Math.min(channel.highCount(), Math.rint(exact)));
            cut += Math.abs(exact - counts[i]) > 1.5 ? 1 : 0;
            rounded[c] |= Math.abs(exact - counts[i]) > 1e-6;
            largestCounts[c] = Math.max(largestCounts[c], Math.abs(counts[i]));
        }
        return counts;
    }
}
