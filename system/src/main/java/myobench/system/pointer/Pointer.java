package myobench.system.pointer;

import java.util.Map;
import java.util.function.Consumer;
import myobench.documents.BadInputException;
import myobench.system.Decoder;
import myobench.system.model.Model;
import myobench.system.recognizer.llgmn.NetworkClassifier;
import myobench.system.recognizer.llgmn.Reading;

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

    PointerState move(Reading reading, double timeS) {
        double angle = direction(reading.posteriors());
        double forceN = reading.active() && !Double.isNaN(angle) ? mechanics.gainN() * reading.contraction() : 0;
        angle = Double.isNaN(angle) ? 0 : angle;
        x = mechanics.advance(x, forceN * Math.cos(angle), timeS - lastS);
        y = mechanics.advance(y, forceN * Math.sin(angle), timeS - lastS);
        lastS = timeS;
        button = button.next(reading.clicking());
        return new PointerState(
                timeS,
                x.positionM(),
                y.positionM(),
                Math.hypot(x.velocityMps(), y.velocityMps()),
                (Math.toDegrees(angle) + 360) % 360,
                reading.contraction(),
                forceN > 0,
                button);
    }

    /** Eq. 11 to 14, in radians; NaN when the base directions cancel, or are mostly improbable. */
    private double direction(Map<String, Double> posteriors) {
        double alongX = 0;
        double alongY = 0;
        double share = 0;
        for (Map.Entry<String, Double> gesture : posteriors.entrySet()) {
            Double baseDeg = basesDeg.get(gesture.getKey());
            if (baseDeg != null) {
                alongX += gesture.getValue() * Math.cos(Math.toRadians(baseDeg));
                alongY += gesture.getValue() * Math.sin(Math.toRadians(baseDeg));
                share += gesture.getValue();
            }
        }
        return share < 0.5 || Math.hypot(alongX, alongY) < 1e-9 ? Double.NaN : Math.atan2(alongY, alongX);
    }
}
