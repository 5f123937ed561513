package myobench.system.decomposer;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import myobench.system.decomposer.trains.Candidate;
import myobench.system.decomposer.trains.Component;
import myobench.system.decomposer.trains.Descent;
import myobench.system.decomposer.trains.Finder;
import myobench.system.decomposer.trains.Firings;

/**
 * The steps that dVCA and the grid method share, for a recording of any length.
 *
 * @param model see {@link Component#withPotential}
 */
public record Pipeline(List<Finder> finders, BinaryOperator<double[][]> model) {
    /** Finds at most {@code units} units, or as many as can be trusted. */
    public Decomposition run(Recording recording, OptionalInt units) {
        Windows windows = new Windows(recording);
        Following following = new Following(windows, recording.rateHz(), found -> found.isWanted(units));
        recording.request().earlier().forEach(following::seek);
        Diagnosis diagnosis = new Diagnosis(recording, following.find(finders), following.doubtful());
        List<Candidate> chosen = Candidate.chosen(diagnosis.possibleUnits(), units);
        Tally tally = new Tally(recording, chosen);
        int length = 0;
        for (int window = 0; window < windows.count(); window++) {
            Stretch signal = windows.cleaned(window);
            length = window == 0 ? Potentials.length(Search.of(signal)) : length;
            List<Firings> firings = chosen.stream()
                    .map(unit -> unit.firings().shifted(-signal.start()).within(signal.samples()))
                    .toList();
            Descent fit = Potentials.fit(signal, length, firings, model, 0);
            tally.add(signal, fit, windows.border(window), windows.border(window + 1));
        }
        return diagnosis.explained(tally.result());
    }
}
