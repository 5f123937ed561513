package myobench.hardware.bitalino;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import myobench.hardware.amplifier.Firmware;
import myobench.hardware.amplifier.Scale;

/** A BITalino (r)evolution with firmware 5.2 and six EMG sensors. It has no built-in table signals. */
final class BitalinoFirmware implements Firmware {
    private static final int STATUS = 0x0B;
    private static final int PWM = 0xA3;
    private static final int OUTPUTS = 0xB3;
    private static final int INPUTS_OPEN = 0b1100;
    private static final short BATTERY = 992;
    private static final Scale SCALE = Bitalino.scale(10, Bitalino.SENSOR_GAIN);

    private int[] enabled = new int[0];
    private double rateHz = 1000;
    private int sequence;
    private int pins = INPUTS_OPEN;
    private int threshold;
    private int pwm;
    private boolean awaitsPwm;

    @Override
    public FrontEnd frontEnd() {
        return new FrontEnd(Bitalino.INPUTS, Bitalino.BAND.lowerHz(), Bitalino.BAND.upperHz(), false, 1.5);
    }

    @Override
    public double rateHz() {
        return rateHz;
    }

    @Override
    public boolean streaming() {
        return enabled.length > 0;
    }

    @Override
    public void receive(int command, ByteArrayOutputStream out) {
        if (awaitsPwm) {
            pwm = command;
            awaitsPwm = false;
        } else if (command == PWM) {
            awaitsPwm = true;
        } else if (command == BitalinoDriver.IDLE || (streaming() && command == BitalinoDriver.STOP)) {
            enabled = new int[0];
        } else if ((command & 0xF3) == OUTPUTS || (streaming() && command == BitalinoDriver.VERSION)) {
            pins = INPUTS_OPEN | ((command >> 1) & 2) | ((command >> 3) & 1);
        } else if (!streaming()) {
            receiveIdle(command, out);
        }
    }

    @Override
    public void convert(double[] inputsUv, ByteArrayOutputStream out) {
        int[] codes = new int[enabled.length];
        Arrays.setAll(codes, c -> SCALE.count(inputsUv[enabled[c]]) >> (10 - BitalinoFrame.bits(c)));
        out.writeBytes(new BitalinoFrame(codes.length).pack(sequence, pins, codes));
        sequence = (sequence + 1) % BitalinoFrame.SEQUENCE_PERIOD;
    }

    private void receiveIdle(int command, ByteArrayOutputStream out) {
        if (command == BitalinoDriver.VERSION) {
            Firmware.print("BITalino_v5.2\n", out);
        } else if (command == STATUS) {
            ByteBuffer status = ByteBuffer.allocate(17).order(ByteOrder.LITTLE_ENDIAN);
            IntStream.range(0, Bitalino.INPUTS).forEach(input -> status.putShort((short) SCALE.zero()));
            status.putShort(BATTERY).put((byte) threshold).put((byte) pwm).put((byte) (pins << 4));
            out.writeBytes(BitalinoFrame.sealed(status.array()));
        } else if ((command & 0x3F) == 3) {
            rateHz = Bitalino.RATES_HZ.get(command >> 6);
        } else if ((command & 3) == 0) {
            threshold = command >> 2;
        } else if ((command & 3) == 1) {
            enabled = IntStream.range(0, Bitalino.INPUTS)
                    .filter(input -> ((command >> (2 + input)) & 1) == 1)
                    .toArray();
            sequence = 0;
        }
    }
}
