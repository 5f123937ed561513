package myobench.signals.lsl;

import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import myobench.documents.BadInputException;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Layout;
import myobench.signals.Source;
import myobench.signals.stream.Pace;
import org.jspecify.annotations.Nullable;

/** Sends a signal as a stream of 32-bit floats, and its annotations as a second stream of markers. */
public final class LslOutlet implements AutoCloseable {
    private static final int BUFFER_S = 360;
    private static final long POLL_MS = 5;

    /** Time for the first client to connect to the markers too. */
    private static final long MARKERS_MS = 500;

    /** liblsl drops what it has not sent when an outlet closes, and does not tell when it has. */
    private static final long LINGER_MS = 1000;

    private final LibLsl lsl;
    private final String name;
    private final Source source;
    private final Queue<Annotation> notes;
    private final Pointer signal;
    private final @Nullable Pointer markers;

    /** Announces the streams at once. {@code type} is what clients search for, such as EMG. */
    public LslOutlet(String name, String type, Source source, List<Annotation> annotations) {
        if (name.isBlank() || name.matches("(?s).*['\\p{Cc}].*")) {
            throw new BadInputException("--lsl is \"" + name + "\"; expected a stream's name, with no apostrophe");
        }
        lsl = LslLoader.library();
        this.name = name;
        this.source = source;
        notes = new ArrayDeque<>(annotations.stream()
                .sorted(Comparator.comparingDouble(Annotation::startS))
                .toList());
        Layout layout = source.layout();
        Pointer info = info(name, type, layout.channels(), layout.rateHz(), LibLsl.FLOAT32);
        describe(info, source.description(), type);
        signal = outlet(info);
        markers = notes.isEmpty() ? null : outlet(info(name + "-markers", "Markers", 1, 0, LibLsl.STRING));
    }

    /** What a client of ours gives in place of a file. */
    public String address() {
        return "lsl://" + name;
    }

    /** Waits until a client reads the signal. */
    public void awaitClient() throws InterruptedException {
        while (lsl.haveConsumers(signal) == 0) {
            Thread.sleep(POLL_MS);
        }
        for (long ms = 0; markers != null && lsl.haveConsumers(markers) == 0 && ms < MARKERS_MS; ms += POLL_MS) {
            Thread.sleep(POLL_MS);
        }
    }

    /**
     * Sends the source to its end, and returns the number of samples. Their stamps lie exactly one period apart, at any
     * speed. Those of a source with {@link Pace#OWN} follow this computer's clock instead, as the two clocks drift apart.
     */
    public long send(double speed) throws InterruptedException {
        Pace pace = new Pace(source.layout(), speed);
        double rateHz = source.layout().rateHz();
        double startS = Double.NaN;
        long samples = 0;
        for (Block block = source.next(); block != null; block = source.next()) {
            startS = samples == 0 ? lsl.localClock() : startS;
            for (Block part : pace.parts(block)) {
                pace.await(part);
                samples += part.samples();
                while (markers != null && !notes.isEmpty() && notes.element().startS() < samples / rateHz) {
                    Annotation note = notes.remove();
                    check(lsl.pushSampleStrt(markers, new String[] {note.text()}, startS + note.startS()));
                }
                double stampS = speed == Pace.OWN ? lsl.localClock() : startS + (samples - 1) / rateHz;
                check(lsl.pushChunkDt(signal, part.values(), new NativeLong(part.values().length), stampS));
            }
        }
        for (long ms = 0; lsl.haveConsumers(signal) != 0 && ms < LINGER_MS; ms += POLL_MS) {
            Thread.sleep(POLL_MS);
        }
        return samples;
    }

    @Override
    public void close() {
        lsl.destroyOutlet(signal);
        if (markers != null) {
            lsl.destroyOutlet(markers);
        }
    }

    /** The source_id is new in each run, or a client would join the end of one run to the start of the next. */
    private Pointer info(String streamName, String type, int channels, double rateHz, int format) {
        String id = "myobench-" + ProcessHandle.current().pid() + "-" + streamName;
        return made(lsl.createStreaminfo(streamName, type, channels, rateHz, format, id));
    }

    /** In the words of the XDF format, which LSL's programs share. */
    private void describe(Pointer info, Description about, String type) {
        Pointer channels = lsl.appendChild(lsl.getDesc(info), "channels");
        for (int c = 0; c < about.names().size(); c++) {
            Pointer channel = lsl.appendChild(channels, "channel");
            String unit = about.units().get(c);
            lsl.appendChildValue(channel, "label", about.label(c));
            lsl.appendChildValue(channel, "unit", unit.equals(Description.MICROVOLTS) ? "microvolts" : unit);
            lsl.appendChildValue(channel, "type", type);
        }
        lsl.appendChildValue(lsl.appendChild(lsl.getDesc(info), "acquisition"), "manufacturer", "myobench");
    }

    private Pointer outlet(Pointer info) {
        Pointer outlet = lsl.createOutlet(info, 0, BUFFER_S);
        lsl.destroyStreaminfo(info);
        return made(outlet);
    }

    private Pointer made(@Nullable Pointer handle) {
        if (handle == null) {
            throw new UncheckedIOException(
                    address() + ": liblsl cannot open the stream; check the ports in lsl_api.cfg", new IOException());
        }
        return handle;
    }

    private void check(int error) {
        if (error < 0) {
            throw new UncheckedIOException(address() + ": liblsl failed with error " + error, new IOException());
        }
    }
}
