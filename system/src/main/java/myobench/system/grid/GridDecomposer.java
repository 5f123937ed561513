package myobench.system.grid;

import java.util.List;
import java.util.OptionalInt;
import myobench.system.trains.Candidate;
import myobench.system.trains.Shrinkage;
import myobench.system.units.Decomposer;
import myobench.system.units.Decomposition;
import myobench.system.units.Potentials;
import myobench.system.units.Recording;
import myobench.system.units.Search;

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
