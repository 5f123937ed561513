package myobench.scenarios.loop;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import myobench.reports.Figure;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.model.Model;
import myobench.system.pointer.Pointer;
import myobench.system.pointer.PointerState;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** The pointer as the screen shows it, in millimetres. Networks and continuous values drive the paper's mass; commands, a steady glide. */
public final class Screen {
    /** The frames that the paper's circle was drawn with. */
    public static final int STEPS = 5;

    private static final double GLIDE_MM_PER_S = 60;

    private final Map<String, Double> basesDeg;
    private final Delay<Vector2D> shown;
    private final Decoder decoder;
    private Vector2D position = Vector2D.ZERO;
    private Vector2D pushed = Vector2D.ZERO;
    private Vector2D velocity = Vector2D.ZERO;
    private double lastS;
    private boolean continuous;

    Screen(VirtualUser user, Model model) {
        basesDeg = model.targets().isEmpty() ? Compass.of(user.setup()).basesDeg() : axesDeg(user, model);
        shown = new Delay<>(user.control().delayS(), Vector2D.ZERO);
        decoder = Pointer.drives(model)
                ? Pointer.start(
                        model, basesDeg, user.control().pointer(), STEPS, state -> position = millimetres(state))
                : model.start(steered(user.control(), model));
    }

    private static Map<String, Double> axesDeg(VirtualUser user, Model model) {
        List<String> names = model.targetsFor(user.setup().task().targets(), "the task");
        return Map.of(names.get(0), 0.0, names.get(1), 90.0);
    }

    /** From the first decision that has values on, commands no longer count. */
    private Consumer<Decision> steered(Control control, Model model) {
        Consumer<Decision> byCommands = model.commands(command -> velocity = glide(command.label()));
        Consumer<Decision> byValues = Pointer.following(
                basesDeg, control.pointer(), control.pointing().deadZone(), state -> {
                    position = position.add(millimetres(state).subtract(pushed));
                    pushed = millimetres(state);
                });
        return decision -> {
            continuous |= !decision.values().isEmpty();
            byValues.accept(decision);
            if (continuous) {
                velocity = Vector2D.ZERO;
            } else {
                byCommands.accept(decision);
            }
        };
    }

    public static Vector2D millimetres(PointerState state) {
        return new Vector2D(1000 * state.xM(), 1000 * state.yM());
    }

    static Vector2D toward(double radians, double length) {
        return new Vector2D(length * Math.cos(radians), length * Math.sin(radians));
    }

    public static Figure.Series series(String name, List<Vector2D> points) {
        return new Figure.Series(
                name,
                points.stream().mapToDouble(Vector2D::getX).toArray(),
                points.stream().mapToDouble(Vector2D::getY).toArray());
    }

    Decoder decoder() {
        return decoder;
    }

    /** Moves on to this time. */
    Vector2D pointerAt(double timeS) {
        position = position.add(timeS - lastS, velocity);
        lastS = timeS;
        shown.send(timeS, position);
        return shown.latest(timeS);
    }

    private Vector2D glide(String label) {
        Double baseDeg = basesDeg.get(label);
        return baseDeg == null ? Vector2D.ZERO : toward(Math.toRadians(baseDeg), GLIDE_MM_PER_S);
    }
}
