package myobench.system.decomposer.grid;

import java.util.List;
import java.util.OptionalInt;
import myobench.system.decomposer.Decomposer;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.Pipeline;
import myobench.system.decomposer.Recording;
import myobench.system.decomposer.trains.Shrinkage;

/** Decomposes high-density recordings: blind separation proposes units, and subtracting them uncovers the next. */
public final class GridDecomposer implements Decomposer {
    private static final Pipeline PIPELINE = new Pipeline(List.of(new BlindSeparation()), Shrinkage::of);

    @Override
    public String name() {
        return "grid";
    }

    @Override
    public String summary() {
        return "Convolutive blind separation, then template fitting and subtraction, for high-density grids.";
    }

    @Override
    public double shortestS() {
        return 1;
    }

    @Override
    public boolean partsUnrelatedChannels() {
        return true;
    }

    @Override
    public boolean follows(double durationS) {
        return true;
    }

    @Override
    public Decomposition decompose(Recording recording, OptionalInt units) {
        return PIPELINE.run(recording, units);
    }
}
