package myobench.hardware.sound;

import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.TargetDataLine;
import myobench.hardware.link.Link;

/** A recording line as a link. It reads only what is there, as a line's own read would wait for ever. */
record SoundLink(String name, TargetDataLine line) implements Link {
    private static final long NAP_NS = 2_000_000;

    SoundLink {
        line.start();
    }

    @Override
    public int read(byte[] into) {
        int frame = line.getFormat().getFrameSize();
        double endS = nowS() + POLL_S;
        while (line.isOpen() && line.available() < frame && nowS() < endS) {
            LockSupport.parkNanos(NAP_NS);
        }
        if (!line.isOpen()) {
            throw gone();
        }
        return line.read(into, 0, Math.min(into.length, line.available()) / frame * frame);
    }

    @Override
    public void write(byte[] bytes) {
        throw failure("a sound card's input takes no commands");
    }

    @Override
    public void discard() {
        line.flush();
    }

    @Override
    public void close() {
        line.close();
    }
}
