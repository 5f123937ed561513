package myobench.hardware.sound;

import java.lang.reflect.Proxy;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.spi.MixerProvider;

/**
 * An emulated sound card for Java Sound, with a cable from its output to its input. Beside it are speakers, which cannot
 * record. They are the default mixer, as on Windows and macOS.
 */
public final class LoopbackCard extends MixerProvider {
    static final String NAME = "myobench loopback";
    static final AtomicInteger OPEN_LINES = new AtomicInteger();

    private static final Mixer.Info INFO = new Mixer.Info(NAME, "myobench", "A cable", "1") {};
    private static final Mixer.Info SPEAKERS = new Mixer.Info("myobench speakers", "myobench", "No input", "1") {};
    private static final Queue<Byte> CABLE = new java.util.concurrent.ConcurrentLinkedQueue<>();

    static int bytesInCable() {
        return CABLE.size();
    }

    @Override
    public Mixer.Info[] getMixerInfo() {
        return new Mixer.Info[] {SPEAKERS, INFO};
    }

    @Override
    public Mixer getMixer(Mixer.Info info) {
        if (info != null && !INFO.equals(info) && !SPEAKERS.equals(info)) {
            throw new IllegalArgumentException("not this card");
        }
        Predicate<Object> offers =
                line -> INFO.equals(info) || ((Line.Info) line).getLineClass() == SourceDataLine.class;
        return proxy(Mixer.class, (method, arguments) -> switch (method) {
            case "isLineSupported" -> offers.test(arguments[0]);
            case "getMixerInfo" -> INFO.equals(info) ? INFO : SPEAKERS;
            case "getLine" -> {
                if (!offers.test(arguments[0])) {
                    throw new IllegalArgumentException("speakers do not record");
                }
                yield line((DataLine.Info) arguments[0]);
            }
            default -> throw new UnsupportedOperationException(method);
        });
    }

    private static Object line(DataLine.Info info) {
        if (info.getFormats()[0].getChannels() > 2) {
            throw new IllegalArgumentException("this card is stereo");
        }
        AtomicBoolean open = new AtomicBoolean();
        return proxy(info.getLineClass(), (method, arguments) -> switch (method) {
            case "open", "close" -> {
                open.set(method.equals("open"));
                yield OPEN_LINES.addAndGet(open.get() ? 1 : -1);
            }
            case "isOpen" -> open.get();
            case "getFormat" -> info.getFormats()[0];
            case "available" -> CABLE.size();
            case "read", "write" -> move(method, (byte[]) arguments[0], (int) arguments[1], (int) arguments[2]);
            case "start", "stop", "flush" -> null;
            default -> throw new UnsupportedOperationException(method);
        });
    }

    private static int move(String method, byte[] bytes, int from, int length) {
        for (int i = from; i < from + length; i++) {
            if (method.equals("read")) {
                bytes[i] = CABLE.remove();
            } else {
                CABLE.add(bytes[i]);
            }
        }
        return length;
    }

    private static <T> T proxy(Class<T> type, BiFunction<String, Object[], Object> answer) {
        return type.cast(Proxy.newProxyInstance(
                LoopbackCard.class.getClassLoader(),
                new Class<?>[] {type},
                (self, method, arguments) -> answer.apply(method.getName(), arguments)));
    }
}
