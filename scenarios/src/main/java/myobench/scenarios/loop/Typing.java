package myobench.scenarios.loop;

import java.util.ArrayList;
import java.util.List;
import myobench.documents.Numbers;
import myobench.reports.Figure;
import myobench.scoring.Metric;
import myobench.scoring.metrics.ControlMetrics;
import myobench.signals.Segment;
import myobench.simulator.intent.Intent;
import myobench.system.Decoder;
import myobench.system.model.Model;

/** Typing a number. After each stroke the user waits to see a key, erases a wrong one, and repeats a lost one. */
final class Typing implements ControlTask {
    static final List<Metric> METRICS =
            List.of(ControlMetrics.DIGIT_TIME, ControlMetrics.COMPLETION, ControlMetrics.STROKES);

    /** The keypad has no key of its own for this. */
    static final String ERASE = "enter";

    /** The hand settles for this long between strokes. */
    private static final double PAUSE_S = 0.6;

    /** A stroke that shows nothing this long after its end is taken for lost. */
    private static final double PATIENCE_S = 1.5;

    /** {@code typed} is what stands after the digits that are finished, and {@code keys} counts all that arrived. */
    private record View(int digit, List<String> typed, int keys) {}

    private final Control.Text rules;
    private final List<String> wanted;
    private final double holdS;
    private final Strokes muscles;
    private final Decoder decoder;
    private final Delay<String> commands;
    private final Delay<View> seen;
    private final List<String> typed = new ArrayList<>();
    private final List<double[]> attempts = new ArrayList<>();
    private final List<List<String>> log = new ArrayList<>();
    private final List<String> strokes = new ArrayList<>();
    private final List<String> arrived = new ArrayList<>();
    private int keys;
    private double digitStartS;
    private double strokeEndS;
    private int keysBeforeStroke = -1;

    Typing(VirtualUser user, Model model) {
        rules = user.control().typing();
        wanted = keys(rules);
        holdS = user.setup().task().holdS();
        muscles = new Strokes(user);
        Delay<String> wire = new Delay<>(user.control().delayS(), Segment.REST);
        commands = wire;
        decoder = model.start(model.commands(command -> wire.send(command.timeS(), command.label())));
        seen = new Delay<>(user.control().reactionS(), new View(0, List.of(), 0));
    }

    static List<String> keys(Control.Text text) {
        return text.digits().chars().mapToObj(Character::toString).toList();
    }

    @Override
    public Intent intent() {
        return muscles;
    }

    @Override
    public Decoder decoder() {
        return decoder;
    }

    @Override
    public double longestS() {
        return wanted.size() * (rules.timeoutS() + 0.1);
    }

    @Override
    public boolean tick(double timeS) {
        commands.arrivals(timeS).stream()
                .filter(label -> !label.equals(Segment.REST))
                .forEach(this::press);
        boolean right = typed.equals(List.of(wanted.get(attempts.size())));
        if (right || timeS - digitStartS >= rules.timeoutS()) {
            finishDigit(right, timeS);
        }
        if (attempts.size() == wanted.size()) {
            return false;
        }
        seen.send(timeS, new View(attempts.size(), List.copyOf(typed), keys));
        act(seen.latest(timeS), timeS);
        return true;
    }

    private void press(String key) {
        keys++;
        arrived.add(key);
        if (!key.equals(ERASE)) {
            typed.add(key);
        } else if (!typed.isEmpty()) {
            typed.remove(typed.size() - 1);
        }
    }

    private void finishDigit(boolean right, double timeS) {
        log.add(List.of(
                wanted.get(attempts.size()),
                String.join(" ", strokes),
                String.join(" ", arrived),
                Numbers.fixed(timeS - digitStartS, 1) + (right ? " s" : " s, given up")));
        attempts.add(new double[] {timeS - digitStartS, right ? 1 : 0, strokes.size()});
        digitStartS = timeS;
        List.of(typed, strokes, arrived).forEach(List::clear);
    }

    private void act(View view, double timeS) {
        if (timeS >= strokeEndS + (view.keys() > keysBeforeStroke ? PAUSE_S : PATIENCE_S)) {
            String key = view.typed().isEmpty() ? wanted.get(view.digit()) : ERASE;
            strokeEndS = timeS + holdS;
            keysBeforeStroke = view.keys();
            strokes.add(key);
            muscles.make(key, timeS, strokeEndS);
        }
    }

    @Override
    public List<double[]> attempts() {
        return attempts;
    }

    @Override
    public List<Figure> figures() {
        return List.of(new Figure.Table(
                "Typing",
                "What the worst subject did for each digit, and which keys came of it. Enter erases.",
                List.of("Digit", "Strokes made", "Keys that arrived", "Time"),
                log));
    }
}
