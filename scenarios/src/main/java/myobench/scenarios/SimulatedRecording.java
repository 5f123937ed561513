package myobench.scenarios;

import java.util.List;
import myobench.documents.Names;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Recording;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.scoring.files.TruthFile;
import myobench.signals.Source;
import myobench.simulator.RecordingPlan;
import myobench.system.Trial;

/** A recording that is simulated anew each time it is opened. */
public record SimulatedRecording(String subject, Role role, RecordingPlan take) implements Recording {
    /** Also the stem of its files. */
    @Override
    public String name() {
        return "subject" + subject + "-day" + take.setup().day() + "-" + Names.of(role);
    }

    @Override
    public Object key() {
        return take.key();
    }

    @Override
    public Source open() {
        return take.signal();
    }

    @Override
    public TruthFile truth() {
        return new TruthFile(
                take.schedule().segments(),
                take.schedule().trials(),
                take.faults(),
                take.setup().amplifier().rateHz(),
                true);
    }

    @Override
    public String unit() {
        return "uV";
    }

    /** A calibration is the first trial of each label, without the label. */
    public List<Row> rows() {
        return role != Role.CALIBRATE
                ? trials()
                : Dataset.group(trials(), Row::label).values().stream()
                        .map(same -> same.get(0).withLabel(Trial.UNLABELLED))
                        .toList();
    }

    private List<Row> trials() {
        String day = Integer.toString(take.setup().day());
        return take.schedule().trials().stream()
                .map(trial -> new Row(name(), this, trial.label(), subject, day, role, trial.startS(), trial.endS()))
                .toList();
    }
}
