package myobench.scoring.gestures;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.scoring.Observation;
import myobench.scoring.Observations;

/** The score of one stream. Every command that scores gestures gets it here, from a truth and a log. */
public record StreamScore(String subject, List<TrialScore> trials, CommandScore commands, List<Observation> cases) {
    public static StreamScore of(String subject, GroundTruth truth, OutputLog log) {
        List<TrialScore> trials = TrialScore.of(truth, log);
        CommandScore commands = CommandScore.of(truth, log);
        Stream<Observation> cases = Stream.of(
                        trials.stream().flatMap(trial -> trial.observations(subject)),
                        commands.observations(subject, truth),
                        FaultScore.observations(subject, truth, log, commands))
                .flatMap(part -> part);
        return new StreamScore(subject, trials, commands, cases.toList());
    }

    public static Observations observations(List<StreamScore> streams) {
        return Observations.of(streams.stream().flatMap(each -> each.cases.stream()));
    }

    /** The counts behind the measurements. */
    public static ObjectNode counts(List<StreamScore> streams) {
        List<TrialScore> trials =
                streams.stream().flatMap(each -> each.trials.stream()).toList();
        var gestures = streams.stream()
                .flatMap(each -> each.commands.gestures().stream())
                .toList();
        var rests =
                streams.stream().flatMap(each -> each.commands.rests().stream()).toList();
        long hits = gestures.stream().filter(each -> !each.right().isEmpty()).count();
        ObjectNode json = Json.object()
                .put("trials", trials.size())
                .put("windows", trials.stream().mapToLong(TrialScore::windows).sum());
        json.putObject("commands")
                .put("gestures", gestures.size())
                .put("hits", hits)
                .put("missed", gestures.size() - hits)
                .put(
                        "repeated",
                        gestures.stream().mapToLong(each -> each.right().size()).sum() - hits)
                .put(
                        "wrong",
                        gestures.stream().mapToLong(each -> each.wrong().size()).sum())
                .put(
                        "false",
                        rests.stream().mapToLong(each -> each.commands().size()).sum())
                .put(
                        "restS",
                        rests.stream().mapToDouble(CommandScore.Rest::durationS).sum());
        return json;
    }
}
