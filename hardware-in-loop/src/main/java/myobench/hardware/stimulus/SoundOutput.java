package myobench.hardware.stimulus;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import javax.sound.sampled.SourceDataLine;
import myobench.hardware.sound.SoundCards;
import org.jspecify.annotations.Nullable;

/** A sound card, fed by a thread of its own. Its line is open only from loading to stopping. */
public final class SoundOutput implements Output {
    private static final int CHUNK_FRAMES = 1024;

    private final String name;
    private final double rateHz;
    private final double fullScaleV;
    private @Nullable SourceDataLine line;
    private byte[] samples = new byte[0];

    /** Fails at once if the card is missing or busy. */
    public SoundOutput(String name, double rateHz, double fullScaleV) {
        this.name = name;
        this.rateHz = rateHz;
        this.fullScaleV = fullScaleV;
        SoundCards.output(name, rateHz, 2).close();
    }

    @Override
    public synchronized void load(double[][] volts) {
        stop();
        double[] counts = Output.stereo(volts, fullScaleV).values();
        ByteBuffer bytes = ByteBuffer.allocate(2 * counts.length).order(ByteOrder.LITTLE_ENDIAN);
        for (double count : counts) {
            bytes.putShort((short) count);
        }
        samples = bytes.array();
        line = SoundCards.output(name, rateHz, 2);
    }

    @Override
    public synchronized void play() {
        SourceDataLine playing = Objects.requireNonNull(line);
        byte[] all = samples;
        int chunk = CHUNK_FRAMES * playing.getFormat().getFrameSize();
        playing.start();
        Thread feeder = new Thread(
                () -> {
                    for (int at = 0; at < all.length && playing.isOpen(); at += chunk) {
                        playing.write(all, at, Math.min(chunk, all.length - at));
                    }
                },
                "sound output");
        feeder.setDaemon(true);
        feeder.start();
    }

    @Override
    public synchronized void stop() {
        if (line != null) {
            line.stop();
            line.flush();
            line.close();
            line = null;
        }
    }
}
