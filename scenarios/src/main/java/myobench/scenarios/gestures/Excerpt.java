package myobench.scenarios.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import myobench.reports.Figure;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.system.Decision;
import myobench.system.model.Command;

/** Keeps the first seconds of a test for the report. Short stretches are laid end to end. */
final class Excerpt {
    private static final double LONGEST_S = 30;
    private static final int MOST_CHANNELS = 12;
    private static final int MOST_SAMPLES = 120_000;

    private final Layout layout;
    private final int channels;
    private final long capacity;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Segment> truth = new ArrayList<>();
    private final List<Segment> decisions = new ArrayList<>();
    private final List<Segment> commands = new ArrayList<>();
    private long samples;
    private int stretches;

    /** From the recording's clock to the excerpt's. */
    private double offsetS;

    private double decidedS;

    /** An excerpt that is not {@code wanted} keeps nothing. */
    Excerpt(Layout layout, boolean wanted) {
        this.layout = layout;
        channels = Math.min(layout.channels(), MOST_CHANNELS);
        capacity = wanted ? Math.min(layout.sampleAt(LONGEST_S), MOST_SAMPLES) : 0;
    }

    void begin(double startS) {
        stretches += samples < capacity ? 1 : 0;
        decidedS = samples / layout.rateHz();
        offsetS = decidedS - startS;
    }

    void add(Block block) {
        Block kept = Block.zeros((int) Math.min(block.samples(), capacity - samples), channels);
        for (int i = 0; i < kept.samples(); i++) {
            System.arraycopy(block.values(), i * block.channels(), kept.values(), i * channels, channels);
        }
        if (kept.samples() > 0) {
            blocks.add(kept);
            samples += kept.samples();
        }
    }

    /** A decision is drawn from the end of the one before, and joined to it if they agree. */
    void add(Decision decision) {
        double fromS = Math.max(decidedS, decision.fromS() + offsetS);
        if (shows(fromS)) {
            int last = decisions.size() - 1;
            if (last >= 0
                    && decisions.get(last).label().equals(decision.label())
                    && decisions.get(last).endS() >= fromS) {
                fromS = decisions.remove(last).startS();
            }
            decidedS = decision.toS() + offsetS;
            decisions.add(new Segment(decision.label(), fromS, decidedS));
        }
    }

    void end(List<Segment> segments, List<Command> issued) {
        segments.stream()
                .map(each -> new Segment(each.label(), each.startS() + offsetS, each.endS() + offsetS))
                .filter(each -> shows(each.startS()))
                .forEach(truth::add);
        issued.stream()
                .map(each -> new Segment(each.label(), each.timeS() + offsetS, each.timeS() + offsetS))
                .filter(each -> !each.isRest() && shows(each.startS()))
                .forEach(commands::add);
    }

    Figure figure(String subject, String unit) {
        String caption = "The start of the test" + (subject.isEmpty() ? "" : " of subject " + subject)
                + (stretches > 1 ? ", as " + stretches + " separate stretches laid end to end" : "")
                + (channels < layout.channels()
                        ? ", on the first " + channels + " of " + layout.channels() + " channels"
                        : "")
                + ". A decision is drawn over the signal that it speaks for, and a command when it was issued.";
        return new Figure.Traces(
                "Signals, truth and decisions",
                caption,
                Block.join(channels, blocks),
                layout.rateHz(),
                0,
                unit,
                IntStream.rangeClosed(1, channels).mapToObj(Integer::toString).toList(),
                truth,
                decisions,
                commands);
    }

    private boolean shows(double timeS) {
        return capacity > 0 && timeS < capacity / layout.rateHz();
    }
}
