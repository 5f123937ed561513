package myobench.scenarios;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Names;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Recording;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.scoring.files.TruthFile;
import myobench.scoring.gestures.GroundTruth;
import myobench.signals.Segment;
import myobench.signals.Situation;
import myobench.signals.Source;
import myobench.simulator.RecordingPlan;
import myobench.simulator.intent.Task;
import myobench.simulator.intent.Timeline;
import myobench.system.Trial;

/** A recording that is simulated anew each time it is opened. */
public record SimulatedRecording(String subject, Role role, RecordingPlan take) implements Recording {
    /** A training trial is held in memory whole, so hours of activity are divided. */
    private static final double LONGEST_TRAINING_TRIAL_S = 600;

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
                take.schedule().situations(),
                take.setup().amplifier().rateHz(),
                true);
    }

    @Override
    public boolean hasTargets() {
        return role != Role.CALIBRATE && take.setup().task().kind() == Task.Kind.TRACKING;
    }

    @Override
    public Source targets() {
        return take.tracked().orElseThrow().targets();
    }

    @Override
    public List<String> targetNames() {
        return take.setup().task().targets();
    }

    @Override
    public String unit() {
        return "uV";
    }

    /** A calibration is the first trial of each label, without the label. */
    public List<Row> rows() {
        if (hasTargets()) {
            return repetitions();
        }
        return role != Role.CALIBRATE
                ? trials()
                : Dataset.group(trials(), Row::label).values().stream()
                        .map(same -> same.get(0).withLabel(Trial.UNLABELLED))
                        .toList();
    }

    /** Tracking is scored all through, so a trial is a whole repetition, from its rest to the next one's. */
    private List<Row> repetitions() {
        Timeline schedule = take.schedule();
        double[] starts = schedule.trials().stream()
                .filter(Segment::isRest)
                .mapToDouble(Segment::startS)
                .toArray();
        return IntStream.range(0, starts.length)
                .mapToObj(i -> new Row(
                        name(),
                        this,
                        Trial.UNLABELLED,
                        subject,
                        Integer.toString(take.setup().day()),
                        role,
                        i == 0 ? 0 : starts[i],
                        i + 1 < starts.length ? starts[i + 1] : schedule.durationS(),
                        "",
                        "",
                        Integer.toString(i + 1)))
                .toList();
    }

    private List<Row> trials() {
        String day = Integer.toString(take.setup().day());
        Timeline schedule = take.schedule();
        List<Situation> situations = schedule.situations();
        return schedule.trials().stream()
                .flatMap(trial -> role == Role.TRAIN && trial.isRest() ? pieces(trial) : Stream.of(trial))
                .map(trial -> {
                    Situation situation = Situation.during(situations, trial);
                    return new Row(
                            name(),
                            this,
                            trial.label(),
                            subject,
                            day,
                            role,
                            trial.startS(),
                            trial.endS(),
                            situation.activity(),
                            situation.posture());
                })
                .toList();
    }

    private static Stream<Segment> pieces(Segment trial) {
        return DoubleStream.iterate(
                        trial.startS(),
                        startS -> startS < trial.endS() - GroundTruth.SLACK_S,
                        startS -> startS + LONGEST_TRAINING_TRIAL_S)
                .mapToObj(startS ->
                        new Segment(trial.label(), startS, Math.min(trial.endS(), startS + LONGEST_TRAINING_TRIAL_S)));
    }
}
