package myobench.signals.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.format.MissingSamples.Filling;
import org.jspecify.annotations.Nullable;

/** Reads some channels of an open file. What holds for every format is done here: the user's unit, missing samples, and warnings. */
public final class ChannelReader {
    private static final int MOST_NAMED = 6;

    /** From this many channels on, a table with fewer samples is likely to lie on its side. */
    private static final int FEWEST_TURNED = 10;

    /** What files write for no unit. */
    private static final Pattern UNSCALED = Pattern.compile("(?i)|counts?|adu|lsb|bits?|a\\.?u\\.?|raw");

    private final Path file;
    private final Columns columns;
    private final int[] chosen;
    private final double rateHz;
    private final Overrides overrides;
    private final int[] scaled;
    private final Description stated;
    private final Description description;
    private final MissingSamples missing;
    private int[] watched = new int[0];
    private List<SampleCheck> checks = List.of();
    private Filling filling = Filling.HOLD;
    private long samples;
    private long reported;
    private boolean ended;

    /** {@code chosen} counts from 0. */
    public ChannelReader(Path file, Columns columns, int[] chosen, double rateHz, Overrides overrides) {
        this.file = file;
        this.columns = columns;
        this.chosen = chosen.clone();
        this.rateHz = rateHz;
        this.overrides = overrides;
        stated = new Description(columns.names(), columns.units()).select(chosen);
        scaled = IntStream.range(0, chosen.length)
                .filter(c -> !overrides.unit().isEmpty()
                        && UNSCALED.matcher(stated.units().get(c)).matches())
                .toArray();
        List<String> units = new ArrayList<>(stated.units());
        Arrays.stream(scaled).forEach(c -> units.set(c, Description.MICROVOLTS));
        description = new Description(stated.names(), units);
        watch(IntStream.range(0, chosen.length).toArray());
        missing = new MissingSamples(chosen.length);
    }

    public Description description() {
        return description;
    }

    /** Without this call, a missing sample holds the last value. */
    public void fillMissing(Filling how) {
        filling = how;
    }

    /** Looks for clocks, repeated rows and pops only in those of its channels that are among the file's {@code signals}. */
    public void doubtOnly(int[] signals) {
        watch(IntStream.range(0, chosen.length)
                .filter(place -> Arrays.stream(signals).anyMatch(signal -> signal == chosen[place]))
                .toArray());
    }

    /** A reader of the same kind for other channels. */
    ChannelReader choosing(int[] others) {
        ChannelReader other = new ChannelReader(file, columns, others, rateHz, overrides);
        other.fillMissing(filling);
        return other;
    }

    /** The next samples; null at the end. */
    public @Nullable Block read() throws IOException {
        Block block = columns.read(chosen);
        if (block == null) {
            ended = true;
            report();
            return null;
        }
        double[] values = block.values();
        boolean complete = true;
        for (int i = 0; i < values.length; i++) {
            if (!Columns.isSample(values[i])) {
                complete = false;
                values[i] = asMissing(values[i], i);
            }
        }
        Block seen = watched.length == chosen.length ? block : block.pick(watched);
        checks.forEach(check -> check.add(seen));
        double scale = scaled.length == 0 ? 1 : overrides.scale();
        for (int c : scaled) {
            for (int i = c; i < values.length; i += chosen.length) {
                values[i] *= scale;
            }
        }
        missing.fill(block, complete, filling);
        samples += block.samples();
        // A command may print its result while the file is still open.
        if (samples >= 2 * reported) {
            report();
        }
        return block;
    }

    /** What is doubtful about the file, and what reading it in this way changes. Complete once it has been read. */
    public List<String> warnings() throws IOException {
        List<String> warnings = new ArrayList<>(columns.remarks());
        double fastestHz = columns.rateHz(chosen).orElse(0);
        int slower = 0;
        for (int channel : chosen) {
            slower += columns.rateHz(new int[] {channel}).orElse(0) < 0.999 * fastestHz ? 1 : 0;
        }
        if (slower > 0) {
            warnings.add(slower + " of the channels are slower than " + Numbers.plain(fastestHz)
                    + " Hz, and repeat their samples; --channels reads those of one rate alone");
        }
        if (!overrides.unit().isEmpty() && scaled.length == 0) {
            warnings.add("the given unit, " + overrides.unit() + ", is not used, since the file states its own");
        }
        warnings.addAll(missing.warnings(this::naming, rateHz, filling));
        int width = columns.names().size();
        if (ended && width >= FEWEST_TURNED && width > samples) {
            warnings.add("more channels than samples, " + width + " and " + samples
                    + "; if each row is a channel, give --orientation channels-in-rows");
        } else {
            checks.forEach(check -> warnings.addAll(check.warnings(
                    places -> naming(Arrays.stream(places).map(i -> watched[i]).toArray()))));
        }
        return warnings;
    }

    /** Passes the warnings so far to the command's {@link FileWarnings}. */
    void report() throws IOException {
        if (samples > 0) {
            reported = samples;
            FileWarnings.report(file, ChannelSelection.format(chosen), samples, warnings());
        }
    }

    private void watch(int[] places) {
        watched = places;
        ColumnKinds kinds = new ColumnKinds(stated.select(places));
        checks = places.length == 0
                ? List.of()
                : List.of(
                        kinds,
                        new RepeatedRows(places.length, kinds::withoutClocks, rateHz),
                        new ElectrodePops(places.length, kinds::electrodes, rateHz));
    }

    /** Infinity is how some programs mark a missing sample, but a huge number is damage. */
    private double asMissing(double value, int index) {
        if (Double.isFinite(value)) {
            throw new BadInputException(file + ": sample " + (samples + index / chosen.length + 1) + " of channel "
                    + (chosen[index % chosen.length] + 1) + " is " + value
                    + "; expected a value that a signal can have");
        }
        return Double.NaN;
    }

    /** Such as "channel 3 (Biceps)" or "channels 1-8", from their places among the chosen ones. */
    private String naming(int[] places) {
        String numbers = ChannelSelection.format(
                Arrays.stream(places).map(place -> chosen[place]).toArray());
        String names = Arrays.stream(places)
                .mapToObj(description.names()::get)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(", "));
        return (places.length == 1 ? "channel " : "channels ")
                + numbers
                + (names.isEmpty() || places.length > MOST_NAMED ? "" : " (" + names + ")");
    }
}
