package myobench.system.decomposer.dvca;

import java.util.List;
import java.util.OptionalInt;
import myobench.system.decomposer.Decomposer;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.Diagnosis;
import myobench.system.decomposer.Pipeline;
import myobench.system.decomposer.Potentials;
import myobench.system.decomposer.Recording;
import myobench.system.decomposer.Search;
import myobench.system.decomposer.Stretch;
import myobench.system.decomposer.grid.BlindSeparation;
import myobench.system.decomposer.trains.Candidate;
import myobench.system.decomposer.trains.Component;
import myobench.system.decomposer.trains.Descent;
import myobench.system.decomposer.trains.Finder;
import myobench.system.decomposer.trains.Firings;
import myobench.system.math.Interleaved;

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
    public boolean follows(double durationS) {
        return durationS >= BRIEF_S;
    }

    @Override
    public Decomposition decompose(Recording recording, OptionalInt units) {
        if (recording.durationS() >= BRIEF_S) {
            return new Pipeline(FINDERS, Coupling::shared).run(recording, units);
        }
        Stretch signal = recording.whole().cleaned();
        Search search = Search.of(signal);
        List<Candidate> found = new FewFirings(search)
                .find(units).stream().map(search::restored).toList();
        int length = Potentials.length(search);
        Interleaved channels = Interleaved.of(signal.channels());
        List<Firings> centred = found.stream()
                .map(unit -> Component.blank(channels.channels(), length, unit.firings()))
                .map(blank -> blank.firings()
                        .shifted(blank.withPotential(channels, Coupling::shared).offCentre()))
                .toList();
        Descent fit = Potentials.fit(signal, length, centred, Coupling::shared, search.factor() + 1);
        return Diagnosis.explained(recording, Decomposition.of(recording, signal, fit, found));
    }
}
