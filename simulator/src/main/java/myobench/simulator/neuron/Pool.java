package myobench.simulator.neuron;

import java.util.stream.IntStream;
import myobench.signals.Draws;
import myobench.signals.Seed;
import org.jspecify.annotations.Nullable;

/** One muscle's motor neurons as they run. The drive is renewed every step; firings fall at any time within it. */
public final class Pool {
    public static final double STEP_S = 0.01;

    /** A unit goes on firing until the drive falls to this share of its threshold. */
    private static final double DERECRUITMENT = 0.8;

    private static final double COMMON_DRIVE_DECAY = Math.exp(-STEP_S / 0.15);
    private static final double COMMON_INPUTS_PER_S = 20;
    private static final double SYNCHRONY_SPREAD_S = 0.004;

    private final PoolModel model;
    private final Physiology physiology;
    private final double[] forceCurve;
    private final @Nullable Twitches twitches;
    private final Draws shared;
    private final Draws[] own;
    private final double tremorPhase;

    /** For each unit, what is left of its interval, in mean intervals. */
    private final double[] remaining;

    private final double[] ratesHz;
    private final double[] spare;
    private final int[] firedUnits;
    private final double[] firedAtS;
    private int firings;
    private int recruited;
    private long steps;
    private double fluctuation;
    private double force;
    private double slowing;

    /** The twitches have no effect on the firings, and are only added up if {@code withForce} is set. */
    public Pool(int units, Physiology physiology, Seed seed, boolean withForce) {
        this.physiology = physiology;
        model = new PoolModel(units);
        forceCurve = model.forceCurve();
        twitches = withForce ? new Twitches(model) : null;
        shared = seed.child("common").draws();
        own = IntStream.range(0, units).mapToObj(i -> seed.child(i).draws()).toArray(Draws[]::new);
        tremorPhase = shared.uniform(0, 2 * Math.PI);
        remaining = new double[units];
        ratesHz = new double[units];
        spare = new double[units];
        firedUnits = new int[units];
        firedAtS = new double[units];
        slowing = physiology.fatigue().slowing();
    }

    /** Runs for one step, aiming at a share of maximal force. */
    public void step(double effort) {
        double startS = steps * STEP_S;
        double strength = physiology.fatigue().strength(slowing);
        double drive = drive(effort / strength, startS);
        recruit(drive);
        double inputAtS = shared.uniform(0, 1 / COMMON_INPUTS_PER_S);
        double reachS = inputAtS < STEP_S ? inputAtS + physiology.synchrony() / COMMON_INPUTS_PER_S : 0;
        int due = findDue(drive, Math.max(STEP_S, reachS));
        firings = 0;
        for (int k = 0; k < due; k++) {
            int i = firedUnits[k];
            double rateHz = ratesHz[i];
            double atS = Math.max(0, remaining[i] / rateHz + STEP_S);
            if (atS >= inputAtS && atS < reachS) {
                atS = inputAtS + own[i].uniform(0, SYNCHRONY_SPREAD_S);
            } else if (remaining[i] >= 0) {
                continue;
            }
            remaining[i] = rateHz * (atS - STEP_S) + Math.max(0.4, 1 + own[i].scatter(physiology.intervalCv()));
            if (twitches != null) {
                twitches.fire(i, rateHz);
            }
            firedUnits[firings] = i;
            firedAtS[firings++] = startS + atS;
        }
        force = twitches == null ? Double.NaN : strength * twitches.advance() / forceCurve[forceCurve.length - 1];
        slowing = physiology.fatigue().after(slowing, effort, STEP_S);
        steps++;
    }

    public int units() {
        return model.units();
    }

    /** How many units fired in the last step. */
    public int firings() {
        return firings;
    }

    public int firedUnit(int firing) {
        return firedUnits[firing];
    }

    /** A firing may lie up to 4 ms past the end of its step. */
    public double firedAtS(int firing) {
        return firedAtS[firing];
    }

    /** The force of the twitches so far, as a share of the maximum; NaN for a pool without force. */
    public double force() {
        return force;
    }

    /** The share of conduction velocity lost to fatigue. */
    public double slowing() {
        return slowing;
    }

    /** Moves every unit on by a step, and lists those that are due within {@code horizonS} of its start. */
    private int findDue(double drive, double horizonS) {
        model.rates(drive, recruited, ratesHz);
        for (int i = 0; i < recruited; i++) {
            spare[i] = remaining[i] - ratesHz[i] * horizonS;
            remaining[i] -= ratesHz[i] * STEP_S;
        }
        int due = 0;
        for (int i = 0; i < recruited; i++) {
            firedUnits[due] = i;
            // The sign bit counts the unit without a branch, which would be mispredicted at every firing.
            due += (int) (Double.doubleToRawLongBits(spare[i]) >>> 63);
        }
        return due;
    }

    private double drive(double effort, double timeS) {
        fluctuation = COMMON_DRIVE_DECAY * fluctuation
                + Math.sqrt(1 - COMMON_DRIVE_DECAY * COMMON_DRIVE_DECAY) * shared.normal();
        Physiology.Tremor tremor = physiology.tremor();
        double rhythm = tremor.depth() == 0 ? 0 : Math.sin(2 * Math.PI * tremor.frequencyHz() * timeS + tremorPhase);
        return PoolModel.driveFor(effort, forceCurve)
                * (1 + physiology.commonDrive() * fluctuation + tremor.depth() * rhythm);
    }

    /** The size principle. A recording starts in the middle of things, with each unit anywhere in its interval. */
    private void recruit(double drive) {
        double reach = steps == 0 ? drive * (1 + 2 * physiology.commonDrive()) : drive;
        while (recruited < model.units() && model.threshold(recruited) <= reach) {
            remaining[recruited] =
                    own[recruited].uniform(0, steps == 0 ? 1 : 0.5) + Math.max(0, remaining[recruited] - 0.5);
            if (steps == 0 && twitches != null) {
                twitches.settle(recruited, model.rateHz(recruited, drive));
            }
            recruited++;
        }
        while (recruited > 0 && drive < DERECRUITMENT * model.threshold(recruited - 1)) {
            recruited--;
        }
    }
}
