package myobench.scenarios.gestures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import myobench.reports.Figure;
import myobench.scoring.gestures.OutputLog;
import myobench.signals.Block;
import myobench.signals.Cursor;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.signals.Source;

/** Draws parts of the test for the report. The signal is read again, as scoring keeps none of it. */
final class Excerpts {
    private static final double OVERVIEW_S = 30;
    private static final int MOST_CHANNELS = 12;
    private static final int MOST_SAMPLES = 120_000;

    private Excerpts() {}

    static List<Figure> of(List<TestedStream> streams) {
        TestedStream first = streams.get(0);
        try (Source source = first.recording().open()) {
            return List.of(draw(
                    first,
                    source,
                    new Cursor(source),
                    "Signals, truth and decisions",
                    first.truth().startS(),
                    OVERVIEW_S));
        }
    }

    private static Figure draw(
            TestedStream stream, Source source, Cursor cursor, String title, double fromS, double lengthS) {
        Layout layout = source.layout();
        int[] channels =
                IntStream.range(0, Math.min(layout.channels(), MOST_CHANNELS)).toArray();
        long first = layout.sampleAt(fromS);
        List<Block> blocks = new ArrayList<>();
        double toS = cursor.read(
                        first,
                        Math.min(first + MOST_SAMPLES, layout.sampleAt(Math.min(stream.endS(), fromS + lengthS))),
                        block -> blocks.add(block.pick(channels)))
                / layout.rateHz();
        String caption = Adaptation.whose(stream.score().subject(), "") + ", in "
                + stream.recording().name()
                + (channels.length < layout.channels()
                        ? ", on the first " + channels.length + " of " + layout.channels() + " channels"
                        : "")
                + ". A decision is drawn over the signal that it speaks for, and a command when it was issued.";
        Predicate<Segment> shown = each -> each.endS() >= fromS && each.startS() <= toS;
        return new Figure.Traces(
                title,
                caption,
                Block.join(channels.length, blocks),
                layout.rateHz(),
                fromS,
                stream.recording().unit(),
                Arrays.stream(channels).mapToObj(c -> Integer.toString(c + 1)).toList(),
                stream.truth().timeline().stream().filter(shown).toList(),
                decisions(stream.log()).stream().filter(shown).toList(),
                stream.log().commands().stream()
                        .map(each -> new Segment(each.label(), each.timeS(), each.timeS()))
                        .filter(shown)
                        .toList());
    }

    /** A run of like decisions is drawn from the end of the one before. */
    private static List<Segment> decisions(OutputLog log) {
        List<Segment> drawn = new ArrayList<>();
        double doneS = 0;
        for (OutputLog.Run run : log.runs()) {
            double fromS = Math.max(doneS, run.first().fromS());
            doneS = run.first().toS() + (run.count() - 1) * run.stepS();
            drawn.add(new Segment(run.first().label(), fromS, doneS));
        }
        return drawn;
    }
}
