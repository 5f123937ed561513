package myobench.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Layout;
import myobench.signals.Source;
import myobench.signals.filter.Cascade;
import myobench.simulator.head.Hands;
import myobench.simulator.head.Head;
import myobench.simulator.head.Scalp;
import myobench.simulator.intent.Habits;
import myobench.simulator.intent.Intent;
import myobench.simulator.intent.RestingTone;
import myobench.simulator.neuron.Pool;
import org.apache.commons.math3.stat.StatUtils;

/** One pass from the hands' intent to the voltages of the scalp, and perhaps of both forearms. */
final class HeadSynthesis {
    static final int BLOCK_SAMPLES = 64;

    private static final String HAND_GESTURE = "grip";
    private static final double MEASURED_S = 10;
    private static final double RISE_S = 0.05;

    final Scalp scalp;
    private final CleanRecording recording;
    private final CleanSetup setup;
    private final Head head;
    private final Hands hands;

    /** The {@code artefacts} are blinks and the muscles of the head. */
    HeadSynthesis(CleanRecording recording, Intent intent, boolean artefacts) {
        this.recording = recording;
        setup = recording.setup();
        head = Objects.requireNonNull(setup.head());
        hands = new Hands(intent);
        double rateHz = setup.rateHz() * setup.clockSpeed();
        scalp = new Scalp(recording.brain(head), hands, rateHz, !artefacts, recording.seed());
    }

    Source source(int blockSamples) {
        List<Synthesis> arms = head.forearms() == Head.Forearms.BOTH ? List.of(arm(0), arm(1)) : List.of();
        List<String> names = head.names(setup.electrodes().count());
        Source voltages = recording.source(new Layout(setup.rateHz(), names.size()), blockSamples, (first, samples) -> {
            List<Block> parts = new ArrayList<>(List.of(scalp.next(samples)));
            arms.forEach(arm -> parts.add(arm.make(first, samples)));
            return arms.isEmpty() ? parts.get(0) : Block.beside(parts);
        });
        return voltages.described(Description.of(names, Description.MICROVOLTS), List.of());
    }

    /** The mean power on the scalp, in the pass band. The task hardly changes it. */
    double scalpPower() {
        Scalp atStatedRate = new Scalp(recording.brain(head), hands, setup.rateHz(), true, recording.seed());
        Block block = atStatedRate.next((int) (MEASURED_S * setup.rateHz()));
        double[] values =
                new Cascade(setup.passBand(), block.channels()).filter(block).values();
        return StatUtils.sumSq(values) / values.length;
    }

    /** Each arm is a limb of its own, whose hand grips as hard as the intent and the task's effort say. */
    private Synthesis arm(int hand) {
        String side = Head.HANDS.get(hand);
        Subject person = recording.subject();
        Subject limb = new Subject(person.reference(), person.seed().child(side), person.store());
        CleanRecording arm = new CleanRecording(limb, setup, recording.seed(), recording.timeline());
        Habits habits = arm.habits();
        double[] tone = habits.tone();
        double[] grip = habits.pattern(HAND_GESTURE).held();
        double effort = head.movement() == Head.Movement.REAL ? setup.task().effort() : 0;
        double[] level = new double[1];
        Intent intent = (timeS, shares) -> {
            level[0] += (hands.level(hand, timeS) - level[0]) * Pool.STEP_S / RISE_S;
            Arrays.setAll(shares, m -> tone[m] + effort * level[0] * grip[m]);
        };
        return new Synthesis(
                arm,
                new RestingTone(habits, arm.seed().child(side + "rest")).within(intent),
                Observer.NONE,
                arm.seed().child(side + "neurons"));
    }
}
