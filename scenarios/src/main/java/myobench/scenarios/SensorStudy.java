package myobench.scenarios;

import java.util.List;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.reports.Figure;
import myobench.scenarios.data.Role;
import myobench.scenarios.work.Workers;
import myobench.signals.Source;
import myobench.signals.Spectrum;
import myobench.simulator.electrode.ElectrodeKind;

/** For a non-contact sensor: its spectrum beside that of a wet electrode on the same muscles and firings. */
final class SensorStudy implements Study {
    private static final double LONGEST_S = 30;

    @Override
    public boolean appliesTo(Scenario scenario) {
        return scenario.test().electrodes().kind() == ElectrodeKind.NON_CONTACT;
    }

    @Override
    public List<String> measurements(Scenario scenario) {
        return List.of();
    }

    @Override
    public Result run(Scenario scenario, Cohort cohort, Workers workers) {
        Scenario wet = scenario.with("electrodes.kind=wet", "test.electrodes.kind=wet");
        String gap = Numbers.plain(scenario.test().electrodes().airGapMm());
        Figure spectra = new Figure.Lines(
                "Non-contact sensor and wet electrode",
                "The first subject's test recording through each, as a mean over channels.",
                "Frequency (Hz)",
                "Power density (uV²/Hz)",
                true,
                List.of(
                        spectrum("non-contact, " + gap + " mm gap", cohort),
                        spectrum("wet", Cohort.of(wet, cohort.store()))));
        return new Result(List.of(), List.of(spectra), Json.object());
    }

    private static Figure.Series spectrum(String name, Cohort cohort) {
        Source signal = cohort.first(Role.TEST).signal();
        double rateHz = signal.layout().rateHz();
        Spectrum spectrum = Spectrum.of(signal.readUpTo(LONGEST_S), rateHz, (int) (rateHz / 2));
        return new Figure.Series(name, spectrum.frequenciesHz(), spectrum.density());
    }
}
