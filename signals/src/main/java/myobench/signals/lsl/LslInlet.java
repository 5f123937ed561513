package myobench.signals.lsl;

import com.sun.jna.Memory;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import myobench.documents.BadInputException;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Layout;
import org.jspecify.annotations.Nullable;

/** The receiving end of one stream of numbers. Samples start to flow with the first {@link #pull}. */
public final class LslInlet implements AutoCloseable {
    /** Shorter searches can end before liblsl has asked its known peers. */
    private static final double SEARCH_S = 1.5;

    private static final int SEARCHES = 6;
    private static final int MOST_STREAMS = 256;
    private static final double PATIENCE_S = 10;

    /** After each such silence, the network is asked whether the sender is still there. */
    private static final double SUSPICIOUS_S = 1.2;

    private static final long POLL_NS = 2_000_000;
    private static final int BUFFER_S = 120;
    private static final int CHUNK_VALUES = 1 << 16;

    /** Samples as they were sent, each with its time by the sender's clock. */
    public record Stamped(Block block, double[] stampsS) {}

    private final LibLsl lsl;
    private final String address;
    private final StreamInfo info;
    private final Pointer inlet;
    private final int chunkSamples;
    private final Memory values;
    private final Memory stamps;
    private long samples;
    private long unread;
    private boolean ended;
    private boolean closed;

    private LslInlet(LibLsl lsl, String address, StreamInfo info, Pointer handle) {
        this.lsl = lsl;
        this.address = address;
        this.info = info;
        if (info.text() || info.channels() < 1 || info.channels() > Layout.MOST_CHANNELS) {
            throw new BadInputException(address + ": has " + info.channels() + " channels of "
                    + (info.text() ? "text" : "numbers") + "; expected 1 to " + Layout.MOST_CHANNELS + " of numbers");
        }
        if (!(info.rateHz() >= 0 && info.rateHz() <= Layout.HIGHEST_RATE_HZ)) {
            throw new BadInputException(address + ": states the rate " + info.rateHz() + " Hz; expected up to 1 MHz");
        }
        chunkSamples = CHUNK_VALUES / info.channels();
        values = new Memory((long) Double.BYTES * CHUNK_VALUES);
        stamps = new Memory((long) Double.BYTES * chunkSamples);
        // An inlet that may recover keeps what it has received when the sender goes away.
        Pointer made = lsl.createInlet(handle, BUFFER_S, 0, info.sourceId().isEmpty() ? 0 : 1);
        if (made == null) {
            throw failure(address, "liblsl cannot connect to the stream");
        }
        inlet = made;
    }

    /** Looks for the stream for some seconds. {@code wanted} is what follows {@code lsl://}. */
    public static LslInlet open(String wanted) {
        LibLsl lsl = LslLoader.library();
        String address = "lsl://" + wanted;
        List<StreamInfo> found = List.of();
        for (int search = 0; search < SEARCHES; search++) {
            Pointer[] room = new Pointer[MOST_STREAMS];
            List<Pointer> handles =
                    Arrays.asList(room).subList(0, Math.max(0, lsl.resolveAll(room, room.length, SEARCH_S)));
            try {
                found = handles.stream().map(each -> StreamInfo.of(lsl, each)).toList();
                Optional<StreamInfo> chosen = StreamInfo.choose(wanted, found);
                if (chosen.isPresent()) {
                    return new LslInlet(lsl, address, chosen.get(), handles.get(found.indexOf(chosen.get())));
                }
            } finally {
                handles.forEach(lsl::destroyStreaminfo);
            }
        }
        throw failure(
                address,
                found.isEmpty()
                        ? "no stream answers; start its sender first, and check the firewall"
                        : "no such stream answers; these do: " + StreamInfo.list(found));
    }

    /** 0 for a stream that states none. */
    public double rateHz() {
        return info.rateHz();
    }

    /** Asks the sender for its channels' labels and units, which are empty where it states none. */
    public Description description() {
        Pointer full = lsl.getFullinfo(inlet, PATIENCE_S, new int[1]);
        if (full == null) {
            throw failure(address, "the stream was found, but cannot be reached; check the firewall");
        }
        List<String> names = new ArrayList<>();
        List<String> units = new ArrayList<>();
        Pointer channel = lsl.child(lsl.child(lsl.getDesc(full), "channels"), "channel");
        for (int c = 0; c < info.channels(); c++, channel = lsl.nextSiblingN(channel, "channel")) {
            names.add(lsl.childValueN(channel, "label").strip());
            units.add(lsl.childValueN(channel, "unit").strip());
        }
        lsl.destroyStreaminfo(full);
        return new Description(names, units);
    }

    /** Waits for the next samples. LSL marks no end, so this is null once the sender has gone. */
    public @Nullable Stamped pull() {
        double sinceS = lsl.localClock();
        double askAtS = SUSPICIOUS_S + 2 / Math.max(1, info.rateHz());
        while (!ended) {
            double silentS = lsl.localClock() - sinceS;
            // What arrives during the search is still read below.
            boolean gone = silentS > askAtS && senderIsGone();
            askAtS += silentS > askAtS ? SUSPICIOUS_S : 0;
            Stamped chunk = take();
            if (chunk != null) {
                return chunk;
            }
            ended |= gone;
            if (!ended && silentS > PATIENCE_S) {
                throw failure(address, "the sender fell silent after " + samples + " samples");
            }
            LockSupport.parkNanos(POLL_NS);
        }
        if (samples == 0) {
            throw failure(address, "the sender went away before its first sample");
        }
        return null;
    }

    /** The samples that liblsl had received, but would not give up once a sender without a source_id had gone. */
    public long unread() {
        return unread;
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            ended = true;
            lsl.destroyInlet(inlet);
        }
    }

    private @Nullable Stamped take() {
        int[] error = new int[1];
        int count = lsl.pullChunkD(
                        inlet,
                        values,
                        stamps,
                        new NativeLong((long) chunkSamples * info.channels()),
                        new NativeLong(chunkSamples),
                        0,
                        error)
                .intValue();
        if (error[0] == LibLsl.LOST_ERROR) {
            ended = true;
            // One entry of the queue only marks its end.
            unread = Math.max(0, lsl.samplesAvailable(inlet) - 1);
        } else if (error[0] != 0) {
            throw failure(address, "liblsl failed with error " + error[0] + " after " + samples + " samples");
        }
        if (count == 0) {
            return null;
        }
        Block block = new Block(info.channels(), values.getDoubleArray(0, count));
        samples += block.samples();
        return new Stamped(block, stamps.getDoubleArray(0, block.samples()));
    }

    /** A sender that was started again with the same source_id is not gone: liblsl connects to it. */
    private boolean senderIsGone() {
        boolean recovers = !info.sourceId().isEmpty() && !info.sourceId().contains("'");
        Pointer[] room = new Pointer[1];
        int found = lsl.resolveByprop(
                room, 1, recovers ? "source_id" : "uid", recovers ? info.sourceId() : info.uid(), 1, 2 * SEARCH_S);
        if (found > 0) {
            lsl.destroyStreaminfo(room[0]);
        }
        return found == 0;
    }

    private static UncheckedIOException failure(String address, String problem) {
        return new UncheckedIOException(address + ": " + problem, new IOException(problem));
    }
}
