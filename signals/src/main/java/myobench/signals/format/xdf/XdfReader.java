package myobench.signals.format.xdf;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import myobench.documents.Numbers;
import myobench.signals.Annotation;
import myobench.signals.Layout;
import myobench.signals.format.Element;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.Gzip;
import myobench.signals.format.track.Scratch;
import myobench.signals.format.track.Series;
import myobench.signals.format.track.StartTimes;
import myobench.signals.format.track.Track;
import org.jspecify.annotations.Nullable;

/** Reads an XDF file twice: for its streams and their clocks, then for one stream's samples and all markers. */
final class XdfReader {
    private static final int MOST_STREAMS = 256;

    private final Contents contents;
    private final XdfChunks chunks;
    private final Map<Double, XdfStream> streams = new LinkedHashMap<>();

    /** On the recorder's clock. */
    private final List<Annotation> markers = new ArrayList<>();

    XdfReader(Contents contents) throws IOException {
        this.contents = contents;
        chunks = new XdfChunks(contents, Gzip.open(contents));
    }

    void read(String wanted) throws IOException {
        chunks.forEach(this::survey);
        XdfStream signal = choose(wanted);
        int channels = contents.requireChannels(signal.channels);
        if (signal.nominalHz > Layout.HIGHEST_RATE_HZ) {
            throw contents.error("the stream " + signal.describe() + " is too fast; expected 1 MHz at most");
        }
        Scratch rows = contents.keep(new Scratch(contents.file()));
        chunks.forEach(tag -> {
            XdfStream stream = tag == XdfChunks.SAMPLES ? stream() : null;
            if (signal.equals(stream)) {
                copySamples(signal, rows);
            } else if (stream != null && stream.isMarkers()) {
                readMarkers(stream);
            }
        });
        int width = channels + 1;
        long samples = rows.size() / Double.BYTES / width;
        if (samples == 0) {
            throw contents.error("the stream " + signal.describe() + " has no whole sample");
        }
        Series all = rows.read().series(0, samples * width, Double.BYTES, Element.F8, ByteOrder.LITTLE_ENDIAN);
        SampleClock clock = new SampleClock(contents, all.slice(0, samples, width), signal.nominalHz);
        for (int c = 0; c < channels; c++) {
            Series placed = clock.placed(all.slice(c + 1, samples, width));
            contents.add(Track.of(signal.label(c), signal.unit(c), clock.rateHz(), placed));
        }
        markers.forEach(marker -> contents.annotate(clock.signalTimeS(marker.startS()), 0, marker.text()));
    }

    private void survey(int tag) throws IOException {
        if (tag == XdfChunks.FILE_HEADER) {
            StartTimes.ofIso(chunks.xml().text("datetime")).ifPresent(contents::startsAt);
        } else if (tag == XdfChunks.STREAM_HEADER) {
            if (streams.size() == MOST_STREAMS) {
                throw contents.error("has over " + MOST_STREAMS + " streams, the limit");
            }
            streams.putIfAbsent(chunks.number(Element.U4), new XdfStream(streams.size() + 1, chunks.xml()));
        } else if (tag == XdfChunks.SAMPLES || tag == XdfChunks.CLOCK_OFFSET) {
            XdfStream stream = stream();
            if (stream != null && tag == XdfChunks.SAMPLES) {
                stream.hasSamples |= chunks.count() > 0;
            } else if (stream != null) {
                stream.offsets.add(chunks.number(Element.F8), chunks.number(Element.F8));
            }
        }
    }

    private @Nullable XdfStream stream() {
        return streams.get(chunks.number(Element.U4));
    }

    /** Unless the user names one: a stream of EMG, or else the fastest. */
    private XdfStream choose(String wanted) {
        List<XdfStream> signals = streams.values().stream()
                .filter(stream -> stream.element != null && stream.hasSamples)
                .toList();
        if (signals.isEmpty()) {
            throw contents.error("has no stream with samples of numbers");
        }
        String listed = signals.stream().map(XdfStream::describe).collect(Collectors.joining(", "));
        List<Predicate<XdfStream>> tests = wanted.isEmpty()
                ? List.of(
                        stream -> stream.isOfType("EMG"),
                        stream -> !stream.isMarkers()
                                && stream.name.toUpperCase(Locale.ROOT).contains("EMG"),
                        stream -> stream.nominalHz > 0,
                        stream -> true)
                : List.of(
                        stream -> stream.name.equalsIgnoreCase(wanted),
                        stream -> stream.isOfType(wanted),
                        stream -> wanted.equals(Integer.toString(stream.number)));
        List<XdfStream> meant = tests.stream()
                .map(test -> signals.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> contents.error("has no stream " + wanted + "; choose among " + listed));
        XdfStream fastest = Collections.max(meant, Comparator.comparingDouble(stream -> stream.nominalHz));
        if (meant.size() > 1) {
            contents.warn(
                    "stream " + fastest.number + " is read; --variable chooses by number or name among " + listed);
        }
        return fastest;
    }

    /** Each sample becomes a row of its time and its values. A row is written whole or not at all. */
    private void copySamples(XdfStream stream, Scratch rows) {
        Element element = Objects.requireNonNull(stream.element);
        double[] row = new double[stream.channels + 1];
        for (long left = chunks.count(); left > 0; left--) {
            row[0] = stream.nextTimeS(chunks);
            for (int c = 1; c < row.length; c++) {
                row[c] = chunks.number(element);
            }
            for (double value : row) {
                rows.append(value);
            }
        }
    }

    private void readMarkers(XdfStream stream) throws IOException {
        Element element = stream.element;
        for (long left = chunks.count(); left > 0 && markers.size() <= Contents.MOST_ANNOTATIONS; left--) {
            double timeS = stream.nextTimeS(chunks);
            StringJoiner text = new StringJoiner(" ");
            for (int c = 0; c < stream.channels; c++) {
                text.add(element == null ? chunks.text() : Numbers.rounded(chunks.number(element), 7));
            }
            markers.add(new Annotation(timeS, 0, text.toString()));
        }
    }
}
