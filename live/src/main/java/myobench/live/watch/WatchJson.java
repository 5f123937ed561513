package myobench.live.watch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.live.feed.Feed;
import myobench.live.view.History;
import myobench.live.view.ModelRun;
import myobench.live.view.Reading;
import myobench.signals.Description;
import myobench.system.Decision;

/** The state of a watch as one document, for the page and for {@code --json}. */
public final class WatchJson {
    private WatchJson() {}

    /** The counts are those of the present. The channels and the model are those of the picture. */
    public static ObjectNode of(Watch watch, Watch.Picture picture) {
        Feed feed = watch.feed();
        double rateHz = feed.layout().rateHz();
        Watch.State state = watch.state();
        History present = watch.present().history();
        ObjectNode document = Json.document()
                .put("source", feed.name())
                .put("kind", Names.of(feed.kind()))
                .put("state", Names.of(state))
                .put("paused", watch.isPaused())
                .put("rateHz", rateHz)
                .put("durationS", present.end() / rateHz)
                .put("samples", present.end())
                .put("lostSamples", present.lostSamples())
                .put("gapCount", present.gaps());
        document.set("warnings", Json.tree(feed.warnings()));
        ArrayNode problems = document.putArray("problems");
        watch.failures().forEach(failure -> problems.add(failure.getMessage()));
        document.put(
                "recording",
                watch.recorder().running().map(each -> each.file().toString()).orElse(null));
        ArrayNode recordings = document.putArray("recordings");
        watch.recorder()
                .recordings()
                .forEach(each -> recordings
                        .addObject()
                        .put("file", each.file().toString())
                        .put("samples", each.samples())
                        .put("durationS", each.samples() / rateHz));
        channels(feed, watch.readings(picture), document.putArray("channels"));
        picture.model().ifPresent(output -> model(output, document.putObject("model")));
        return document;
    }

    private static void channels(Feed feed, List<Reading> readings, ArrayNode channels) {
        Description about = feed.description();
        for (int c = 0; c < readings.size(); c++) {
            Reading reading = readings.get(c);
            ObjectNode channel = channels.addObject()
                    .put("name", about.label(c))
                    .put("unit", about.units().get(c))
                    .put("offset", Json.finite(reading.offset()))
                    .put("rms", Json.finite(reading.rms()))
                    .put("level", Json.finite(reading.level()))
                    .put("peakToPeak", Json.finite(reading.peakToPeak()));
            reading.hum().ifPresent(hum -> channel.set("hum", Json.tree(hum)));
            channel.set("troubles", Json.tree(reading.troubles()));
        }
    }

    private static void model(ModelRun.Output output, ObjectNode model) {
        model.put("recognizer", output.model().recognizer())
                .put("decision", output.latest().map(Decision::label).orElse(null))
                .put("warning", output.warning().orElse(null))
                .put("commandCount", output.commandCount());
        ArrayNode labels = model.putArray("labels");
        for (String label : output.model().labels()) {
            labels.addObject()
                    .put("label", label)
                    .put(
                            "probability",
                            Json.finite(output.latest()
                                    .map(decision -> decision.posteriors().get(label))
                                    .orElse(0.0)));
        }
        ArrayNode targets = model.putArray("targets");
        for (String name : output.model().targets()) {
            double value =
                    output.latest().map(decision -> decision.values().get(name)).orElse(Double.NaN);
            targets.addObject().put("name", name).put("value", Json.finite(value));
        }
        ArrayNode commands = model.putArray("commands");
        output.commands()
                .forEach(command -> commands.addObject()
                        .put("timeS", command.timeS())
                        .put("label", command.label())
                        .put("action", command.action()));
    }
}
