package myobench.scenarios.limb;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import myobench.documents.Json;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.StudyPlan;
import myobench.scenarios.data.Role;
import myobench.simulator.RecordingPlan;
import myobench.simulator.body.Anatomy;
import myobench.simulator.conductor.Tissue;
import myobench.simulator.electrode.Montage;

/** Shows what was simulated: the first subject's limb, and where the electrodes were. */
public final class SetupStudy implements Study {
    @Override
    public Part part() {
        return Part.SIGNAL;
    }

    @Override
    public Optional<StudyPlan> plan(Scenario scenario) {
        return StudyPlan.when(scenario.train().head() == null, List.of(), context -> run(context.cohort()));
    }

    private static Findings run(Cohort cohort) {
        RecordingPlan trained = cohort.first(Role.TRAIN);
        List<Figure.Marker> markers = markers(trained.montage(), false);
        List<Figure.Marker> moved = markers(cohort.first(Role.TEST).montage(), true);
        moved.removeIf(marker -> markers.contains(new Figure.Marker(marker.name(), marker.angleDeg(), false)));
        markers.addAll(moved);
        Anatomy anatomy = trained.anatomy();
        Tissue tissue = anatomy.tissue();
        Figure section = new Figure.CrossSection(
                "The limb of subject 1",
                "Muscles and channels, with all places along the limb drawn in one plane.",
                tissue.radiusMm(),
                tissue.fatMm(),
                tissue.skinMm(),
                tissue.boneRadiusMm(),
                anatomy.muscles().stream()
                        .map(each -> new Figure.Region(
                                each.name(), each.angleDeg(), each.widthDeg(), each.innerMm(), each.outerMm()))
                        .toList(),
                markers);
        return Findings.showing(List.of(section), Json.object());
    }

    /** Channels in a row at one angle, as along an array, share a marker. */
    private static List<Figure.Marker> markers(Montage montage, boolean moved) {
        double[] angles = montage.leads().stream()
                .mapToDouble(lead -> lead.sites().stream()
                        .mapToDouble(Montage.Site::angleDeg)
                        .average()
                        .orElseThrow())
                .toArray();
        List<Figure.Marker> markers = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= angles.length; next++) {
            if (next == angles.length || Math.abs(angles[next] - angles[first]) > 1) {
                markers.add(
                        new Figure.Marker((first + 1) + (next > first + 1 ? "-" + next : ""), angles[first], moved));
                first = next;
            }
        }
        return markers;
    }
}
