package myobench.scenarios.loop;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import myobench.scenarios.Cohort;
import myobench.scenarios.RunContext;
import myobench.scenarios.Scenario;
import myobench.scenarios.SystemUnderTest;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.scenarios.gestures.Adaptation;
import myobench.signals.Block;
import myobench.signals.Seed;
import myobench.signals.Source;
import myobench.simulator.Setup;
import myobench.simulator.Subject;
import myobench.simulator.intent.Habits;
import myobench.simulator.intent.Intent;
import myobench.system.Settings;
import myobench.system.model.Model;

/** A virtual subject under a scenario's test conditions. */
public record VirtualUser(String name, Subject subject, Setup setup, Control control, Seed seed) {
    /** How often the loop goes round. */
    static final double TICK_S = 0.01;

    /** Gives {@code job} each subject of a scenario, and a way to get that subject's model of any system but a black box. */
    public static <R> List<R> each(
            String title, RunContext context, BiFunction<VirtualUser, Function<SystemUnderTest, Model>, R> job) {
        Scenario scenario = context.scenario();
        Cohort cohort = context.cohort();
        Control control = scenario.section(Control.KEY, Control.class);
        List<List<Row>> rows =
                List.copyOf(Dataset.group(cohort.dataset().rows(), Row::subject).values());
        return context.workers()
                .map(
                        title,
                        IntStream.range(0, rows.size()).boxed().toList(),
                        i -> job.apply(
                                new VirtualUser(
                                        rows.get(i).get(0).subject(),
                                        cohort.subjects().get(i),
                                        scenario.people().subject(i + 1).test(),
                                        control,
                                        new Seed(scenario.seed())
                                                .child(Control.KEY)
                                                .child(i)),
                                system -> model(
                                        context, new Dataset(scenario.name(), rows.get(i)), (SystemUnderTest.Modelled)
                                                system)));
    }

    /** Trained once for all tests, and calibrated, if the system does that, on the day of this one. */
    private static Model model(RunContext context, Dataset own, SystemUnderTest.Modelled system) {
        Scenario scenario = context.scenario();
        Model model = system.prepare(
                        own.where(row -> row.role() == Role.TRAIN), own.rows(), scenario.seed(), context.models())
                .model();
        String day = Integer.toString(scenario.test().day());
        Dataset calibration =
                own.where(row -> row.role() == Role.CALIBRATE && row.day().equals(day));
        return calibration.rows().isEmpty()
                ? model
                : Adaptation.calibrate(
                        model, calibration, system.settings().common().calibration() == Settings.Calibrating.RING);
    }

    Habits habits() {
        return subject.take(setup, Control.KEY).habits();
    }

    /** Goes round the loop: muscles, signal, system, device, eye, and muscles again. Returns how long it took. */
    double play(ControlTask task) {
        try (Source signal = signal(task.intent(), task.longestS() + 1)) {
            long samples = 0;
            Block block = signal.next();
            while (block != null) {
                task.decoder().accept(block);
                samples += block.samples();
                block = task.tick(samples / signal.layout().rateHz()) ? signal.next() : null;
            }
            return samples / signal.layout().rateHz();
        }
    }

    /** The amplifier's output while the muscles follow {@code intent}, in blocks of one tick. */
    public Source signal(Intent intent, double durationS) {
        return subject.take(setup, Control.KEY)
                .closedLoop(intent, durationS, (int) setup.layout().sampleAt(TICK_S));
    }
}
