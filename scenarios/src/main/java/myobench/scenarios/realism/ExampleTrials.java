package myobench.scenarios.realism;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.reports.Figure;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Row;
import myobench.scenarios.data.TrialListener;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.system.Trial;

/** Keeps the middle of one trial of each label, from the first day of a data set's first person, to be plotted. */
final class ExampleTrials implements TrialListener {
    private static final double LENGTH_S = 1;
    private static final int MOST_CHANNELS = 16;
    private static final int GESTURES = 2;

    private record Excerpt(Row row, Block samples, double rateHz, List<String> names) {}

    private final Optional<Row> first;
    private final Map<String, Excerpt> byLabel = new LinkedHashMap<>();

    ExampleTrials(Dataset data) {
        first = data.labelled().rows().stream().findFirst();
    }

    /** Rest and two gestures of each set; where possible, the same two. */
    static Figure sideBySide(ExampleTrials a, ExampleTrials b) {
        List<String> shared =
                a.byLabel.keySet().stream().filter(b.byLabel::containsKey).toList();
        return new Figure.TracePanels(
                "Trials side by side",
                "The middle second of trials of each set's first person, on up to " + MOST_CHANNELS
                        + " channels. Each set has one vertical scale.",
                Stream.concat(a.panel("A", shared).stream(), b.panel("B", shared).stream())
                        .toList());
    }

    @Override
    public void accept(Row row, Trial trial, Layout layout) {
        boolean wanted = first.filter(each ->
                        each.subject().equals(row.subject()) && each.day().equals(row.day()))
                .isPresent();
        Block whole = trial.samples();
        if (wanted && whole.samples() >= TrialShape.FEWEST_SAMPLES && !byLabel.containsKey(row.label())) {
            int length = (int) Math.min(whole.samples(), layout.sampleAt(LENGTH_S));
            int start = (whole.samples() - length) / 2;
            int[] shown = IntStream.range(0, Math.min(MOST_CHANNELS, whole.channels()))
                    .toArray();
            Block middle = whole.slice(start, start + length).pick(shown).centred();
            List<String> names = trial.names().stream().limit(shown.length).toList();
            byLabel.put(row.label(), new Excerpt(row, middle, layout.rateHz(), names));
        }
    }

    private Optional<Figure.Traces> panel(String name, List<String> preferred) {
        Stream<String> gestures = Stream.concat(preferred.stream(), byLabel.keySet().stream())
                .distinct()
                .filter(label -> !label.equals(Segment.REST))
                .limit(GESTURES);
        List<Excerpt> chosen = Stream.concat(Stream.of(Segment.REST), gestures)
                .filter(byLabel::containsKey)
                .map(byLabel::get)
                .toList();
        if (chosen.isEmpty()) {
            return Optional.empty();
        }
        Excerpt lead = chosen.get(0);
        List<Segment> labels = new ArrayList<>();
        double endS = 0;
        for (Excerpt excerpt : chosen) {
            double startS = endS;
            endS += excerpt.samples.samples() / lead.rateHz;
            labels.add(new Segment(excerpt.row.label(), startS, endS));
        }
        return Optional.of(new Figure.Traces(
                lead.row.subject().isEmpty() ? name : name + ", subject " + lead.row.subject(),
                "",
                Block.join(
                        lead.samples.channels(),
                        chosen.stream().map(Excerpt::samples).toList()),
                lead.rateHz,
                0,
                lead.row.recording().unit(),
                lead.names,
                labels,
                List.of(),
                List.of()));
    }
}
