package myobench.signals.format;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import myobench.documents.BadInputException;
import myobench.signals.Block;
import myobench.signals.Layout;
import org.jspecify.annotations.Nullable;

/** The signal among the variables of a MAT file. */
final class MatColumns implements Columns {
    private static final Pattern RATE =
            Pattern.compile("(?i)(.*\\.)?(fs|fsamp|srate|rate_?hz|sampl(e|ing)_?(rate|freq|frequency))");
    private static final Pattern EMG = Pattern.compile("(?i)(.*\\.)?emg");
    private static final int MOST_LISTED = 10;
    private static final int BLOCK_VALUES = 1 << 20;

    private final Path file;
    private final MatVariable.Values values;
    private final Runnable closer;
    private final OptionalDouble rateHz;
    private final boolean inRows;
    private final int width;
    private final int samples;
    private int position;

    MatColumns(Path file, List<MatVariable> variables, ArrayChoice choice, Runnable closer) {
        this.file = file;
        this.closer = closer;
        MatVariable signal = choose(file, variables, choice.variable());
        inRows = choice.orientation() == null
                ? signal.rows() < signal.columns()
                : choice.orientation() == ArrayChoice.Orientation.CHANNELS_IN_ROWS;
        width = inRows ? signal.rows() : signal.columns();
        samples = inRows ? signal.columns() : signal.rows();
        if (width > Layout.MOST_CHANNELS) {
            throw new BadInputException(file + ": " + signal.describe() + " would have " + width
                    + " channels; expected at most " + Layout.MOST_CHANNELS + ", so check --orientation");
        }
        values = signal.values();
        double[] rates = variables.stream()
                .filter(each -> each.rows() == 1
                        && each.columns() == 1
                        && RATE.matcher(each.name()).matches())
                .filter(each -> signal.name()
                        .startsWith(each.name().substring(0, each.name().lastIndexOf('.') + 1)))
                .mapToDouble(each -> each.values().load(0, 1, 0, 1).get(0, 0))
                .distinct()
                .toArray();
        rateHz = rates.length == 1 ? OptionalDouble.of(rates[0]) : OptionalDouble.empty();
    }

    private static MatVariable choose(Path file, List<MatVariable> variables, String name) {
        List<MatVariable> arrays = variables.stream()
                .filter(each -> (long) each.rows() * each.columns() > 1)
                .toList();
        if (arrays.isEmpty()) {
            throw new BadInputException(file + ": holds no signal; expected a real matrix of samples and channels");
        }
        List<MatVariable> meant = arrays.stream()
                .filter(each -> name.isEmpty()
                        ? arrays.size() == 1 || EMG.matcher(each.name()).matches()
                        : each.name().equals(name))
                .toList();
        if (meant.size() != 1) {
            String listed = arrays.stream()
                    .limit(MOST_LISTED)
                    .map(MatVariable::describe)
                    .collect(Collectors.joining(", "));
            throw new BadInputException(file
                    + (name.isEmpty() ? ": holds several arrays" : ": has no real matrix " + name)
                    + "; choose with --variable, or variable in a manifest, among " + listed
                    + (arrays.size() > MOST_LISTED ? " and more" : ""));
        }
        return meant.get(0);
    }

    @Override
    public List<String> names() {
        return Collections.nCopies(width, "");
    }

    @Override
    public OptionalDouble rateHz(int[] channels) {
        return rateHz;
    }

    @Override
    public @Nullable Block read(int[] channels) {
        int count = Math.min(BLOCK_VALUES / width, samples - position);
        if (count == 0) {
            return null;
        }
        MatVariable.Part part = load(count);
        Block block = Block.zeros(count, channels.length);
        for (int i = 0; i < block.values().length; i++) {
            int sample = position + i / channels.length;
            int channel = channels[i % channels.length];
            double value = inRows ? part.get(channel, sample - position) : part.get(sample - position, channel);
            block.values()[i] = value;
        }
        position += count;
        return block;
    }

    @Override
    public void close() {
        closer.run();
    }

    private MatVariable.Part load(int count) {
        try {
            return inRows ? values.load(0, width, position, count) : values.load(position, count, 0, width);
        } catch (RuntimeException e) {
            throw MatFormat.damaged(file, e);
        }
    }
}
