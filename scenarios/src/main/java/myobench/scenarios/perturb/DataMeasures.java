package myobench.scenarios.perturb;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Recording;
import myobench.scenarios.data.Row;
import myobench.scenarios.data.TrialReader;
import myobench.signals.Block;
import myobench.signals.Cursor;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.signals.Source;
import org.apache.commons.math3.stat.StatUtils;

/** What takes a pass over a data set to find out. Each thing is found once, when it is first asked for. */
public final class DataMeasures {
    /** The shape and length of a recording. */
    public record Extent(Layout layout, long samples) {
        double lengthS() {
            return samples / layout.rateHz();
        }
    }

    private final Dataset data;
    private final Map<Recording, Extent> extents = new ConcurrentHashMap<>();
    private final Map<String, Double> powers = new ConcurrentHashMap<>();

    public DataMeasures(Dataset data) {
        this.data = data;
    }

    public Dataset data() {
        return data;
    }

    public Extent extent(Recording recording) {
        return extents.computeIfAbsent(recording, absent -> {
            try (Source source = recording.open()) {
                return new Extent(source.layout(), new Cursor(source).read(0, Long.MAX_VALUE, block -> {}));
            }
        });
    }

    /** The mean power over all channels of a subject's gestures, each about its mean; of all trials if there are none. */
    public double signalPower(String subject) {
        return powers.computeIfAbsent(
                subject,
                absent -> power(data.where(row -> row.subject().equals(subject)).rows()));
    }

    private static double power(List<Row> rows) {
        List<Row> gestures = rows.stream()
                .filter(row -> !row.label().isEmpty() && !row.label().equals(Segment.REST))
                .toList();
        double energy = 0;
        long values = 0;
        try (TrialReader reader = new TrialReader(gestures.isEmpty() ? rows : gestures)) {
            while (reader.hasNext()) {
                Block block = reader.next().samples();
                for (int c = 0; c < block.channels() && block.samples() > 0; c++) {
                    energy += StatUtils.populationVariance(block.channel(c)) * block.samples();
                }
                values += block.values().length;
            }
        }
        return energy / Math.max(1, values);
    }
}
