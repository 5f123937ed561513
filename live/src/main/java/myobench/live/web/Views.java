package myobench.live.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import myobench.documents.Json;
import myobench.live.view.History;
import myobench.live.view.ModelRun;
import myobench.live.view.Traces;
import myobench.live.watch.Watch;
import myobench.live.watch.WatchJson;
import myobench.signals.Annotation;
import myobench.signals.Layout;
import myobench.signals.Spectrum;

/** What the page asks for, made from the picture of that moment. Channels count from 1. */
final class Views {
    private static final int MOST_ROWS = 72;
    private static final int MOST_COLUMNS = 4096;
    private static final int MOST_NOTES = 500;
    private static final double LONGEST_S = 1e9;

    private final Watch watch;
    private final Layout layout;
    private final AtomicLong pictures = new AtomicLong();

    Views(Watch watch) {
        this.watch = watch;
        layout = watch.feed().layout();
    }

    Reply status() {
        Watch.Picture picture = watch.picture();
        return Reply.json(WatchJson.of(watch, picture)
                .put("picturesDrawn", pictures.get())
                .put("silentS", watch.silentS())
                .put("historyS", picture.history().length() / layout.rateHz()));
    }

    /** Of one channel, as the square root of the power density. It is empty until enough samples have come. */
    Reply spectrum(Query query) {
        int channel = query.whole("channel", 1, 1, layout.channels());
        ObjectNode document = Json.document().put("channel", channel);
        ArrayNode amplitudes = document.putArray("amplitudes");
        watch.readings(watch.picture()).get(channel - 1).spectrum().ifPresent((Spectrum spectrum) -> {
            document.put("stepHz", spectrum.stepHz()).put("medianHz", Json.finite(spectrum.medianHz()));
            Arrays.stream(spectrum.density()).forEach(power -> amplitudes.add((float) Math.sqrt(power)));
        });
        return Reply.json(document);
    }

    /** The length of a JSON header, the header, and {@link Traces#extremes}. All numbers are little-endian. */
    Reply traces(Query query) {
        int first = query.whole("first", 1, 1, layout.channels()) - 1;
        int most = Math.min(MOST_ROWS, layout.channels() - first);
        Traces.View view = new Traces.View(
                query.number("endS", Double.POSITIVE_INFINITY, 0, LONGEST_S),
                query.number("spanS", 5, 0, LONGEST_S),
                query.whole("width", 1000, 1, MOST_COLUMNS),
                first,
                query.whole("channels", most, 1, most),
                query.number("highPassHz", 0, 0, Layout.HIGHEST_RATE_HZ),
                query.number("notchHz", 0, 0, Layout.HIGHEST_RATE_HZ));
        Watch.Picture picture = watch.picture();
        History history = picture.history();
        Traces traces = Traces.of(history, view);
        pictures.incrementAndGet();
        double startS = traces.first() / layout.rateHz();
        double stepS = traces.step() / layout.rateHz();
        double endS = startS + traces.columns() * stepS;
        ObjectNode header = Json.document()
                .put("startS", startS)
                .put("stepS", stepS)
                .put("latestS", history.end() / layout.rateHz())
                .put("samplesInColumn", traces.step())
                .put("columns", traces.columns())
                .put("first", first + 1)
                .put("channels", view.channels());
        header.set("gaps", Json.tree(traces.gaps()));
        header.set("notes", Json.tree(within(watch.notes(), startS, endS)));
        header.set(
                "decisions",
                Json.tree(within(picture.model().map(ModelRun.Output::stretches).orElse(List.of()), startS, endS)));
        byte[] json = header.toString().getBytes(StandardCharsets.UTF_8);
        ByteBuffer body = ByteBuffer.allocate(Integer.BYTES + json.length + Float.BYTES * traces.extremes().length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(json.length)
                .put(json);
        body.asFloatBuffer().put(traces.extremes());
        return Reply.of("application/octet-stream", body.array());
    }

    private static List<Annotation> within(List<Annotation> notes, double startS, double endS) {
        return notes.stream()
                .filter(note -> note.startS() <= endS && note.startS() + note.durationS() >= startS)
                .limit(MOST_NOTES)
                .toList();
    }
}
