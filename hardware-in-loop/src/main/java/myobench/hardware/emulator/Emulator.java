package myobench.hardware.emulator;

import java.io.ByteArrayOutputStream;
import java.util.Deque;
import java.util.List;
import myobench.hardware.amplifier.Firmware;
import myobench.hardware.stimulus.GeneratorModel;
import myobench.hardware.stimulus.Wire;

/**
 * A generator, the wiring and an amplifier, on one clock that moves only when it is told to. {@link EmulatedLinks}
 * drives it as fast as it is read, and {@link EmulatorServer} in real time.
 */
public final class Emulator {
    private final Firmware firmware;
    private final List<Wire> wiring;
    private final Faults faults;
    private final double mainsHz;
    private final EmulatedGenerator generator;
    private final FaultyLine line;
    private AnaloguePath path;
    private double nowS;
    private double nextSampleS;
    private double streamedS;
    private double bootedS;

    public Emulator(Firmware firmware, List<Wire> wiring, Faults faults, double mainsHz) {
        this(firmware, GeneratorModel.KEYSIGHT_33500B, wiring, faults, mainsHz);
    }

    public Emulator(Firmware firmware, GeneratorModel model, List<Wire> wiring, Faults faults, double mainsHz) {
        generator = EmulatedGenerator.of(model, faults);
        this.firmware = firmware;
        this.wiring = wiring;
        this.faults = faults;
        this.mainsHz = mainsHz;
        line = new FaultyLine(faults);
        bootedS = faults.bootLoaderS();
        path = new AnaloguePath(generator, firmware, wiring, faults, mainsHz);
    }

    /** Whether any of the generator's outputs is switched on. */
    public synchronized boolean generatorOn() {
        return generator.on();
    }

    /** The voltage at one of the generator's outputs, counted from 1, at a time on this clock. */
    public synchronized double generatorVolts(int output, double timeS) {
        return generator.volts(output - 1, timeS);
    }

    synchronized double nowS() {
        return nowS;
    }

    /** Opening the port resets a board that has a boot loader. */
    synchronized void portOpened() {
        bootedS = nowS + faults.bootLoaderS();
    }

    synchronized boolean unplugged() {
        return faults.unplugged(streamedS);
    }

    /** Runs on to this time, and returns the bytes that have reached the computer. */
    synchronized byte[] advanceTo(double timeS) {
        nowS = timeS;
        if (path.rateHz() != firmware.rateHz()) {
            path = new AnaloguePath(generator, firmware, wiring, faults, mainsHz);
        }
        ByteArrayOutputStream frames = new ByteArrayOutputStream();
        ByteArrayOutputStream lost = new ByteArrayOutputStream();
        boolean streaming = firmware.streaming() && nowS >= bootedS;
        nextSampleS = streaming ? nextSampleS : nowS;
        while (streaming && nextSampleS <= nowS && !unplugged()) {
            firmware.convert(path.sampleUv(nextSampleS), faults.silent(streamedS) ? lost : frames);
            nextSampleS += path.periodS();
            streamedS += path.periodS();
        }
        line.stream(frames.toByteArray(), nowS);
        return line.receive(nowS);
    }

    synchronized void toAmplifier(byte[] bytes, int length) {
        if (nowS < bootedS) {
            bootedS = length > 0 ? nowS + faults.bootLoaderS() : bootedS;
            return;
        }
        ByteArrayOutputStream replies = new ByteArrayOutputStream();
        for (int i = 0; i < length; i++) {
            firmware.receive(bytes[i] & 0xFF, replies);
        }
        if (!faults.silent(streamedS)) {
            line.send(replies.toByteArray(), nowS);
        }
    }

    /** Each connection has a parser of its own. Returns the replies, also those that had to wait until now. */
    byte[] toGenerator(ScpiParser parser, byte[] bytes, int length) {
        for (int i = 0; i < length; i++) {
            parser.accept(bytes[i]);
        }
        return execute(parser.waiting());
    }

    private synchronized byte[] execute(Deque<ScpiParser.Message> commands) {
        ByteArrayOutputStream replies = new ByteArrayOutputStream();
        while (!commands.isEmpty() && !generator.holdsBack(commands.getFirst(), nowS)) {
            Firmware.print(generator.execute(commands.removeFirst(), nowS), replies);
        }
        return replies.toByteArray();
    }
}
