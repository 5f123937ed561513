package myobench.scenarios;

import java.util.ArrayList;
import java.util.List;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Role;
import myobench.signals.Seed;
import myobench.simulator.RecordingPlan;
import myobench.simulator.Setup;
import myobench.simulator.Store;
import myobench.simulator.Subject;
import myobench.simulator.noise.TimedKey;
import myobench.system.Settings;

/** A scenario's subjects and the plans of all their recordings. Planning is quick, and finds what is impossible. */
public record Cohort(String name, List<Subject> subjects, List<SimulatedRecording> recordings, Store store) {
    /** For a single pass: only the subjects that the threads are working on are kept. */
    public static Cohort of(Scenario scenario) {
        return of(scenario, storeForOnce(scenario));
    }

    /** A store for many runs of scenarios like this one, which keeps all its subjects' signals and models. */
    public static Store storeForRepeats(Scenario scenario) {
        return new Store(
                scenario.heading().subjects() * (6 + 4 * scenario.heading().days()), true);
    }

    static Store storeForOnce(Scenario scenario) {
        return new Store(
                Runtime.getRuntime().availableProcessors()
                        * (6 + 2 * scenario.heading().days()),
                false);
    }

    public static Cohort of(Scenario scenario, Store store) {
        List<Subject> subjects = new ArrayList<>();
        List<SimulatedRecording> recordings = new ArrayList<>();
        for (int number = 1; number <= scenario.heading().subjects(); number++) {
            Person person = scenario.people().subject(number);
            Subject subject = new Subject(
                    person.train(), new Seed(scenario.seed()).child("subject").child(number), store);
            subjects.add(subject);
            recordings.addAll(plan(scenario, person, subject, Integer.toString(number)));
        }
        scenario.people()
                .all()
                .flatMap(each -> each.train().timedKeys().stream())
                .distinct()
                .forEach(key -> requireToStart(scenario, Role.TRAIN, key, recordings));
        scenario.people()
                .all()
                .flatMap(each -> each.test().timedKeys().stream())
                .distinct()
                .forEach(key -> requireToStart(scenario, Role.TEST, key, recordings));
        return new Cohort(scenario.name(), List.copyOf(subjects), List.copyOf(recordings), store);
    }

    public Dataset dataset() {
        return new Dataset(
                name, recordings.stream().flatMap(each -> each.rows().stream()).toList());
    }

    /** The kinds of the faults that come and go in the test recordings. */
    List<String> faultKinds() {
        return dataset().where(row -> row.role() == Role.TEST).faultKinds();
    }

    /** The first subject's first recording in this role, or else their only one. */
    public RecordingPlan first(Role role) {
        return firstRecording(role).take();
    }

    /** The same, with its truth. */
    public SimulatedRecording firstRecording(Role role) {
        return recordings.stream()
                .filter(each -> each.role() == role)
                .findFirst()
                .orElse(recordings.get(0));
    }

    /** A fault must start in some recording that its key applies to. A closed loop checks its own, once it has ended. */
    private static void requireToStart(
            Scenario scenario, Role role, TimedKey key, List<SimulatedRecording> recordings) {
        if (!scenario.document().get("control.task").isBlank()
                && scenario.test().timedKeys().contains(key)) {
            return;
        }
        boolean testsOwn = role == Role.TEST
                && !scenario.document().get("test." + key.key()).isBlank();
        recordings.stream()
                .filter(each -> each.take().setup().timedKeys().contains(key))
                .filter(each -> !testsOwn || each.role() == Role.TEST)
                .mapToDouble(each -> each.take().schedule().durationS())
                .max()
                .ifPresent(longestS -> scenario.requireWithin(role, key, longestS, "the longest recording"));
    }

    /** A contraction has nothing to train on. Its test recording is the one that the noise level is measured on. */
    private static List<SimulatedRecording> plan(Scenario scenario, Person person, Subject subject, String name) {
        boolean trains = scenario.hasRecognizer();
        int days = scenario.heading().days();
        List<SimulatedRecording> recordings = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            Setup setup = person.train().onDay(person.train().day() + day);
            RecordingPlan take = scenario.locating(Role.TRAIN, () -> subject.take(setup, RecordingPlan.TRAINING));
            if (trains) {
                recordings.add(new SimulatedRecording(name, Role.TRAIN, take));
            }
        }
        for (int day = 0; day < (scenario.document().get("test.day").isBlank() ? days : 1); day++) {
            Setup setup = person.test().onDay(person.test().day() + day);
            RecordingPlan take =
                    scenario.locating(Role.TEST, () -> subject.take(setup, trains ? "test" : RecordingPlan.TRAINING));
            recordings.add(new SimulatedRecording(name, Role.TEST, take));
            if (trains && scenario.system().common().calibration() != Settings.Calibrating.NONE) {
                recordings.add(
                        new SimulatedRecording(name, Role.CALIBRATE, subject.take(setup.plain(), "calibration")));
            }
        }
        return recordings;
    }
}
