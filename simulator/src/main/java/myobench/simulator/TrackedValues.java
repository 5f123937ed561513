package myobench.simulator;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.signals.Source;
import myobench.simulator.intent.Axis;
import myobench.simulator.intent.Episode;
import myobench.simulator.intent.Intent;
import myobench.simulator.intent.Readout;
import myobench.simulator.intent.Task;
import myobench.simulator.intent.Timeline;
import myobench.simulator.neuron.Pool;

/**
 * The truth of a tracking task, with a channel for each target and a sample for each step of the motor neurons.
 *
 * @param stepS by the recording's clock
 * @param intended what the subject was asked for
 * @param achieved what the twitches of the muscles add up to, as a force sensor would measure it
 * @param predicted which of the two a system must predict
 */
public record TrackedValues(
        List<String> names, double stepS, Block intended, Block achieved, Task.Predicted predicted) {

    private static final double ROUNDING = 1e4;

    /** Takes a pass over the motor neurons, which fire as they do in the signal. The load of a posture moves no target. */
    static TrackedValues of(CleanRecording recording) {
        CleanSetup setup = recording.setup();
        List<Axis> axes = setup.task().tracked(setup.gestures().keySet());
        int samples = (int) Math.ceil(recording.timeline().durationS() / Pool.STEP_S) + 1;
        return new TrackedValues(
                setup.task().targets(),
                Pool.STEP_S * setup.clockSpeed(),
                intended(recording.timeline(), axes, samples),
                achieved(recording, axes, samples),
                setup.task().predicted());
    }

    /** What a system must predict. */
    public Source targets() {
        Block values = predicted == Task.Predicted.ACHIEVED ? achieved : intended;
        return Source.of(new Layout(1 / stepS, names.size()), values).described(Description.of(names, ""), List.of());
    }

    ObjectNode toJson() {
        ObjectNode json = Json.object().put("stepS", stepS).put("predicted", Names.of(predicted));
        ArrayNode targets = json.putArray("targets");
        for (int k = 0; k < names.size(); k++) {
            targets.addObject()
                    .put("name", names.get(k))
                    .putPOJO("intended", rounded(intended.channel(k)))
                    .putPOJO("achieved", rounded(achieved.channel(k)));
        }
        return json;
    }

    private static double[] rounded(double[] values) {
        return Arrays.stream(values)
                .map(value -> Math.rint(value * ROUNDING) / ROUNDING + 0.0)
                .toArray();
    }

    private static Block intended(Timeline timeline, List<Axis> axes, int samples) {
        Block values = Block.zeros(samples, axes.size());
        for (Episode episode : timeline.episodes()) {
            if (episode.drive() instanceof Episode.Tracking tracking) {
                Segment span = episode.span();
                for (int k = 0; k < axes.size(); k++) {
                    double peak = tracking.peaks().get(k);
                    for (int step = (int) (span.startS() / Pool.STEP_S); step * Pool.STEP_S < span.endS(); step++) {
                        values.values()[step * axes.size() + k] = peak * tracking.level(span, step * Pool.STEP_S);
                    }
                }
            }
        }
        return values;
    }

    private static Block achieved(CleanRecording recording, List<Axis> axes, int samples) {
        Readout readout =
                new Readout(recording.habits(), axes, recording.setup().task().effort());
        List<Pool> pools = recording.pools(recording.neurons(), true);
        Intent intent = recording.performance();
        double[] efforts = new double[pools.size()];
        double[] forces = new double[pools.size()];
        Block values = Block.zeros(samples, axes.size());
        for (int step = 1; step < samples; step++) {
            intent.efforts((step - 1) * Pool.STEP_S, efforts);
            for (int m = 0; m < efforts.length; m++) {
                pools.get(m).step(efforts[m]);
                forces[m] = pools.get(m).force();
            }
            System.arraycopy(readout.values(forces), 0, values.values(), step * axes.size(), axes.size());
        }
        return values;
    }
}
