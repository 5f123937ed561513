package myobench.hardware.emulator;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import myobench.hardware.link.Link;

/** Links to an emulator in this program. Its time passes only while they are read, so a run is fast and repeatable. */
public final class EmulatedLinks {
    private static final double TICK_S = 0.004;

    private final Emulator emulator;
    private final Inbox fromAmplifier = new Inbox();

    /** As on a serial port, what is written leaves only as time passes, and closing drops it. */
    private final ByteArrayOutputStream unsent = new ByteArrayOutputStream();

    public EmulatedLinks(Emulator emulator) {
        this.emulator = emulator;
    }

    public Link amplifier() {
        return new Line("emulated amplifier", fromAmplifier) {
            @Override
            public int read(byte[] into) {
                int length = super.read(into);
                if (length == 0 && emulator.unplugged()) {
                    throw gone();
                }
                return length;
            }

            @Override
            public void write(byte[] bytes) {
                if (emulator.unplugged()) {
                    throw gone();
                }
                unsent.writeBytes(bytes);
            }

            @Override
            public void discard() {
                super.discard();
                unsent.reset();
            }
        };
    }

    public Link generator() {
        Inbox replies = new Inbox();
        ScpiParser parser = new ScpiParser();
        return new Line("emulated generator", replies) {
            @Override
            public int read(byte[] into) {
                replies.add(emulator.toGenerator(parser, into, 0));
                return super.read(into);
            }

            @Override
            public void write(byte[] bytes) {
                replies.add(emulator.toGenerator(parser, bytes, bytes.length));
            }
        };
    }

    private static final class Inbox {
        private final Deque<ByteBuffer> chunks = new ArrayDeque<>();

        void add(byte[] bytes) {
            if (bytes.length > 0) {
                chunks.add(ByteBuffer.wrap(bytes));
            }
        }

        int take(byte[] into) {
            int length = 0;
            while (!chunks.isEmpty() && length < into.length) {
                ByteBuffer first = chunks.getFirst();
                int part = Math.min(first.remaining(), into.length - length);
                first.get(into, length, part);
                length += part;
                if (!first.hasRemaining()) {
                    chunks.removeFirst();
                }
            }
            return length;
        }
    }

    private abstract class Line implements Link {
        private final String name;
        private final Inbox inbox;

        Line(String name, Inbox inbox) {
            this.name = name;
            this.inbox = inbox;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public int read(byte[] into) {
            double endS = nowS() + POLL_S;
            while (inbox.chunks.isEmpty() && nowS() < endS) {
                emulator.toAmplifier(unsent.toByteArray(), unsent.size());
                unsent.reset();
                fromAmplifier.add(emulator.advanceTo(nowS() + TICK_S));
            }
            return inbox.take(into);
        }

        @Override
        public void discard() {
            inbox.chunks.clear();
        }

        @Override
        public double nowS() {
            return emulator.nowS();
        }

        @Override
        public void close() {
            discard();
        }
    }
}
