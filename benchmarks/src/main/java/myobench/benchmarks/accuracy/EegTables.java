package myobench.benchmarks.accuracy;

import java.util.List;
import myobench.papers.eeg.AlgorithmStudy;

/** The EEG recognizers on three real people and on the simulated head. */
final class EegTables {
    static final String HANDS = "left,right";
    static final AlgorithmStudy.Algorithm CSP = new AlgorithmStudy.Algorithm("CSP with LDA", "eeg-csp", "bands=bank");
    static final AlgorithmStudy.Algorithm PLAIN_CSP =
            new AlgorithmStudy.Algorithm("Plain CSP", "eeg-csp", "bands=single");

    private static final String MOVING = "rest,move=left+right";
    private static final String ALL = "eeg.checks=[algorithms]";
    private static final String TYPING = "eeg-typing";
    private static final String TRIALS = "trialAccuracy";

    private EegTables() {}

    static Table algorithms(Runs runs) {
        List<Double> plainScores = List.of(onPeople(runs, PLAIN_CSP, HANDS), onPeople(runs, PLAIN_CSP, MOVING));
        List<Result> simulated = List.of(
                runs.scenario("eeg-gauge", "subjects=3", ALL, "head.movement=real"),
                runs.scenario("eeg-gauge", "subjects=3", ALL, "head.movement=imagined"),
                runs.scenario(TYPING, ALL, "expect=null"));
        Table table = new Table("Algorithm | Recognizer | People: left, right | People: rest, move | Simulated: real"
                + " | Simulated: imagined | Simulated: three labels");
        for (AlgorithmStudy.Algorithm algorithm : AlgorithmStudy.ALGORITHMS) {
            // The combiner detects rest, so it cannot tell one hand from the other.
            boolean needsRest = algorithm.recognizer().equals("eeg-lms");
            table.row(
                    algorithm.name(),
                    "`" + algorithm.recognizer() + "`",
                    needsRest ? "" : onPeople(runs, algorithm, HANDS),
                    onPeople(runs, algorithm, MOVING),
                    simulated.stream().map(run -> trialAccuracy(run, algorithm)).toList());
        }
        return table.row(PLAIN_CSP.name(), "`eeg-csp`", plainScores, "| |");
    }

    static Table svc(Runs runs) {
        Table table = new Table("`eeg-typing` | Trial accuracy | `muDropShare` | `muscleOnlyAccuracy`");
        List<String> shown = List.of(TRIALS, "muDropShare", "muscleOnlyAccuracy");
        table.row(
                "As built in", shown.stream().map(runs.scenario(TYPING)::value).toList());
        for (String change : List.of("head.leakUv=40", "head.muDrop=0.75", "head.mu=none")) {
            table.row(
                    "`" + change + "`",
                    shown.stream().map(runs.scenario(TYPING, change)::value).toList());
        }
        List<Result> seeds = runs.overSeeds(TYPING);
        return table.row(
                        "As built in, seeds 1 to 5",
                        shown.stream()
                                .map(name -> Values.of(seeds, name).range(2))
                                .toList())
                .row("The paper | 0.92 or more | |")
                .row("The three people | | 0.24, 0.57 and 0.58 |");
    }

    static Table scenarios(Runs runs) {
        Result both = runs.scenario("multimodal");
        return new Table("Scenario | Task | Result")
                .row(
                        "`eeg-gauge` | In closed loop, imagery sends a needle left and rest sends it right, toward a mark",
                        "`targetShare` " + runs.scenario("eeg-gauge").text("targetShare", 2)
                                + "; with `head.mu=none`, over ten subjects, "
                                + runs.scenario("eeg-gauge", "subjects=10", "head.mu=none")
                                        .text("targetShare", 2))
                .row(
                        "`eeg-rover` | In closed loop, imagining either hand steers a rover through gates",
                        "`gateShare` " + runs.scenario("eeg-rover").text("gateShare", 2))
                .row("`eeg-typing` | Rest, left and right from 64 channels | As above")
                .row(
                        "`multimodal` | Movements so faint that their EMG is unsure",
                        "`windowAccuracy` " + both.text("windowAccuracy", 3) + "; EMG alone "
                                + both.text("emgOnlyAccuracy", 3) + ", EEG alone " + both.text("eegOnlyAccuracy", 3));
    }

    static double onPeople(Runs runs, AlgorithmStudy.Algorithm algorithm, String labels) {
        return runs.evaluate(
                        "eeg",
                        "--protocol leave-day-out --labels " + labels + " --set "
                                + String.join(" --set ", algorithm.keys()))
                .value("balancedTrialAccuracy");
    }

    private static double trialAccuracy(Result run, AlgorithmStudy.Algorithm algorithm) {
        return run.json()
                .required("algorithms")
                .valueStream()
                .filter(each -> each.required("name").asText().equals(algorithm.name()))
                .map(Result::new)
                .findFirst()
                .orElseThrow()
                .value(TRIALS);
    }
}
