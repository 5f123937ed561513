package myobench.system.decomposer.dvca;

import java.util.List;
import java.util.OptionalInt;
import myobench.system.decomposer.Decomposer;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.Potentials;
import myobench.system.decomposer.Recording;
import myobench.system.decomposer.Search;
import myobench.system.decomposer.grid.BlindSeparation;
import myobench.system.decomposer.trains.Candidate;
import myobench.system.decomposer.trains.Finder;

/**
 * Differentially variable component analysis for real signals. It keeps the paper's mixing model and its estimates of
 * waveshape, amplitude and latency, but drops the firing period: firings are searched for wherever they fall.
 */
public final class Dvca implements Decomposer {
    /** Potentials that stand alone are sought first, and then those that only a filter brings out. */
    public static final List<Finder> FINDERS = List.of(new RecurringShapes(), new BlindSeparation());

    /** Below this duration a unit has too few firings for statistics, and many starts are affordable instead. */
    private static final double BRIEF_S = 1;

    @Override
    public String name() {
        return "dvca";
    }

    @Override
    public String summary() {
        return "dVCA for real signals from a needle or a linear array: irregular firing, overlaps, unknown units.";
    }

    @Override
    public double shortestS() {
        return 0.05;
    }

    @Override
    public Decomposition decompose(Recording recording, OptionalInt units) {
        Recording signal = recording.cleaned();
        Search search = Search.of(signal);
        if (signal.durationS() < BRIEF_S) {
            List<Candidate> found = search.restored(new FewFirings(search).find(units));
            return Potentials.fit(signal, search, found, Coupling::shared, search.factor() + 1);
        }
        List<Candidate> found = search.peel(FINDERS);
        return Potentials.fit(signal, search, Decomposition.chosen(found, units), Coupling::shared, 0);
    }
}
