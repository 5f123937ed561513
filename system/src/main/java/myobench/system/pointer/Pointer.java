package myobench.system.pointer;

import java.util.Map;
import java.util.function.Consumer;
import myobench.documents.BadInputException;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.model.Model;
import myobench.system.recognizer.llgmn.NetworkClassifier;
import myobench.system.recognizer.llgmn.Reading;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** The pointer controller of Fukuda, Arita and Tsuji: any direction from a few base directions, at any speed. */
public final class Pointer {
    private final Map<String, Double> basesDeg;
    private final Mechanics mechanics;
    private Mechanics.Motion x = new Mechanics.Motion(0, 0);
    private Mechanics.Motion y = new Mechanics.Motion(0, 0);
    private PointerState.Button button = PointerState.Button.UP;
    private double lastS;

    Pointer(Map<String, Double> basesDeg, Mechanics mechanics) {
        this.basesDeg = Map.copyOf(basesDeg);
        this.mechanics = mechanics;
    }

    /** Whether a model gives the force and the probabilities that a pointer needs. */
    public static boolean drives(Model model) {
        return model.classifier() instanceof NetworkClassifier;
    }

    /**
     * A decoder that hands over the pointer's state about every 10 ms.
     *
     * @param model of {@code llgmn} or {@code r-llgmn}
     * @param basesDeg the direction that each gesture stands for; one that is left out pushes nowhere
     * @param steps the frames that each estimate uses: the paper's T
     */
    public static Decoder start(
            Model model, Map<String, Double> basesDeg, Mechanics mechanics, int steps, Consumer<PointerState> handler) {
        if (!(model.classifier() instanceof NetworkClassifier network)) {
            throw new BadInputException("a pointer takes the recognizer llgmn or r-llgmn, found " + model.recognizer());
        }
        Pointer pointer = new Pointer(basesDeg, mechanics);
        return model.feeding(network.readings(steps, (reading, timeS) -> handler.accept(pointer.move(reading, timeS))));
    }

    /**
     * Drives the same mass with continuous values, each of which pushes along its base direction.
     *
     * @param deadZone a weaker push moves nothing
     */
    public static Consumer<Decision> following(
            Map<String, Double> basesDeg, Mechanics mechanics, double deadZone, Consumer<PointerState> handler) {
        Pointer pointer = new Pointer(basesDeg, mechanics);
        return decision -> {
            Vector2D push = pointer.sum(decision.values());
            double strength = push.getNorm();
            handler.accept(pointer.move(
                    Math.atan2(push.getY(), push.getX()), strength, strength >= deadZone, false, decision.timeS()));
        };
    }

    PointerState move(Reading reading, double timeS) {
        return move(
                direction(reading.posteriors()), reading.contraction(), reading.active(), reading.clicking(), timeS);
    }

    private PointerState move(double radians, double contraction, boolean active, boolean clicking, double timeS) {
        double forceN = active && !Double.isNaN(radians) ? mechanics.gainN() * contraction : 0;
        double angle = Double.isNaN(radians) ? 0 : radians;
        x = mechanics.advance(x, forceN * Math.cos(angle), timeS - lastS);
        y = mechanics.advance(y, forceN * Math.sin(angle), timeS - lastS);
        lastS = timeS;
        button = button.next(clicking);
        return new PointerState(
                timeS,
                x.positionM(),
                y.positionM(),
                Math.hypot(x.velocityMps(), y.velocityMps()),
                (Math.toDegrees(angle) + 360) % 360,
                contraction,
                forceN > 0,
                button);
    }

    /** Eq. 11 to 14, in radians; NaN when the base directions cancel, or are mostly improbable. */
    private double direction(Map<String, Double> posteriors) {
        double share = posteriors.entrySet().stream()
                .filter(gesture -> basesDeg.containsKey(gesture.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
        Vector2D sum = sum(posteriors);
        return share < 0.5 || sum.getNorm() < 1e-9 ? Double.NaN : Math.atan2(sum.getY(), sum.getX());
    }

    /** Of the base directions, each with its weight. */
    private Vector2D sum(Map<String, Double> weights) {
        Vector2D sum = Vector2D.ZERO;
        for (Map.Entry<String, Double> each : weights.entrySet()) {
            Double baseDeg = basesDeg.get(each.getKey());
            if (baseDeg != null) {
                double radians = Math.toRadians(baseDeg);
                sum = sum.add(each.getValue(), new Vector2D(Math.cos(radians), Math.sin(radians)));
            }
        }
        return sum;
    }
}
