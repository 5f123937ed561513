package myobench.hardware.stimulus;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Numbers;
import myobench.hardware.link.DeviceException;
import myobench.hardware.link.Link;
import org.apache.commons.math3.stat.StatUtils;

/** A Keysight 33500B, which plays each arbitrary waveform as a burst of one cycle on a bus trigger. */
public final class Generator implements Output {
    /** The most that it gives either side of zero. */
    static final double HIGHEST_V = 5;

    private static final double LEAST_VPP = 0.01;
    private static final int DAC_FULL_SCALE = 32_767;

    private final Supplier<Link> connector;
    private final int outputs;
    private final double rateHz;
    private Link link;
    private boolean mayBeOn;
    private boolean closed;

    /** Connects, and sends nothing yet. The connector is asked again if the link breaks while an output is on. */
    public Generator(Supplier<Link> connector, int outputs, double rateHz) {
        this.connector = connector;
        this.outputs = outputs;
        this.rateHz = rateHz;
        link = connector.get();
    }

    @Override
    public synchronized void load(double[][] volts) {
        switchOff();
        for (int i = 0; i < volts.length; i++) {
            if (volts[i].length > 0) {
                load(i + 1, volts[i]);
            }
        }
        for (int i = 0; i < volts.length; i++) {
            if (volts[i].length > 0) {
                mayBeOn = true;
                new Scpi(link).step("OUTP" + (i + 1) + " ON");
            }
        }
    }

    @Override
    public synchronized void play() {
        new Scpi(link).begin("*TRG");
    }

    @Override
    public synchronized void stop() {
        if (!mayBeOn) {
            return;
        }
        mayBeOn = false;
        try {
            switchOff();
        } catch (DeviceException broken) {
            link.close();
            try {
                link = connector.get();
                switchOff();
            } catch (DeviceException e) {
                throw new DeviceException(
                        link.name() + ": the generator no longer answers, and may still be on; switch it off by hand",
                        e);
            }
        }
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            try {
                stop();
            } finally {
                link.close();
            }
        }
    }

    /** The waveform spans the converter from end to end, as it is not known how a smaller one would be scaled. */
    static byte[] codes(double[] volts, double offsetV, double peakV) {
        ByteBuffer codes = ByteBuffer.allocate(2 * volts.length).order(ByteOrder.LITTLE_ENDIAN);
        for (double value : volts) {
            codes.putShort((short) Math.rint(DAC_FULL_SCALE * (value - offsetV) / peakV));
        }
        return codes.array();
    }

    private void load(int output, double[] volts) {
        double lowest = StatUtils.min(volts);
        double highest = StatUtils.max(volts);
        double spanV = Math.max(LEAST_VPP, highest - lowest);
        double offsetV = (lowest + highest) / 2;
        String source = "SOUR" + output + ":";
        Scpi scpi = new Scpi(link);
        scpi.step("OUTP" + output + ":LOAD INF", source + "DATA:VOL:CLE", "FORM:BORD SWAP");
        scpi.upload(source + "DATA:ARB:DAC EMG" + output + ",", codes(volts, offsetV, spanV / 2));
        scpi.step(
                source + "FUNC:ARB EMG" + output,
                source + "FUNC ARB",
                source + "FUNC:ARB:SRAT " + Numbers.plain(rateHz),
                source + "FUNC:ARB:FILT NORM");
        // An offset left from the last waveform could put the new amplitude out of range.
        scpi.step(
                source + "VOLT:UNIT VPP",
                source + "VOLT:OFFS 0",
                source + "VOLT " + Numbers.fixed(spanV, 6),
                source + "VOLT:OFFS " + Numbers.fixed(offsetV, 6));
        scpi.step(
                source + "BURS:MODE TRIG",
                source + "BURS:NCYC 1",
                "TRIG" + output + ":SOUR BUS",
                source + "BURS:STAT ON");
    }

    private void switchOff() {
        new Scpi(link)
                .step(Stream.concat(
                                Stream.of("*CLS"),
                                IntStream.rangeClosed(1, outputs).mapToObj(output -> "OUTP" + output + " OFF"))
                        .toArray(String[]::new));
    }
}
