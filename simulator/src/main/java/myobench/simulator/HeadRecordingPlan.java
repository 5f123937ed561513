package myobench.simulator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import myobench.documents.Json;
import myobench.documents.Version;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.Source;
import myobench.signals.filter.Cascade;
import myobench.simulator.head.Brain;
import myobench.simulator.head.Cap;
import myobench.simulator.head.Hands;
import myobench.simulator.head.Head;
import myobench.simulator.head.Scalp;
import myobench.simulator.intent.Habits;
import myobench.simulator.intent.Intent;
import myobench.simulator.neuron.Pool;
import myobench.simulator.noise.FrontEnd;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** A recording of the head, and perhaps of both forearms, which one intent drives and one amplifier samples. */
public final class HeadRecordingPlan {
    private static final String HAND_GESTURE = "grip";
    private static final int BLOCK_SAMPLES = 64;
    private static final double MEASURED_S = 10;
    private static final double RISE_S = 0.05;

    private final RecordingPlan take;
    private final Setup setup;
    private final Head head;
    private final Subject subject;
    private final Seed seed;

    HeadRecordingPlan(RecordingPlan take, Head head, Subject subject, Seed seed) {
        this.take = take;
        this.setup = take.setup();
        this.head = head;
        this.subject = subject;
        this.seed = seed;
    }

    public Brain brain() {
        return subject.keep(
                List.of(head, setup.day()),
                Brain.class,
                () -> new Brain(head, setup.day(), subject.seed().child("brain")));
    }

    /** Streams the recording into {@code writer}, and returns the document of what was behind it. */
    public ObjectNode record(Writer writer) throws IOException {
        Pass pass = new Pass(cues(), false, BLOCK_SAMPLES);
        FrontEnd frontEnd = take.frontEnd();
        writer.write(pass.through(setup.layout(), frontEnd::process));
        double speed = setup.faults().clockSpeed();
        ObjectNode truth = Json.document()
                .put("version", Version.NUMBER)
                .put("rateHz", setup.amplifier().rateHz())
                .put("channels", setup.layout().channels())
                .put("unit", Description.MICROVOLTS)
                .put("durationS", take.schedule().durationS())
                .put("whiteNoiseUv", take.whiteRmsUv())
                .put("muHz", brain().muHz())
                .put("muUv", brain().muUv())
                .put("muDrop", head.muDrop());
        truth.set("names", Json.tree(pass.description().names()));
        truth.set("places", Json.tree(head.electrodes().stream().map(Cap::place).toList()));
        truth.set("segments", Truth.spans(take.schedule().timeline(), 1));
        truth.set("blinks", Truth.spans(pass.scalp.blinks(), speed));
        truth.set("faults", Json.tree(frontEnd.marks()));
        truth.putArray("units");
        return truth;
    }

    /** Takes a whole signal. */
    public interface Writer {
        void write(Source signal) throws IOException;
    }

    Source signal() {
        return signal(cues(), BLOCK_SAMPLES);
    }

    Source signal(Intent hands, int blockSamples) {
        return new Pass(hands, false, blockSamples).through(setup.layout(), take.frontEnd()::process);
    }

    Source clean() {
        Cascade band = new Cascade(setup.amplifier().passBand(), setup.layout().channels());
        return new Pass(cues(), true, BLOCK_SAMPLES).through(setup.layout(), band::filter);
    }

    /** The mean power of the clean signal on the scalp, which the task hardly changes. */
    double power() {
        double rateHz = setup.amplifier().rateHz();
        Block block = new Scalp(brain(), new Hands(cues()), rateHz, true, seed).next((int) (MEASURED_S * rateHz));
        return StatUtils.sumSq(new Cascade(setup.amplifier().passBand(), block.channels())
                        .filter(block)
                        .values())
                / block.values().length;
    }

    private Intent cues() {
        return Hands.following(
                take.schedule().byClock(1 / setup.faults().clockSpeed()).gestures(), seed.child("performance"));
    }

    /** Each arm is a limb of its own, whose hand grips as hard as the intent and the task's effort say. */
    private Source arm(int hand, Hands hands, int blockSamples) {
        Setup alone = setup.armAlone();
        Subject limb = subject.limb(Head.HANDS.get(hand));
        Habits habits = limb.habits(alone);
        double[] tone = habits.tone();
        double[] grip = habits.pattern(HAND_GESTURE).held();
        double effort = head.movement() == Head.Movement.REAL ? setup.task().effort() : 0;
        double[] level = new double[1];
        Intent intent = (timeS, shares) -> {
            level[0] += (hands.level(hand, timeS) - level[0]) * Pool.STEP_S / RISE_S;
            Arrays.setAll(shares, m -> tone[m] + effort * level[0] * grip[m]);
        };
        return new Synthesis(new RecordingPlan(limb, alone, seed), intent, Observer.NONE, blockSamples);
    }

    /** The voltages at the amplifier's input. */
    private final class Pass implements Source {
        private final Scalp scalp;
        private final List<Source> arms = new ArrayList<>();
        private final int blockSamples;
        private long left = setup.layout().sampleAt(take.schedule().durationS());

        Pass(Intent intent, boolean clean, int blockSamples) {
            this.blockSamples = blockSamples;
            Hands hands = new Hands(intent);
            scalp = new Scalp(
                    brain(), hands, setup.amplifier().rateHz() * setup.faults().clockSpeed(), clean, seed);
            for (int hand = 0; hand < 2 && head.forearms() == Head.Forearms.BOTH; hand++) {
                arms.add(arm(hand, hands, blockSamples));
            }
        }

        @Override
        public Layout layout() {
            return setup.layout();
        }

        @Override
        public Description description() {
            return Description.of(setup.names(), Description.MICROVOLTS);
        }

        @Override
        public @Nullable Block next() {
            if (left == 0) {
                return null;
            }
            int samples = (int) Math.min(left, blockSamples);
            left -= samples;
            List<Block> parts = new ArrayList<>(List.of(scalp.next(samples)));
            arms.forEach(arm -> parts.add(Objects.requireNonNull(arm.next())));
            return parts.size() == 1 ? parts.get(0) : Block.beside(parts);
        }
    }
}
