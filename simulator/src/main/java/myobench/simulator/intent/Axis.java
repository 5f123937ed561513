package myobench.simulator.intent;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * A degree of freedom. Its value is 1 when its first gesture is made with the task's effort, and -1 for its second.
 *
 * @param gestures one, or two opposite ones
 */
public record Axis(String name, List<String> gestures) {

    /** What a gesture adds to the value: 1, -1, or 0 for one of another axis. */
    int sign(String gesture) {
        int side = gestures.indexOf(gesture);
        return side < 0 ? 0 : 1 - 2 * side;
    }

    /** The gestures of all, in order. */
    public static List<String> gestures(List<Axis> axes) {
        return axes.stream().flatMap(axis -> axis.gestures.stream()).toList();
    }

    /** Every choice of two to {@code most} of so many axes, by their places. */
    static List<int[]> combinations(int axes, int most) {
        List<int[]> all = new ArrayList<>();
        for (int size = 2; size <= Math.min(axes, most); size++) {
            CombinatoricsUtils.combinationsIterator(axes, size).forEachRemaining(all::add);
        }
        return all;
    }
}
