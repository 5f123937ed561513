package myobench.simulator;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.filter.Cascade;
import myobench.simulator.body.Anatomy;
import myobench.simulator.body.Pose;
import myobench.simulator.electrode.Shift;
import myobench.simulator.intent.ArmPath;
import myobench.simulator.intent.Intent;
import myobench.simulator.muap.Mixer;
import myobench.simulator.muap.Muaps;
import myobench.simulator.neuron.Pool;

/** One pass from intent to the voltage at the amplifier's input: neurons fire, and their MUAPs add up. */
final class Synthesis implements BlockSource.Maker {
    private final CleanRecording recording;
    private final Layout layout;
    private final Intent intent;
    private final Observer observer;
    private final double clockSpeed;
    private final double slipStartS;
    private final List<Pool> pools;
    private final double[] efforts;
    private final long[] firingsLeft;
    private final Mixer mixer;
    private final Cascade afterpotential;
    private final double[] gains;

    /** Every phase of every unit's MUAP. One flat table stays in the cache, which an object for each unit does not. */
    private final float[][] table;

    /** For each unit, the stage of fatigue that the table holds, or -1 for none. */
    private final int[] stages;

    private final ArmPath path;
    private final boolean armMoves;
    private Pose pose;
    private Function<Pose, Muaps> posed;
    private Muaps muaps;
    private int slipStage;
    private long steps;

    Synthesis(CleanRecording recording, Intent intent, Observer observer, Seed neurons) {
        this.recording = recording;
        this.intent = intent;
        this.observer = observer;
        CleanSetup setup = recording.setup();
        layout = recording.limbLayout();
        clockSpeed = setup.clockSpeed();
        slipStartS = recording.slipStartS();
        afterpotential = new Cascade(List.of(recording.afterpotential()), layout.channels());
        gains = recording.gains();
        path = recording.armPath();
        armMoves = path.leavesForward() || path.bendsWrist();
        pose = recording.firstPose();
        posed = recording.muaps(0);
        muaps = posed.apply(pose);
        mixer = new Mixer(layout.rateHz(), layout.channels(), muaps.phases());
        Anatomy anatomy = recording.anatomy();
        pools = recording.pools(neurons, !observer.equals(Observer.NONE));
        efforts = new double[pools.size()];
        table = new float[anatomy.units().size() * muaps.phases()][];
        stages = new int[anatomy.units().size()];
        Arrays.fill(stages, -1);
        firingsLeft = new long[anatomy.units().size()];
        Arrays.fill(firingsLeft, Objects.requireNonNullElse(setup.task().firings(), Integer.MAX_VALUE));
    }

    /** Neurons and mixer take long turns, because the MUAPs push the neurons' state out of the processor's cache. */
    @Override
    public Block make(long first, int samples) {
        Block block = Block.zeros(samples, layout.channels());
        for (int from = 0; from < block.samples(); from += Mixer.BATCH_SAMPLES) {
            int to = Math.min(block.samples(), from + Mixer.BATCH_SAMPLES);
            while (steps * Pool.STEP_S * clockSpeed < mixer.needsUntilS(to - from)) {
                step();
            }
            mixer.take(block, from, to);
        }
        double[] values = block.values();
        for (int at = 0; at < values.length; at += gains.length) {
            for (int c = 0; c < gains.length; c++) {
                values[at + c] *= gains[c];
            }
        }
        return afterpotential.filter(block);
    }

    private void step() {
        double timeS = steps++ * Pool.STEP_S;
        followSlip(timeS * clockSpeed);
        if (armMoves) {
            followArm(timeS);
        }
        intent.efforts(timeS, efforts);
        int firstId = 0;
        for (int m = 0; m < efforts.length; m++) {
            Pool pool = pools.get(m);
            pool.step(efforts[m]);
            mix(firstId, pool);
            firstId += pool.units();
        }
        observer.stepped(pools);
    }

    private void followSlip(double timeS) {
        Shift.Slip slip = recording.setup().shift().slip();
        if (timeS > slipStartS && slip.stages() > slipStage) {
            int stage = (int) Math.round(slip.stages() * Math.min(1, (timeS - slipStartS) / slip.durationS()));
            if (stage != slipStage) {
                slipStage = stage;
                posed = recording.muaps((double) stage / slip.stages());
                renewMuaps();
            }
        }
    }

    private void followArm(double timeS) {
        Pose now = path.at(timeS).staged();
        if (!now.equals(pose)) {
            pose = now;
            renewMuaps();
        }
    }

    private void renewMuaps() {
        muaps = posed.apply(pose);
        Arrays.fill(stages, -1);
    }

    private void mix(int firstId, Pool pool) {
        int phases = muaps.phases();
        int stage = Muaps.stage(pool.slowing());
        for (int i = 0; i < pool.firings(); i++) {
            int id = firstId + pool.firedUnit(i);
            if (firingsLeft[id]-- > 0) {
                if (stages[id] != stage) {
                    stages[id] = stage;
                    System.arraycopy(muaps.of(id, pool.slowing()), 0, table, id * phases, phases);
                }
                double timeS = pool.firedAtS(i) * clockSpeed;
                mixer.add(timeS, table, id * phases);
                observer.fired(id, timeS);
            }
        }
    }
}
