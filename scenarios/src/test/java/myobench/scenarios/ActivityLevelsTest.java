package myobench.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Row;
import myobench.scenarios.data.TrialReader;
import myobench.signals.Block;
import myobench.signals.Segment;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ActivityLevelsTest {
    /**
     * The median and 99th percentile of the envelope, as shares of a typical quick gesture's peak, and its standard
     * deviation over its mean. Each is the median of four people of LibEMG/MyoDisCo and eeddy/DiscreteMCI.
     */
    private static final Map<String, List<Double>> PEOPLE = Map.of(
            "typing", List.of(0.33, 0.63, 0.27),
            "writing", List.of(0.45, 0.81, 0.27),
            "walking", List.of(0.07, 0.25, 0.59),
            "phone", List.of(0.19, 0.53, 0.44),
            "mixed", List.of(0.37, 1.14, 0.53));

    private static final int WINDOW = 40;

    /** Subjects differ by about a quarter, so medians of eight and of four may lie a third apart by chance. */
    @Test
    void activitiesHaveTheLevelAndBurstinessOfPeople() {
        Scenario scenario = Scenario.load(
                "quick-gestures",
                "seed=1",
                "subjects=8",
                "task={repetitions: 2, activities: {mixed: 0}}",
                "test.task.script=[{forS: 60, steps: [{do: typing}, {do: writing}, {do: walking}, {do: phone}, {do: mixed}]}]");
        List<Map<String, List<Double>>> subjects =
                Dataset.group(Cohort.of(scenario).dataset().rows(), Row::subject).values().stream()
                        .map(ActivityLevelsTest::figures)
                        .toList();
        PEOPLE.forEach((activity, real) -> {
            for (int i = 0; i < real.size(); i++) {
                int figure = i;
                assertThat(median(subjects.stream()
                                .map(each -> each.get(activity).get(figure))
                                .toList()))
                        .as("figure %d of %s", i + 1, activity)
                        .isCloseTo(real.get(i), withinPercentage(35));
            }
        });
    }

    private static Map<String, List<Double>> figures(List<Row> rows) {
        List<Double> peaks = new ArrayList<>();
        Map<String, List<Double>> figures = new HashMap<>();
        try (TrialReader trials = new TrialReader(rows)) {
            while (trials.hasNext()) {
                Row row = trials.nextRow();
                double[] envelope = envelope(trials.next().samples());
                if (!row.label().equals(Segment.REST)) {
                    peaks.add(StatUtils.max(envelope));
                } else if (!row.activity().isEmpty()) {
                    figures.put(
                            row.activity(),
                            List.of(
                                    StatUtils.percentile(envelope, 50) / median(peaks),
                                    StatUtils.percentile(envelope, 99) / median(peaks),
                                    Math.sqrt(StatUtils.variance(envelope)) / StatUtils.mean(envelope)));
                }
            }
        }
        return figures;
    }

    /** The mean over channels of the RMS in 200 ms, every 50 ms. */
    private static double[] envelope(Block trial) {
        double[][] channels = trial.byChannel();
        return IntStream.iterate(0, at -> at + WINDOW <= trial.samples(), at -> at + WINDOW / 4)
                .mapToDouble(at -> Arrays.stream(channels)
                        .mapToDouble(values -> Math.sqrt(StatUtils.sumSq(values, at, WINDOW) / WINDOW))
                        .average()
                        .orElseThrow())
                .toArray();
    }

    private static double median(List<Double> values) {
        return StatUtils.percentile(
                values.stream().mapToDouble(Double::doubleValue).toArray(), 50);
    }
}
