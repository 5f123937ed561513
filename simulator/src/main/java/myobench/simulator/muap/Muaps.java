package myobench.simulator.muap;

import java.util.List;
import myobench.simulator.body.Anatomy;
import myobench.simulator.body.MotorUnit;
import myobench.simulator.conductor.LeadField;
import myobench.simulator.electrode.Montage;
import org.jspecify.annotations.Nullable;

/** The MUAPs of one subject's units under one montage. Each is computed when it is first needed. */
public final class Muaps {
    /** Fatigue changes a MUAP in steps of this share of its conduction velocity. */
    private static final double SLOWING_STEP = 0.01;

    private record Known(int stage, float[][] phases) {}

    private final Anatomy anatomy;
    private final List<MotorUnit> units;
    private final LeadField field;
    private final Montage montage;
    private final SpikeKernel kernel;

    /** Threads may race to fill an entry; they compute the same immutable value. */
    private final @Nullable Known[] known;

    public Muaps(Anatomy anatomy, LeadField field, Montage montage, SpikeKernel kernel) {
        this.anatomy = anatomy;
        this.field = field;
        this.montage = montage;
        this.kernel = kernel;
        this.units = anatomy.units();
        this.known = new Known[units.size()];
    }

    /** Slowings of the same stage give the same MUAP. */
    public static int stage(double slowing) {
        return (int) (slowing / SLOWING_STEP + 0.5);
    }

    public int phases() {
        return kernel.phases();
    }

    /** A unit's MUAP in microvolts, for each phase, with a share of its velocity lost to fatigue. */
    public float[][] of(int unitId, double slowing) {
        int stage = stage(slowing);
        Known last = known[unitId];
        if (last == null || last.stage() != stage) {
            MotorUnit unit = units.get(unitId);
            double velocityMps = unit.velocityMps() * (1 - stage * SLOWING_STEP);
            last = new Known(stage, kernel.muap(new Fibres(unit, anatomy).weights(field, montage, velocityMps)));
            known[unitId] = last;
        }
        return last.phases();
    }
}
