package myobench.benchmarks.accuracy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import myobench.documents.Numbers;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Manifest;
import myobench.scenarios.data.Role;
import myobench.scenarios.gestures.RecordedExperiment;
import myobench.scenarios.protocol.Protocol;

/** The command layers and the spotter, on real and on simulated people. */
final class CommandTables {
    static final String SUBJECTS = "subjects=12";
    static final String FALSE = "falseCommandsPerMin";
    static final String CLEAN = "cleanCommandShare";

    private static final String MISSED = "missedCommandShare";
    private static final String SCORES = "Clean share | Missed | Wrong a gesture | False a minute | Latency";

    private CommandTables() {}

    static Table once(Runs runs) {
        return new Table("Scenario | Trial accuracy | Clean share | Points lower | Latency | Aim")
                .row("`armband`", ranges(runs.overSeeds("armband")), "Within 5 points, and under 500 ms")
                .row("`joystick`, with the paper's short form", ranges(runs.overSeeds("joystick")), "300 ms");
    }

    static Table real(Runs runs) {
        return new Table("Recognizer and layer | " + SCORES)
                .row("`lda`, `hold`", scores(acrossDays(runs, "lda")))
                .row("`lda`, `once`", scores(acrossDays(runs, "lda --set system.command=once")))
                .row(
                        "The same, `system.inARow=5`",
                        scores(acrossDays(runs, "lda --set system.command=once --set system.inARow=5")))
                .row("`covariance`, `once`", scores(acrossDays(runs, "covariance --set system.command=once")))
                .row("The aim for `lda` | 0.75 | | 0.15 | 0.5 | 800 ms");
    }

    static Table counts(Runs runs) {
        Table table = new Table("Recognizer | Hits | Missed | Wrong | Repeated | False | Latency | Clean share");
        for (String name : List.of("hmm", "lda")) {
            Result result = acrossDays(runs, name);
            table.row(
                    "`" + name + "`",
                    Stream.of("hits", "missed", "wrong", "repeated", "false")
                            .map(result.json().required("commands")::required)
                            .toList(),
                    result.text("latencyMs", 0) + " ms",
                    result.text(CLEAN, 2));
        }
        return table;
    }

    static Table spotter(Runs runs) {
        Table table = new Table("Recognizer and layer | Subjects | " + SCORES);
        Path manifest = runs.real("daily/manifest.csv");
        Result naive = new Result(runs.once("evaluate daily, trained without activity", () -> {
            Dataset data =
                    Manifest.read(manifest).where(row -> row.role() != Role.TRAIN || row.endS() - row.startS() < 20);
            return RecordedExperiment.of(data, Protocol.ROLES, PluginRegistry.NONE, List.of("system.recognizer=lda"))
                    .run("", Runs.WORKERS, false)
                    .toJson();
        }));
        for (String system : List.of("lda hold", "lda once", "hmm hold", "spotter hold")) {
            String[] names = system.split(" ", -1);
            table.row("`" + names[0] + "`, `" + names[1] + "` | real", scores(daily(runs, names[0], names[1])))
                    .row("| simulated", scores(simulated(runs, names[0], names[1], 30)));
        }
        Result spotter = daily(runs, "spotter", "hold");
        return table.row(
                        "`spotter`, person by person | real",
                        spotter.bySubject(CLEAN).range(2),
                        "|",
                        spotter.bySubject(FALSE).range(2),
                        "")
                .row("The aim for `spotter` | real | 0.88 | | | 1 |")
                .row("`lda`, `hold`, trained without activity | real", scores(naive))
                .row("| simulated", scores(simulated(runs, "lda", "hold", 0)));
    }

    static Table threshold(Runs runs) {
        Table table = new Table("`system.rejectBelow` | Missed | False a minute");
        for (String threshold : List.of("0", "0.7", "0.9", "0.99")) {
            Result result = runs.evaluate("daily", "--recognizer spotter --set system.rejectBelow=" + threshold);
            table.row(threshold, result.value(MISSED), result.text(FALSE, 2));
        }
        return table;
    }

    static Result daily(Runs runs, String recognizer, String layer) {
        return runs.evaluate("daily", "--recognizer " + recognizer + " --set system.command=" + layer);
    }

    static Result acrossDays(Runs runs, String recognizerAndFlags) {
        return runs.evaluate("continuous", "--protocol cross-day --recognizer " + recognizerAndFlags);
    }

    private static Result simulated(Runs runs, String recognizer, String layer, int activityS) {
        return runs.seeded(
                "quick-gestures",
                1,
                SUBJECTS,
                "system.recognizer=" + recognizer,
                "system.command=" + layer,
                "task.activities.mixed=" + activityS);
    }

    private static List<Object> scores(Result result) {
        return List.of(
                result.value(CLEAN),
                result.value(MISSED),
                result.value("wrongCommandsPerGesture"),
                result.text(FALSE, 2),
                result.text("latencyMs", 0) + " ms");
    }

    private static List<String> ranges(List<Result> seeds) {
        Values trials = Values.of(seeds, "trialAccuracy");
        Values clean = Values.of(seeds, CLEAN);
        return List.of(
                trials.range(2),
                clean.range(2),
                "at most " + Numbers.fixed(trials.pointsOver(clean).max(), 1),
                Values.of(seeds, "latencyMs").range(0) + " ms");
    }
}
