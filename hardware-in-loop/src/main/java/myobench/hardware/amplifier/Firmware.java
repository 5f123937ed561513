package myobench.hardware.amplifier;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** The digital half of an emulated amplifier: it takes commands, and packs samples into frames. */
public interface Firmware {
    /**
     * The analogue half, for the emulator to simulate. A corner of 0 is absent.
     *
     * @param averages whether the converter is a delta-sigma one, with a third-order sinc filter
     */
    record FrontEnd(int inputs, double highPassHz, double lowPassHz, boolean averages, double noiseUv) {}

    FrontEnd frontEnd();

    /** Conversions a second, as it is now set. */
    double rateHz();

    boolean streaming();

    /** Takes one byte from the host, and writes any reply. */
    void receive(int command, ByteArrayOutputStream out);

    /** Converts the voltage on every input, and writes the frame. */
    void convert(double[] inputsUv, ByteArrayOutputStream out);

    static void print(String text, ByteArrayOutputStream out) {
        out.writeBytes(text.getBytes(StandardCharsets.ISO_8859_1));
    }
}
