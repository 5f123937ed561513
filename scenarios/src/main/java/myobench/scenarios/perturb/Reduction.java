package myobench.scenarios.perturb;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.documents.Node;
import myobench.documents.Numbers;
import myobench.scenarios.data.Recording;
import myobench.scenarios.data.Row;
import myobench.scoring.files.TruthFile;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;
import myobench.signals.filter.Resampler;
import myobench.signals.format.ChannelSelection;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What a lesser device would have recorded: fewer channels, or a lower rate.
 *
 * @param channels a selection among the data set's channels; empty for all
 * @param rateHz infinite for the recording's own
 */
public record Reduction(String channels, double rateHz) {
    /** A single number of {@code channels} is a count, which is spread evenly. Refuses what {@code layout} lacks. */
    public static Reduction read(Node channels, Node rateHz, Layout layout) {
        String selection = channels.items().stream().map(Node::text).collect(Collectors.joining(","));
        if (channels.toJson().isValueNode() && Numbers.parse(selection).isPresent()) {
            int all = layout.channels();
            int count = selection.matches("\\d{1,6}") ? Integer.parseInt(selection) : 0;
            if (count < 1 || count > all) {
                throw channels.error(
                        "is " + selection + "; expected a count from 1 to " + all + ", or channels such as 1-4");
            }
            selection = count == all
                    ? ""
                    : ChannelSelection.format(
                            IntStream.range(0, count).map(i -> i * all / count).toArray());
        }
        double wantedHz = rateHz.isBlank()
                ? layout.rateHz()
                : Numbers.parse(rateHz.text()).orElse(0);
        boolean same = Math.abs(wantedHz / layout.rateHz() - 1) < 1e-3;
        if (!same && (wantedHz < 1 || wantedHz > layout.rateHz())) {
            throw rateHz.error(
                    "is " + rateHz.text() + "; expected 1 to the recordings' own " + Numbers.plain(layout.rateHz()));
        }
        return new Reduction(selection, same ? Double.POSITIVE_INFINITY : wantedHz);
    }

    public Row apply(Row row) {
        return channels.isEmpty() && Double.isInfinite(rateHz)
                ? row
                : row.withRecording(new Reduced(row.recording(), this));
    }

    private Source pick(Source source, String name) {
        int[] chosen = ChannelSelection.parse(channels, source.description().names(), name);
        return source.through(new Layout(source.layout().rateHz(), chosen.length), block -> block.pick(chosen))
                .described(source.description().select(chosen), List.of());
    }

    /** Each channel is filtered about its mean, so that an offset makes no step at the ends. */
    private Source resample(Source source) {
        double step = source.layout().rateHz() / rateHz;
        Resampler resampler = Resampler.likeScipy(step);
        Block whole = source.readAll();
        int width = whole.channels();
        Block lowered = Block.zeros((int) Math.ceil(whole.samples() / step), width);
        for (int c = 0; c < width; c++) {
            double[] signal = whole.channel(c);
            double mean = StatUtils.mean(signal);
            for (int i = 0; i < signal.length; i++) {
                signal[i] -= mean;
            }
            double[] values = resampler.read(signal, 0, step, lowered.samples());
            for (int i = 0; i < values.length; i++) {
                lowered.values()[i * width + c] = values[i] + mean;
            }
        }
        return Source.of(new Layout(rateHz, width), lowered).described(source.description(), List.of());
    }

    private record Reduced(Recording original, Reduction reduction) implements Recording {
        @Override
        public String name() {
            return original.name();
        }

        @Override
        public Object key() {
            return List.of(original.key(), reduction);
        }

        @Override
        public boolean hasTargets() {
            return original.hasTargets();
        }

        @Override
        public Source targets() {
            return original.targets();
        }

        @Override
        public TruthFile truth() {
            return original.truth();
        }

        @Override
        public Source open() {
            Source source = original.open();
            try {
                Source picked = reduction.pick(source, name());
                if (reduction.rateHz >= source.layout().rateHz()) {
                    return picked;
                }
                Source lowered = reduction.resample(picked);
                source.close();
                return lowered;
            } catch (RuntimeException e) {
                source.close();
                throw e;
            }
        }
    }
}
