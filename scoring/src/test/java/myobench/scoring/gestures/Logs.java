package myobench.scoring.gestures;

import java.util.List;
import java.util.regex.Pattern;
import myobench.scoring.Observations;
import myobench.signals.Segment;

/** Truths and logs as text. A character is a tenth of a second: a dot is rest, a question mark is unsure, and a letter is that gesture. */
public final class Logs {
    private Logs() {}

    /** Each run of like characters is a trial. A space is not known. */
    public static GroundTruth truth(String text) {
        List<Segment> segments = Pattern.compile("(\\S)\\1*")
                .matcher(text)
                .results()
                .map(run -> new Segment(label(run.group().charAt(0)), run.start() / 10.0, run.end() / 10.0))
                .toList();
        return new GroundTruth(0, segments, segments, List.of(), List.of(), 1000, GroundTruth.Allowances.lead(0));
    }

    /** A decision at the end of each character, and a command with each change of label. */
    public static OutputLog log(String text) {
        OutputLog log = new OutputLog(1);
        for (int i = 0; i < text.length(); i++) {
            double endS = (i + 1) / 10.0;
            log.add(new OutputLog.Window(endS, i / 10.0, endS, label(text.charAt(i))));
            if (text.charAt(i) != '?' && (i == 0 || text.charAt(i) != text.charAt(i - 1))) {
                log.add(new OutputLog.Command(endS, endS, label(text.charAt(i))));
            }
        }
        return log;
    }

    public static Observations score(String subject, String truth, String answers) {
        return StreamScore.observations(List.of(StreamScore.of(subject, truth(truth), log(answers))));
    }

    /** The truth with a lift-off where {@code fault} has crosses. */
    public static GroundTruth faulty(String text, String fault) {
        GroundTruth plain = truth(text);
        List<Segment> faults =
                List.of(new Segment("liftOff", fault.indexOf('x') / 10.0, (fault.lastIndexOf('x') + 1) / 10.0));
        return new GroundTruth(
                0, plain.trials(), plain.timeline(), faults, List.of(), plain.rateHz(), plain.allowances());
    }

    public static Observations score(GroundTruth truth, OutputLog log) {
        return StreamScore.observations(List.of(StreamScore.of("", truth, log)));
    }

    private static String label(char letter) {
        return letter == '.' ? Segment.REST : letter == '?' ? Segment.UNDECIDED : String.valueOf(letter);
    }
}
