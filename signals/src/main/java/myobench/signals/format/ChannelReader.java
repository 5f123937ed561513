package myobench.signals.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.format.MissingSamples.Filling;
import org.jspecify.annotations.Nullable;

/** Reads some channels of an open file. What holds for every format is done here: missing samples, and warnings. */
public final class ChannelReader {
    private static final int MOST_NAMED = 6;

    private final Path file;
    private final Columns columns;
    private final int[] chosen;
    private final double rateHz;
    private final Description description;
    private final MissingSamples missing;
    private Filling filling = Filling.HOLD;
    private long samples;

    /** {@code chosen} counts from 0. */
    public ChannelReader(Path file, Columns columns, int[] chosen, double rateHz) {
        this.file = file;
        this.columns = columns;
        this.chosen = chosen.clone();
        this.rateHz = rateHz;
        description = new Description(columns.names(), columns.units()).select(chosen);
        missing = new MissingSamples(chosen.length);
    }

    public Description description() {
        return description;
    }

    /** Without this call, a missing sample holds the last value. */
    public void fillMissing(Filling how) {
        filling = how;
    }

    /** A reader of the same kind for other channels. */
    ChannelReader choosing(int[] others) {
        ChannelReader other = new ChannelReader(file, columns, others, rateHz);
        other.fillMissing(filling);
        return other;
    }

    /** The next samples; null at the end. */
    public @Nullable Block read() throws IOException {
        Block block = columns.read(chosen);
        if (block == null) {
            report();
            return null;
        }
        double[] values = block.values();
        for (int i = 0; i < values.length; i++) {
            if (!Columns.isSample(values[i])) {
                values[i] = asMissing(values[i], i);
            }
        }
        missing.fill(block, filling);
        samples += block.samples();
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
        warnings.addAll(missing.warnings(this::naming, rateHz, filling));
        return warnings;
    }

    /** Passes the warnings so far to the command's {@link FileWarnings}. */
    void report() throws IOException {
        if (samples > 0) {
            FileWarnings.report(file, ChannelSelection.format(chosen), samples, warnings());
        }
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
