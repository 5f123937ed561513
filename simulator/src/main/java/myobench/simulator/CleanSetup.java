package myobench.simulator;

import java.util.List;
import java.util.Map;
import myobench.signals.filter.Biquad;
import myobench.simulator.body.Body;
import myobench.simulator.body.Muscle;
import myobench.simulator.electrode.Coupling;
import myobench.simulator.electrode.Electrodes;
import myobench.simulator.electrode.Shift;
import myobench.simulator.head.Head;
import myobench.simulator.intent.Activity;
import myobench.simulator.intent.Behaviour;
import myobench.simulator.intent.Gesture;
import myobench.simulator.intent.Task;
import myobench.simulator.neuron.Physiology;
import org.jspecify.annotations.Nullable;

/**
 * The part of a set-up that shapes the clean signal. The synthesis is given nothing else, so this is the cache key of
 * clean signals. {@code muscleOrder} numbers the motor units; maps that differ only in order are equal.
 */
public record CleanSetup(
        int day,
        Task task,
        List<String> labels,
        Body body,
        Map<String, Muscle> muscles,
        List<String> muscleOrder,
        Map<String, Gesture> gestures,
        Map<String, Activity> activities,
        Behaviour behaviour,
        Physiology physiology,
        Electrodes electrodes,
        Shift shift,
        Coupling coupling,
        double rateHz,
        double aliasingHz,
        double clockSpeed,
        List<Biquad> passBand,
        @Nullable Head head) {}
