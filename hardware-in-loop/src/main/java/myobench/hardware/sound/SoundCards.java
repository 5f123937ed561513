package myobench.hardware.sound;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;
import myobench.hardware.link.DeviceException;
import myobench.signals.Layout;

/** Finds sound devices through Java Sound. All of them are used with signed little-endian samples of 16 bits. */
public final class SoundCards {
    /** The name of the system's own choice. */
    public static final String DEFAULT = "default";

    public static final double USUAL_RATE_HZ = 48_000;

    /** A sound device, and which ways it works. */
    public record Card(String name, String description, boolean records, boolean plays) {}

    private SoundCards() {}

    public static List<Card> list() {
        return Stream.of(AudioSystem.getMixerInfo())
                .map(info -> new Card(
                        info.getName(),
                        info.getDescription(),
                        offers(info, TargetDataLine.class),
                        offers(info, SourceDataLine.class)))
                .filter(card -> card.records() || card.plays())
                .toList();
    }

    /** An open line with a second's buffer. */
    static TargetDataLine input(String name, double rateHz, int channels) {
        AudioFormat format = format(rateHz, channels);
        try {
            TargetDataLine line = line(name, TargetDataLine.class, format);
            line.open(format, format.getFrameSize() * (int) rateHz);
            return line;
        } catch (LineUnavailableException | IllegalArgumentException e) {
            throw unusable(name, "record", format, e);
        }
    }

    /** An open line. */
    public static SourceDataLine output(String name, double rateHz, int channels) {
        AudioFormat format = format(rateHz, channels);
        try {
            SourceDataLine line = line(name, SourceDataLine.class, format);
            line.open(format);
            return line;
        } catch (LineUnavailableException | IllegalArgumentException e) {
            throw unusable(name, "play", format, e);
        }
    }

    private static AudioFormat format(double rateHz, int channels) {
        return new AudioFormat((float) rateHz, 16, channels, true, false);
    }

    private static boolean offers(Mixer.Info info, Class<? extends DataLine> kind) {
        return AudioSystem.getMixer(info).isLineSupported(new Line.Info(kind));
    }

    /** Java's default mixer is the one that plays, and may not record. So the default is asked for by the kind of line. */
    private static <T extends DataLine> T line(String name, Class<T> kind, AudioFormat format)
            throws LineUnavailableException {
        DataLine.Info wanted = new DataLine.Info(kind, format);
        return kind.cast(
                name.equalsIgnoreCase(DEFAULT)
                        ? AudioSystem.getLine(wanted)
                        : AudioSystem.getMixer(find(name, kind)).getLine(wanted));
    }

    /** By the whole name, or a part that only one has. */
    private static Mixer.Info find(String name, Class<? extends DataLine> kind) {
        List<Mixer.Info> matching = Stream.of(AudioSystem.getMixerInfo())
                .filter(info -> info.getName().toLowerCase(Locale.ROOT).contains(name.toLowerCase(Locale.ROOT)))
                .filter(info -> offers(info, kind))
                .toList();
        return matching.stream()
                .filter(info -> matching.size() == 1 || info.getName().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new DeviceException(name
                        + (matching.isEmpty() ? ": no such sound device" : ": names several sound devices")
                        + "; check the name with myobench hil ports"));
    }

    private static DeviceException unusable(String name, String verb, AudioFormat format, Exception cause) {
        return new DeviceException(
                name + ": the sound device cannot " + verb + " "
                        + new Layout(format.getSampleRate(), format.getChannels()).describe()
                        + "; check with myobench hil ports that it is there, and that no other program has it",
                cause);
    }
}
