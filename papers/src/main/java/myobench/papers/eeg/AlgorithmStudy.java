package myobench.papers.eeg;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import myobench.documents.Json;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.scenarios.RunContext;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.StudyPlan;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.gestures.RecognitionStudy;
import myobench.scoring.Measurement;
import myobench.scoring.metrics.GestureMetrics;
import myobench.system.model.Model;
import myobench.system.recognizer.eeg.Transfer;

/** Every algorithm of Trejo and others on the same recordings, with the transfer functions of the linear ones. */
public final class AlgorithmStudy implements Study {
    /** The algorithms, by their names in the report. Each is a recognizer, then its own keys. */
    public static final List<Algorithm> ALGORITHMS = List.of(
            new Algorithm("Mu filter", "eeg-rhythm", "measure=mu-filter"),
            new Algorithm("Coarse-grained entropy rate", "eeg-rhythm", "measure=coarse-entropy-rate"),
            new Algorithm("Gaussian-process entropy rate", "eeg-rhythm", "measure=gaussian-entropy-rate"),
            new Algorithm("Spectral entropy", "eeg-rhythm", "measure=spectral-entropy"),
            new Algorithm("Wavelet entropy", "eeg-rhythm", "measure=wavelet-entropy"),
            new Algorithm("LMS, 50 taps", "eeg-lms", "taps=50"),
            new Algorithm("LMS, 500 taps", "eeg-lms", "taps=500"),
            new Algorithm("LMS toward a level, 50 taps", "eeg-lms", "target=level"),
            new Algorithm("SVC on samples", "eeg-svc", "input=samples"),
            new Algorithm("SVC on band power", "eeg-svc", "input=band-power"),
            new Algorithm("CSP with LDA", "eeg-csp", "bands=bank"));

    /** A recognizer with one of its own keys set. */
    public record Algorithm(String name, String recognizer, String key) {
        public String[] keys() {
            return new String[] {"system.recognizer=" + recognizer, "system." + recognizer + "." + key};
        }
    }

    @Override
    public Optional<StudyPlan> plan(Scenario scenario) {
        return StudyPlan.when(
                EegKeys.ask(scenario, EegKeys.Check.ALGORITHMS) && !scenario.testsOwnSystem(),
                List.of(),
                AlgorithmStudy::run);
    }

    private static Findings run(RunContext context) {
        List<List<String>> table = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        ObjectNode details = Json.object();
        ArrayNode listed = details.putArray("algorithms");

        for (Algorithm algorithm : ALGORITHMS) {
            RunContext own = context.with(algorithm.keys());
            List<Measurement> shown = RecognitionStudy.scores(own)
                    .observations()
                    .summaries(List.of(GestureMetrics.WINDOW_ACCURACY, GestureMetrics.TRIAL_ACCURACY));
            table.add(List.of(
                    algorithm.name(),
                    shown.get(0).valueText(),
                    shown.get(0).intervalText(),
                    shown.get(1).valueText()));
            listed.addObject().put("name", algorithm.name()).set("measurements", Measurement.toJson(shown));
            if (algorithm.key().matches("taps=.*|input=samples")) {
                Scenario scenario = own.scenario();
                Dataset first = new Dataset(
                        scenario.name(), context.cohort().recordings().get(0).rows());
                figures.addAll(responses(context.models()
                        .train(first, scenario.system(), scenario.seed())
                        .model()));
            }
        }
        figures.add(
                0,
                new Figure.Table(
                        "The algorithms side by side",
                        "Each is trained and tested on the same recordings.",
                        List.of("Algorithm", "Windows right", "95 % interval", "Trials right"),
                        table));
        return Findings.showing(figures, details);
    }

    private static List<Figure> responses(Model model) {
        return ((Transfer) model.classifier())
                .responses().entrySet().stream()
                        .<Figure>map(plot -> new Figure.Lines(
                                "Transfer functions: " + plot.getKey(),
                                "Subject 1, frozen after training.",
                                "Frequency (Hz)",
                                "Gain over its greatest",
                                false,
                                plot.getValue().stream()
                                        .map(each -> new Figure.Series(each.name(), each.frequenciesHz(), each.gains()))
                                        .toList()))
                        .toList();
    }
}
