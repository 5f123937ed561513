package myobench.scenarios.inspect;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.reports.Figure;
import myobench.signals.Annotation;
import myobench.signals.Layout;
import myobench.signals.format.ArrayChoice;
import myobench.signals.format.ChannelSelection;
import myobench.signals.format.Columns;
import myobench.signals.format.Overrides;
import myobench.signals.format.Recordings;
import org.jspecify.annotations.Nullable;

/** What a recording holds: each channel at its own rate, the annotations, and what looks wrong. */
public final class Inspection {
    private final String format;
    private final List<RateGroup> groups = new ArrayList<>();
    private final List<ChannelSummary> channels;
    private final List<Annotation> annotations;
    private final List<String> remarks;

    /** Reads the file once for each of its rates. An empty selection takes every channel. */
    public static Inspection of(Path file, @Nullable Double rateHz, String selection, ArrayChoice array) {
        return of(file, rateHz, selection, array, Overrides.NONE);
    }

    /** As above, with the units that the user gave. */
    public static Inspection of(
            Path file, @Nullable Double rateHz, String selection, ArrayChoice array, Overrides overrides) {
        try {
            return new Inspection(file, rateHz, selection, array, overrides);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    private Inspection(Path file, @Nullable Double givenHz, String selection, ArrayChoice array, Overrides overrides)
            throws IOException {
        format = Recordings.formatOf(file).name();
        try (Columns columns = Recordings.columns(file, givenHz, array, overrides)) {
            int[] chosen = selection.isBlank()
                    ? columns.listed()
                    : ChannelSelection.parse(selection, columns.names(), file.toString());
            int[] signals = selection.isBlank() ? columns.usual() : chosen;
            Map<OptionalDouble, List<Integer>> byRate = new LinkedHashMap<>();
            for (int channel : chosen) {
                byRate.computeIfAbsent(columns.rateHz(new int[] {channel}), rate -> new ArrayList<>())
                        .add(channel);
            }
            for (Map.Entry<OptionalDouble, List<Integer>> group : byRate.entrySet()) {
                // A rate that the user gives is that of the fastest channels.
                boolean slower = byRate.keySet().stream()
                        .anyMatch(rate -> rate.orElse(0) > group.getKey().orElse(0));
                int[] members =
                        group.getValue().stream().mapToInt(Integer::intValue).toArray();
                double rateHz = Recordings.rateHz(file, columns, members, slower ? null : givenHz);
                if (!(rateHz > 0 && rateHz <= Layout.HIGHEST_RATE_HZ)) {
                    throw new BadInputException(file + ": the rate is " + Numbers.plain(rateHz)
                            + " Hz; expected above 0 and at most " + Numbers.plain(Layout.HIGHEST_RATE_HZ));
                }
                if (groups.isEmpty()) {
                    groups.add(RateGroup.read(file, columns, members, signals, rateHz, overrides));
                } else {
                    try (Columns again = Recordings.columns(file, givenHz, array, overrides)) {
                        groups.add(RateGroup.read(file, again, members, signals, rateHz, overrides));
                    }
                }
            }
            List<Integer> order = Arrays.stream(chosen).boxed().toList();
            channels = groups.stream()
                    .flatMap(group -> group.channels().stream())
                    .sorted(Comparator.comparingInt(channel -> order.indexOf(channel.number() - 1)))
                    .toList();
            annotations = columns.annotations(
                    groups.stream().mapToDouble(RateGroup::rateHz).max().orElse(Double.NaN));
            remarks = groups.isEmpty()
                    ? columns.remarks()
                    : groups.stream()
                            .flatMap(group -> group.warnings().stream())
                            .distinct()
                            .toList();
        }
    }

    public String format() {
        return format;
    }

    public List<ChannelSummary> channels() {
        return channels;
    }

    public List<Annotation> annotations() {
        return annotations;
    }

    /** The length of the longest channel. */
    public double durationS() {
        return channels.stream()
                .mapToDouble(each -> each.samples() / each.rateHz())
                .max()
                .orElse(0);
    }

    /** What is odd about the file, then about each channel. */
    public List<String> warnings() {
        Stream<String> ofChannels = channels.stream()
                .flatMap(each -> each.warnings().stream().map(warning -> "channel " + each.name() + ", " + warning));
        return Stream.concat(remarks.stream(), ofChannels).toList();
    }

    public List<Figure> figures() {
        return groups.stream()
                .flatMap(group -> group.figures(annotations).stream())
                .toList();
    }
}
