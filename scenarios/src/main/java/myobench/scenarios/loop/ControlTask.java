package myobench.scenarios.loop;

import java.util.List;
import java.util.stream.Stream;
import myobench.reports.Figure;
import myobench.scoring.Observation;
import myobench.simulator.intent.Intent;
import myobench.system.Decoder;

/** One subject at one task: the device that the system drives, and the user who watches it. */
interface ControlTask {
    /** The user's muscles, which follow what {@link #tick} last decided. */
    Intent intent();

    /** The system, which drives the device. */
    Decoder decoder();

    /** Moves device and user on to this time, and says whether the task goes on. */
    boolean tick(double timeS);

    /** The time by which it ends, whatever happens. */
    double longestS();

    /** For each attempt so far, a value for each of the task's metrics. */
    List<double[]> attempts();

    /** The cases of measurements that not every attempt has. */
    default Stream<Observation> furtherCases(String subject) {
        return Stream.empty();
    }

    List<Figure> figures();
}
