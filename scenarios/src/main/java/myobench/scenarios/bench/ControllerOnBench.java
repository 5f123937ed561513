package myobench.scenarios.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import myobench.documents.Json;
import myobench.hardware.bench.ControllerBench;
import myobench.hardware.replay.ControllerReplay;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.reports.Remark;
import myobench.scenarios.Cohort;
import myobench.scenarios.Controller;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;
import myobench.scenarios.SimulatedRecording;
import myobench.scenarios.SystemUnderTest;
import myobench.scenarios.data.Role;
import myobench.scenarios.work.Workers;
import myobench.scoring.Measurement;
import myobench.scoring.Observations;
import myobench.scoring.metrics.BenchMetrics;
import myobench.signals.Source;
import myobench.simulator.Store;
import org.jspecify.annotations.Nullable;

/**
 * Plays a scenario's test recordings into a finished controller's electrode inputs, and judges its commands.
 *
 * @param scale the share of their size at which signals are played; null for as large as fits, up to their own size
 * @param notes hears what a person has to know
 */
public record ControllerOnBench(
        Scenario scenario,
        Controller controller,
        ControllerBench bench,
        @Nullable Double scale,
        Consumer<String> notes) {
    public ControllerOnBench {
        BenchReplay.requireSensible(scale);
    }

    public Outcome run(String command, Workers workers) {
        Store store = Cohort.storeForRepeats(scenario);
        Runner planned = new Runner(scenario, store);
        planned.replayedMetrics();
        List<SimulatedRecording> tests = planned.cohort().recordings().stream()
                .filter(each -> each.role() == Role.TEST)
                .toList();
        List<Supplier<Source>> signals =
                tests.stream().<Supplier<Source>>map(each -> each::open).toList();
        try (ControllerReplay replay =
                new ControllerReplay(bench, scenario.name(), signals, scale, controller::listen)) {
            if (!bench.output().emulated()) {
                double totalS = tests.stream()
                        .mapToDouble(each -> each.take().schedule().durationS())
                        .sum();
                notes.accept("playing takes about " + (long) Math.ceil(totalS / 60) + " min");
            }
            SystemUnderTest wired =
                    new SystemUnderTest.BlackBox(scenario.system(), new WiredController(controller, replay));
            Runner runner = new Runner(
                    new Scenario(
                            scenario.name(),
                            scenario.document(),
                            scenario.heading(),
                            scenario.people(),
                            wired,
                            scenario.plugins()),
                    store);
            return described(runner.runReplayed(runner.cohort(), command, new Workers(1, workers.progress())), replay);
        }
    }

    private Outcome described(Outcome scored, ControllerReplay replay) {
        ObjectNode details = Json.object()
                .put("bench", bench.name())
                .put("emulated", bench.output().emulated())
                .put("slowestTriggerMs", replay.slowestTriggerMs())
                .set("warnings", Json.tree(replay.warnings()));
        replay.generator().ifPresent(identity -> details.put("generator", identity));
        String how = (bench.output().emulated() ? "An emulated controller." : "")
                + " Signals went to its electrode inputs, and its commands were timed from the trigger."
                + replay.generator()
                        .map(identity -> " Generator: " + identity + ".")
                        .orElse("");
        return new Outcome(
                scored.name() + " through " + bench.name(),
                scored.seed(),
                (scored.description() + " " + how.strip()).strip(),
                scored.command(),
                scored.findings()
                        .plus(new Findings(
                                List.of(Measurement.of(BenchMetrics.PLAYED_SCALE, replay.scale(), 1)),
                                Observations.NONE,
                                List.of(),
                                details,
                                replay.warnings().stream().map(Remark::note).toList())),
                scored.expectations());
    }
}
