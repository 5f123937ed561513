package myobench.system.decomposer.dvca;

import java.util.OptionalInt;
import myobench.system.decomposer.Decomposer;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.Diagnosis;
import myobench.system.decomposer.Recording;

/** dVCA as Wheeler, Chang and Knuth published it, for a few nearly periodic firings that travel from channel 1 on. */
public final class PublishedDvca implements Decomposer {
    /** The paper's number of components, which it does not estimate. */
    private static final int UNITS = 2;

    @Override
    public String name() {
        return "dvca-published";
    }

    @Override
    public String summary() {
        return "dVCA as published: nearly periodic firings, equal coupling, and two units unless --units is given.";
    }

    @Override
    public double shortestS() {
        return 0.05;
    }

    @Override
    public Decomposition decompose(Recording recording, OptionalInt units) {
        return Diagnosis.explained(recording, new TenSteps(recording).run(units.orElse(UNITS)));
    }
}
