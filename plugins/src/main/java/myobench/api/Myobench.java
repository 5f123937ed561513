package myobench.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.reports.Outcome;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.scoring.Measurement;
import myobench.scoring.metrics.GestureMetrics;
import myobench.scoring.metrics.TargetMetrics;
import myobench.scoring.metrics.UnitMetrics;

/** Runs scenarios from your own tests. It prints nothing and writes no report, and tests may run side by side. */
public final class Myobench {
    private Myobench() {}

    /**
     * Runs a scenario as {@code myobench run} does.
     *
     * @param scenario a built-in name, or a YAML or JSON file
     * @param settings each {@code KEY=VALUE}, as for {@code --set}
     * @throws IllegalArgumentException if the scenario or a setting cannot be used
     */
    public static Result run(String scenario, String... settings) {
        return run(List.of(), scenario, List.of(settings));
    }

    /**
     * As {@link #run(String, String...)}, with your algorithm in place of the scenario's.
     *
     * @throws IllegalStateException if the algorithm throws, or gives an answer that is not allowed
     */
    public static Result run(Algorithm algorithm, String scenario, String... settings) {
        List<String> all = new ArrayList<>(List.of(settings));
        all.add((algorithm instanceof Recognizer ? "system.recognizer=" : "decomposition.method=") + algorithm.name());
        return run(List.of(algorithm), scenario, all);
    }

    private static Result run(List<Algorithm> algorithms, String scenario, List<String> settings) {
        Workers workers = new Workers(Runtime.getRuntime().availableProcessors(), Progress.NONE);
        try {
            PluginRegistry plugins = ServiceLoader.load(PluginRegistry.Adapter.class, Myobench.class.getClassLoader())
                    .findFirst()
                    .orElseThrow()
                    .adapt(algorithms);
            Runner runner = new Runner(Scenario.load(scenario, plugins, settings));
            for (Algorithm each : algorithms) {
                if (Collections.disjoint(
                        runner.metrics(),
                        each instanceof Recognizer
                                ? List.of(GestureMetrics.WINDOW_ACCURACY, TargetMetrics.R2)
                                : List.of(UnitMetrics.FOUND_UNITS))) {
                    throw new BadInputException(scenario + ": would not use " + each.name()
                            + "; a recognizer needs gestures or targets, and a decomposer a contraction");
                }
            }
            return new Result(runner.measure(workers));
        } catch (BadInputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** What one run measured. */
    public static final class Result {
        private final Outcome outcome;

        private Result(Outcome outcome) {
            this.outcome = outcome;
        }

        /** Whether every expectation of the scenario was met. */
        public boolean passed() {
            return outcome.passed();
        }

        /**
         * A measurement by its name in result.json, such as {@code windowAccuracy}; NaN if it has no value.
         *
         * @throws IllegalArgumentException if the scenario has no such measurement
         */
        public double value(String measurement) {
            List<String> names =
                    outcome.measurements().stream().map(Measurement::name).toList();
            return outcome.measurements()
                    .get(names.indexOf(Names.find(measurement, names)
                            .orElseThrow(() -> new IllegalArgumentException(
                                    "unknown measurement " + measurement + Names.hint(measurement, names)))))
                    .value();
        }

        /** The expectations and how each fared, for the message of an assertion. The wording may change. */
        @Override
        public String toString() {
            return outcome.expectations().stream()
                    .map(each -> "\n  " + each.measurement().name() + " = "
                            + each.measurement().value() + (each.passed() ? "" : " FAILED"))
                    .collect(Collectors.joining("", outcome.name(), ""));
        }
    }
}
