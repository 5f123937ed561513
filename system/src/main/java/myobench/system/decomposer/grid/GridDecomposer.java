package myobench.system.decomposer.grid;

import java.util.List;
import java.util.OptionalInt;
import myobench.system.decomposer.Decomposer;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.Potentials;
import myobench.system.decomposer.Recording;
import myobench.system.decomposer.Search;
import myobench.system.decomposer.trains.Candidate;
import myobench.system.decomposer.trains.Shrinkage;

/** Decomposes high-density recordings: blind separation proposes units, and subtracting them uncovers the next. */
public final class GridDecomposer implements Decomposer {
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
    public Decomposition decompose(Recording recording, OptionalInt units) {
        Recording signal = recording.cleaned();
        Search search = Search.of(signal);
        List<Candidate> found = Decomposition.chosen(search.peel(List.of(new BlindSeparation())), units);
        return Potentials.fit(signal, search, found, Shrinkage::of, 0);
    }
}
