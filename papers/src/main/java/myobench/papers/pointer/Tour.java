package myobench.papers.pointer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import myobench.reports.Figure;
import myobench.scenarios.loop.Screen;
import myobench.scenarios.loop.Steering;
import myobench.scenarios.loop.VirtualUser;
import myobench.simulator.intent.Intent;
import myobench.system.pointer.PointerState;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** With no eye on the pointer, a subject pushes in each direction in turn, and then draws a circle. */
final class Tour implements Intent {
    static final int DIRECTIONS = 16;

    private static final double REST_S = 1;
    private static final double SETTLE_S = 1;

    /** As in the paper. */
    private static final double MEASURED_S = 2;

    private static final double TURN_S = REST_S + SETTLE_S + MEASURED_S;
    private static final double CIRCLE_FROM_S = DIRECTIONS * TURN_S + REST_S + SETTLE_S;
    private static final double CIRCLE_S = 8;

    /** The mean error of a guess, which a pointer that does not move is given. */
    private static final double CHANCE_DEG = 90;

    static final double DURATION_S = CIRCLE_FROM_S + CIRCLE_S;

    private final Steering muscles;

    Tour(VirtualUser user) {
        muscles = new Steering(user);
    }

    static double directionDeg(int index) {
        return 360.0 * index / DIRECTIONS;
    }

    @Override
    public void efforts(double timeS, double[] shares) {
        if (timeS >= CIRCLE_FROM_S) {
            muscles.push(2 * Math.PI * (timeS - CIRCLE_FROM_S) / CIRCLE_S, 1);
        } else {
            muscles.push(Math.toRadians(directionDeg((int) (timeS / TURN_S))), timeS % TURN_S < REST_S ? 0 : 1);
        }
        muscles.efforts(timeS, shares);
    }

    /** What one pointer made of a tour. */
    static final class Trace implements Consumer<PointerState> {
        private final double[] sumsDeg = new double[DIRECTIONS];
        private final int[] counts = new int[DIRECTIONS];
        private final List<Vector2D> circle = new ArrayList<>();

        @Override
        public void accept(PointerState state) {
            int index = (int) (state.timeS() / TURN_S);
            if (state.timeS() >= CIRCLE_FROM_S) {
                circle.add(Screen.millimetres(state));
            } else if (index < DIRECTIONS && state.timeS() % TURN_S >= TURN_S - MEASURED_S) {
                sumsDeg[index] += state.driven()
                        ? Math.abs(Math.IEEEremainder(state.directionDeg() - directionDeg(index), 360))
                        : CHANCE_DEG;
                counts[index]++;
            }
        }

        /** The mean size of the error in each direction. */
        double[] errorsDeg() {
            return IntStream.range(0, DIRECTIONS)
                    .mapToDouble(i -> sumsDeg[i] / counts[i])
                    .toArray();
        }

        Figure.Series circle(String name) {
            return Screen.series(
                    name,
                    circle.stream().map(point -> point.subtract(circle.get(0))).toList());
        }
    }
}
