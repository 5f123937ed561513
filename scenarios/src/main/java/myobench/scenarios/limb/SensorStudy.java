package myobench.scenarios.limb;

import java.util.List;
import java.util.Optional;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.StudyPlan;
import myobench.scenarios.data.Role;
import myobench.signals.Source;
import myobench.signals.Spectrum;
import myobench.simulator.electrode.ElectrodeKind;

/** For a non-contact sensor: its spectrum beside that of a wet electrode on the same muscles and firings. */
public final class SensorStudy implements Study {
    private static final double LONGEST_S = 30;

    @Override
    public Part part() {
        return Part.SIGNAL;
    }

    @Override
    public Optional<StudyPlan> plan(Scenario scenario) {
        return StudyPlan.when(
                scenario.test().electrodes().kind() == ElectrodeKind.NON_CONTACT,
                List.of(),
                context -> run(scenario, context.cohort()));
    }

    private static Findings run(Scenario scenario, Cohort cohort) {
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
        return Findings.showing(List.of(spectra), Json.object());
    }

    private static Figure.Series spectrum(String name, Cohort cohort) {
        Source signal = cohort.first(Role.TEST).signal();
        double rateHz = signal.layout().rateHz();
        Spectrum spectrum = Spectrum.of(signal.readUpTo(LONGEST_S), rateHz, (int) (rateHz / 2));
        return new Figure.Series(name, spectrum.frequenciesHz(), spectrum.density());
    }
}
