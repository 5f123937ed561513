package myobench.scenarios.gestures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.reports.Figure;
import myobench.scenarios.Study;
import myobench.signals.Segment;
import myobench.system.Decision;
import myobench.system.model.Command;

/**
 * Labels that some other program gave to a recording, to be scored as a recognizer's are.
 *
 * @param windows whether each mark is one window's label; otherwise it is a command, which holds until its end
 * @param marks in order
 */
public record GivenDecisions(boolean windows, List<Mark> marks) {
    /** Commands are read off at this step, in place of windows. */
    private static final double STEP_S = 0.01;

    /** A label given at {@code timeS} for the moment {@code aboutS}. The next mark ends it, if nothing does before. */
    public record Mark(double timeS, double aboutS, double endS, String label) {
        public static Mark at(double timeS, String label) {
            return new Mark(timeS, timeS, Double.POSITIVE_INFINITY, label);
        }

        /** The end, on the same clock as {@code aboutS}. */
        double heldToS() {
            return endS - (timeS - aboutS);
        }
    }

    /** Each true segment is a trial, whose answer is the label that it got most often. */
    public Study.Result score(List<Segment> truth) {
        List<String> labels = labels(truth);
        List<Mark> known = marks.stream()
                .map(mark -> new Mark(mark.timeS, mark.aboutS, mark.endS, spelt(mark.label, labels)))
                .toList();
        List<TrialScore> trials =
                truth.stream().map(segment -> trial(segment, known)).toList();
        Tally tally = new Tally(trials, CommandScore.of(truth, 0, commands(known)));
        Confusion byTrial = Confusion.of(labels, trials, trial -> Map.of(trial.answer(), 1));
        Figure figure = byTrial.figure("Confusion of trials", "One answer for each segment of the truth.");
        var details = Json.object();
        details.set("labels", Json.tree(labels));
        details.set("confusion", Json.tree(byTrial.square()));
        return new Study.Result(
                Arrays.stream(Metric.values())
                        .map(metric -> metric.measure(List.of(tally)))
                        .toList(),
                List.of(figure),
                details);
    }

    /** The labels, other than rest, that no segment of the truth has. */
    public List<String> foreignLabels(List<Segment> truth) {
        List<String> labels = labels(truth);
        return marks.stream()
                .map(mark -> spelt(mark.label, labels))
                .filter(label ->
                        !labels.contains(label) && !label.equals(Segment.REST) && !label.equals(Decision.UNDECIDED))
                .distinct()
                .toList();
    }

    /** The labels of the truth, other than rest, that no mark has. */
    public List<String> unusedLabels(List<Segment> truth) {
        List<String> labels = labels(truth);
        Set<String> given =
                marks.stream().map(mark -> spelt(mark.label, labels)).collect(Collectors.toSet());
        return labels.stream()
                .filter(label -> !label.equals(Segment.REST) && !given.contains(label))
                .toList();
    }

    private static List<String> labels(List<Segment> truth) {
        return truth.stream().map(Segment::label).distinct().toList();
    }

    private static String spelt(String label, List<String> labels) {
        return label.equalsIgnoreCase(Segment.REST)
                ? Segment.REST
                : Names.find(label, labels).orElse(label);
    }

    private TrialScore trial(Segment segment, List<Mark> known) {
        SortedMap<String, Integer> votes = new TreeMap<>();
        if (windows) {
            known.stream()
                    .filter(mark -> mark.aboutS >= segment.startS() && mark.aboutS < segment.endS())
                    .forEach(mark -> votes.merge(mark.label, 1, Integer::sum));
        } else {
            int next = 0;
            for (long step = 0; segment.startS() + (step + 0.5) * STEP_S < segment.endS(); step++) {
                double timeS = segment.startS() + (step + 0.5) * STEP_S;
                while (next < known.size() && known.get(next).aboutS <= timeS) {
                    next++;
                }
                boolean held = next > 0 && timeS < known.get(next - 1).heldToS();
                votes.merge(held ? known.get(next - 1).label : Segment.REST, 1, Integer::sum);
            }
        }
        String answer = votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(Decision.UNDECIDED);
        return new TrialScore(segment.label(), answer, votes);
    }

    /** Among windows, each change of label is a command. An undecided one changes nothing. */
    private List<Command> commands(List<Mark> known) {
        List<Command> commands = new ArrayList<>();
        String last = Segment.REST;
        for (Mark mark : known) {
            if (!mark.label.equals(Decision.UNDECIDED) && (!windows || !mark.label.equals(last))) {
                commands.add(new Command(mark.timeS, mark.aboutS, mark.label));
                last = mark.label;
            }
        }
        return commands;
    }
}
