package myobench.scoring.targets;

import java.util.Arrays;
import myobench.signals.Block;

/**
 * The output of one stream beside the truth. Both blocks have a channel for each target and a sample for each time.
 *
 * @param timesS evenly spaced, on the recording's clock
 */
public record TargetLog(double[] timesS, Block truth, Block output) {

    /** The windows that end after one time, and no later than another. */
    public TargetLog between(double startS, double endS) {
        int from =
                (int) Arrays.stream(timesS).takeWhile(timeS -> timeS <= startS).count();
        int to = (int) Arrays.stream(timesS).takeWhile(timeS -> timeS <= endS).count();
        return new TargetLog(Arrays.copyOfRange(timesS, from, to), truth.slice(from, to), output.slice(from, to));
    }

    /** Needs two times or more. */
    double stepS() {
        return (timesS[timesS.length - 1] - timesS[0]) / (timesS.length - 1);
    }
}
