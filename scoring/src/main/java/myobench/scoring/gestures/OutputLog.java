package myobench.scoring.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import myobench.signals.Segment;

/**
 * All that a system under test gave out during one stream, in order of time. Like decisions at an even pace are kept
 * as one run, so that hours of rest take no room.
 */
public final class OutputLog {
    /** The label given at {@code timeS} to the signal from {@code fromS} to {@code toS}. */
    public record Window(double timeS, double fromS, double toS, String label) {
        Window later(double byS) {
            return new Window(timeS + byS, fromS + byS, toS + byS, label);
        }
    }

    /** So many decisions like the first, each a step later than the one before. */
    public record Run(Window first, long count, double stepS) {
        /** Those that were given from one time up to another. */
        Stream<Window> within(double fromS, double toS) {
            long from = stepS > 0 ? (long) Math.max(0, Math.floor((fromS - first.timeS) / stepS)) : 0;
            return LongStream.range(from, count)
                    .mapToObj(i -> first.later(i * stepS))
                    .takeWhile(each -> each.timeS <= toS)
                    .filter(each -> each.timeS >= fromS - ROUNDING_S);
        }
    }

    /** A command issued at {@code timeS} for the moment {@code aboutS}. The label {@code rest} is a release. */
    public record Command(double timeS, double aboutS, String label) {}

    private static final double ROUNDING_S = 1e-9;

    private final List<Run> runs = new ArrayList<>();
    private final List<Command> commands = new ArrayList<>();
    private final double gestureShare;

    /** A gesture with {@code gestureShare} of a trial's windows is its answer, even if rest has more; 1 for never. */
    public OutputLog(double gestureShare) {
        this.gestureShare = gestureShare;
    }

    public void add(Window window) {
        if (!runs.isEmpty()) {
            Run last = runs.get(runs.size() - 1);
            double elapsedS = window.timeS - last.first.timeS;
            Window expected = last.first.later(elapsedS);
            if (window.label.equals(expected.label)
                    && Math.abs(window.fromS - expected.fromS) + Math.abs(window.toS - expected.toS) < ROUNDING_S
                    && (last.count == 1 || Math.abs(elapsedS - last.count * last.stepS) < ROUNDING_S)) {
                runs.set(runs.size() - 1, new Run(last.first, last.count + 1, elapsedS / last.count));
                return;
            }
        }
        runs.add(new Run(window, 1, 0));
    }

    public void add(Run run) {
        runs.add(run);
    }

    public void add(Command command) {
        commands.add(command);
    }

    public Stream<Window> decisions() {
        return runs.stream()
                .flatMap(run -> LongStream.range(0, run.count).mapToObj(i -> run.first.later(i * run.stepS)));
    }

    public List<Run> runs() {
        return List.copyOf(runs);
    }

    /** Without the releases. */
    public List<Command> commands() {
        return commands.stream()
                .filter(each -> !each.label.equals(Segment.REST))
                .toList();
    }

    public double gestureShare() {
        return gestureShare;
    }
}
