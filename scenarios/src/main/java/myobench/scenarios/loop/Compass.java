package myobench.scenarios.loop;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.simulator.Setup;
import myobench.simulator.intent.Task;

/** The task's gestures as base directions: evenly spaced, in their order, anticlockwise from the right. */
public record Compass(List<String> gestures) {
    static final int FEWEST_GESTURES = 3;

    /** In a tracking task, the first target points to the right and the second up. Both must have two gestures. */
    static Compass of(Setup setup) {
        List<String> labels = setup.labels();
        return new Compass(
                setup.task().kind() == Task.Kind.TRACKING
                        ? Stream.of(0, 2, 1, 3).map(labels::get).toList()
                        : labels);
    }

    public Map<String, Double> basesDeg() {
        return IntStream.range(0, gestures.size())
                .boxed()
                .collect(Collectors.toMap(gestures::get, k -> 360.0 * k / gestures.size()));
    }

    /** How much of each gesture adds up to a unit vector in a direction. Only its two neighbours take part. */
    double[] blend(double radians) {
        double apart = 2 * Math.PI / gestures.size();
        int before = (int) Math.floor(radians / apart);
        double past = radians - before * apart;
        double[] weights = new double[gestures.size()];
        weights[Math.floorMod(before, weights.length)] = Math.sin(apart - past) / Math.sin(apart);
        weights[Math.floorMod(before + 1, weights.length)] = Math.sin(past) / Math.sin(apart);
        return weights;
    }
}
