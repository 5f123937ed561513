package myobench.signals.format.array;

import java.util.List;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.Series;

/** The events that EEGLAB, Qualisys and Spike2 store near a signal. */
final class Events {
    private Events() {}

    static void add(Contents contents, Variable signal) {
        Variable home = signal.parent();
        if (home.has("srate")) {
            ofEeglab(contents, home);
        } else if (home.key().equals("Analog")) {
            signal.ancestors().stream()
                    .filter(each -> each.has("framerate"))
                    .limit(1)
                    .forEach(capture -> ofQualisys(contents, capture));
        } else if (home.has("interval") && home.has("title")) {
            double startS = home.get("start").number();
            home.parent().fields().stream()
                    .filter(channel -> channel.has("title") && !channel.has("values"))
                    .forEach(channel -> ofSpike2(contents, channel, Double.isNaN(startS) ? 0 : startS));
        }
    }

    /** A latency counts samples from 1, through all epochs. */
    private static void ofEeglab(Contents contents, Variable set) {
        double rateHz = set.get("srate").number();
        for (Variable event : set.get("event").structures()) {
            double samples = event.get("duration").number();
            contents.annotate(
                    (event.get("latency").number() - 1) / rateHz,
                    samples > 1 ? samples / rateHz : 0,
                    String.join(" ", Neighbours.labels(event.get("type"))));
        }
    }

    /** Times count from the capture's frame 1, which an export of a range leaves out. */
    private static void ofQualisys(Contents contents, Variable capture) {
        double originS = (capture.get("startframe").number() - 1)
                / capture.get("framerate").number();
        for (Variable event : capture.get("events").structures()) {
            contents.annotate(
                    event.get("time").number() - (Double.isNaN(originS) ? 0 : originS),
                    0,
                    event.get("label").text());
        }
    }

    /** A channel of text marks, of keys, or of plain events. */
    private static void ofSpike2(Contents contents, Variable channel, double originS) {
        Series timesS = channel.get("times").array().map(NumberArray::vector).orElse(Series.missing(0));
        List<String> texts = channel.get("text").texts();
        String title = channel.get("title").text();
        NumberArray codes = channel.get("codes").array().orElse(NumberArray.of());
        for (int i = 0; i < timesS.length(); i++) {
            double code = codes.get(i, 0);
            String key = title.equals("Keyboard") && code > ' ' && code <= '~'
                    ? String.valueOf((char) code)
                    : code > 0 ? Long.toString((long) code) : "";
            contents.annotate(timesS.get(i) - originS, 0, i < texts.size() ? texts.get(i) : title + " " + key);
        }
    }
}
