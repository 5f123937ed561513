package myobench.scoring.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.scoring.gestures.GroundTruth;
import myobench.scoring.gestures.OutputLog;
import myobench.signals.Segment;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** The decisions and commands that any program gave for a recording, as a log that is scored like our own. */
public final class DecisionFile {
    /** Without decisions, the command that is held is read off at this step. */
    private static final double STEP_S = 0.01;

    private static final double LONGEST_WINDOW_S = 2;
    private static final double LONGEST_STEP_S = 1;
    private static final int FEWEST_EVEN_DECISIONS = 20;

    /** What the rows of a table with a label column are. */
    public enum Holds {
        DECISIONS,
        COMMANDS
    }

    /** One entry of the file. A command holds until {@code endS}, on the clock of its decision, or until the next. */
    private record Entry(OutputLog.Run run, double endS) {
        OutputLog.Window first() {
            return run.first();
        }
    }

    private final AnswerFile file;
    private final GroundTruth truth;
    private final List<String> labels;
    private final OutputLog log;
    private final List<String> notes = new ArrayList<>();

    /** {@code windowMs} is the length of the signal behind each decision that does not state its own. */
    public DecisionFile(AnswerFile file, GroundTruth truth, @Nullable Double windowMs, @Nullable Holds holds) {
        this.file = file;
        this.truth = truth;
        labels = truth.labels();
        log = new OutputLog(AnswerFile.number(file.document().get("gestureShare"), 1));
        List<Entry> decisions = new ArrayList<>(listed("decisions", "timeS"));
        List<Entry> commands = new ArrayList<>(listed("commands", "timeS"));
        decisions.addAll(rows("decision"));
        commands.addAll(rows("command"));
        if (decisions.isEmpty() && commands.isEmpty()) {
            List<Entry> labelled = rows("label");
            (holds == Holds.COMMANDS ? commands : decisions).addAll(labelled);
            if (holds == null && file.rows("from_s").isEmpty()) {
                requireDecisions(labelled);
            }
        }
        boolean commanded = !commands.isEmpty()
                || holds == Holds.COMMANDS
                || !file.document().get("commands").isBlank();
        if (decisions.isEmpty() && !commanded) {
            commands = listed("segments", "startS");
            if (Stream.of("decisions", "segments")
                    .allMatch(key -> file.document().get(key).isBlank())) {
                throw file.error(
                        "has nothing to score; expected units, decisions, commands or segments, or rows of time_s with unit, decision or command");
            }
        }
        addDecisions(decisions, windowMs == null ? evidentWindowS(decisions) : windowMs / 1000);
        commands.forEach(each -> log.add(command(each.first())));
        if (decisions.isEmpty()) {
            addHeld(commands);
        } else if (!commanded) {
            addChanges(decisions);
        }
        noteLabels(Stream.concat(decisions.stream(), commands.stream())
                .map(each -> each.first().label())
                .toList());
    }

    public OutputLog log() {
        return log;
    }

    /** What the user should know about how the file was read. */
    public List<String> notes() {
        return notes;
    }

    /** Adds a log's decisions to a document, as this class reads them. */
    public static void write(OutputLog log, ObjectNode document) {
        ArrayNode runs = document.put("gestureShare", log.gestureShare()).putArray("decisions");
        log.runs()
                .forEach(run -> runs.addObject()
                        .put("timeS", run.first().timeS())
                        .put("fromS", run.first().fromS())
                        .put("aboutS", run.first().toS())
                        .put("label", run.first().label())
                        .put("count", run.count())
                        .put("stepS", run.stepS()));
    }

    /** A gesture in two rows running is one command among decisions, but two among commands. Only decisions have an even pace, or rest twice running. */
    private void requireDecisions(List<Entry> rows) {
        double[] gapsS = IntStream.range(1, rows.size())
                .mapToDouble(
                        i -> rows.get(i).first().toS() - rows.get(i - 1).first().toS())
                .toArray();
        double usualS = StatUtils.percentile(gapsS, 50);
        boolean even = usualS <= LONGEST_STEP_S
                && Arrays.stream(gapsS)
                                .filter(gapS -> Math.abs(gapS - usualS) <= usualS / 4)
                                .count()
                        >= 0.8 * gapsS.length;
        boolean rests = IntStream.range(1, rows.size())
                .anyMatch(i -> Stream.of(i - 1, i)
                        .allMatch(k -> rows.get(k).first().label().equals(Segment.REST)));
        for (int i = 1; i < rows.size() && !even && !rests; i++) {
            OutputLog.Window row = rows.get(i).first();
            if (!row.label().equals(Segment.REST)
                    && row.label().equals(rows.get(i - 1).first().label())) {
                throw file.error(
                        "could hold decisions or commands, and the " + row.label() + " at " + Numbers.plain(row.toS())
                                + " s is a new command only in the second case; name the label column decision or command, or give --holds");
            }
        }
    }

    private List<Entry> rows(String column) {
        return ordered(file.rows(column).stream()
                .filter(row -> !column.equals("command") || !row.text(column).isEmpty())
                .map(row -> {
                    double timeS = AnswerFile.timeS(row);
                    var window = new OutputLog.Window(
                            timeS, row.number("from_s").orElse(timeS), timeS, spelt(AnswerFile.cell(row, column)));
                    return new Entry(new OutputLog.Run(window, 1, 0), Double.POSITIVE_INFINITY);
                }));
    }

    private List<Entry> listed(String key, String timeKey) {
        return ordered(file.document().get(key).items().stream().map(item -> {
            double timeS = AnswerFile.number(item.get(timeKey));
            double aboutS = AnswerFile.number(item.get("aboutS"), timeS);
            double count = AnswerFile.number(item.get("count"), 1);
            double stepS = AnswerFile.number(item.get("stepS"), 0);
            if (count != 1 && !(count > 1 && count <= 1e8 && stepS > 0)) {
                throw item.get("count")
                        .error("is " + Numbers.plain(count) + "; expected 1 to 100000000, with a stepS above 0");
            }
            var window = new OutputLog.Window(
                    timeS,
                    AnswerFile.number(item.get("fromS"), aboutS),
                    aboutS,
                    spelt(item.get("label").text()));
            double endS = AnswerFile.number(item.get("endS"), Double.POSITIVE_INFINITY) - (timeS - aboutS);
            return new Entry(new OutputLog.Run(window, (long) count, stepS), endS);
        }));
    }

    private static List<Entry> ordered(Stream<Entry> entries) {
        return entries.sorted(Comparator.comparingDouble(each -> each.first().toS()))
                .toList();
    }

    /** A recognizer decides for the first time when its window is full, and then at an even, shorter step. */
    private double evidentWindowS(List<Entry> decisions) {
        if (decisions.size() < FEWEST_EVEN_DECISIONS
                || decisions.stream()
                        .anyMatch(each -> each.first().fromS() < each.first().toS())) {
            return 0;
        }
        double[] timesS =
                decisions.stream().mapToDouble(each -> each.first().toS()).toArray();
        double stepS = (timesS[timesS.length - 1] - timesS[0]) / (timesS.length - 1);
        boolean evident = timesS[0] > 1.5 * stepS
                && timesS[0] <= LONGEST_WINDOW_S
                && IntStream.range(1, timesS.length)
                        .allMatch(i -> Math.abs(timesS[i] - timesS[i - 1] - stepS) < stepS / 4);
        notes.add((evident
                        ? "each decision is taken for the " + Numbers.rounded(1000 * timesS[0], 4)
                                + " ms before it, as the first comes so late"
                        : "each decision is taken for an instant, so those whose windows straddle an onset count too")
                + "; --window-ms gives the length");
        return evident ? timesS[0] : 0;
    }

    private void addDecisions(List<Entry> decisions, double windowS) {
        for (Entry each : decisions) {
            OutputLog.Window given = each.first();
            double fromS = given.fromS() < given.toS() ? given.fromS() : given.toS() - windowS;
            log.add(new OutputLog.Run(
                    new OutputLog.Window(given.timeS(), fromS, given.toS(), given.label()),
                    each.run.count(),
                    each.run.stepS()));
        }
    }

    /** Among decisions alone, each change of label is a command. An undecided one changes nothing. */
    private void addChanges(List<Entry> decisions) {
        String last = Segment.REST;
        for (Entry each : decisions) {
            if (!each.first().label().equals(Segment.UNDECIDED)
                    && !each.first().label().equals(last)) {
                log.add(command(each.first()));
                last = each.first().label();
            }
        }
    }

    private void addHeld(List<Entry> commands) {
        int next = 0;
        double doneS = Double.NEGATIVE_INFINITY;
        for (Segment trial : truth.trials()) {
            double fromS = Math.max(doneS, trial.startS());
            for (long step = 0; fromS + (step + 0.5) * STEP_S < trial.endS(); step++) {
                double timeS = fromS + (step + 0.5) * STEP_S;
                while (next < commands.size() && commands.get(next).first().toS() <= timeS) {
                    next++;
                }
                boolean held = next > 0 && timeS < commands.get(next - 1).endS;
                log.add(new OutputLog.Window(
                        timeS,
                        timeS,
                        timeS,
                        held ? commands.get(next - 1).first().label() : Segment.REST));
            }
            doneS = Math.max(doneS, trial.endS());
        }
    }

    private static OutputLog.Command command(OutputLog.Window window) {
        return new OutputLog.Command(
                window.timeS(), window.toS(), window.label().equals(Segment.UNDECIDED) ? Segment.REST : window.label());
    }

    private String spelt(String label) {
        return Names.find(Segment.canonical(label), labels).orElse(Segment.canonical(label));
    }

    private void noteLabels(List<String> given) {
        note(
                "the truth has no label ",
                given.stream().filter(label -> !labels.contains(label)),
                "; it counts as wrong");
        note("never gives the truth's label ", labels.stream().filter(label -> !given.contains(label)), "");
    }

    private void note(String before, Stream<String> found, String after) {
        List<String> gestures = found.filter(label -> !label.equals(Segment.REST) && !label.equals(Segment.UNDECIDED))
                .distinct()
                .toList();
        if (!gestures.isEmpty()) {
            notes.add(before
                    + gestures.get(0)
                    + (gestures.size() > 1 ? ", nor " + (gestures.size() - 1) + " more" : "")
                    + after);
        }
    }
}
