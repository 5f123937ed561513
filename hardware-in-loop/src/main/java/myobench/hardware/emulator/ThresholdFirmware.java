package myobench.hardware.emulator;

import java.io.ByteArrayOutputStream;
import myobench.hardware.amplifier.Firmware;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A finished two-site controller, which sends commands and no samples. When the RMS of an input passes a threshold it
 * says {@code CMD 1} or {@code CMD 2}, for the stronger one. When both are quiet again it says {@code rest}.
 */
public final class ThresholdFirmware implements Firmware {
    public static final int INPUTS = 2;

    private static final double RATE_HZ = 1000;
    private static final int WINDOW_SAMPLES = 100;
    private static final double ON_UV = 80;
    private static final double OFF_UV = 60;

    private final double[][] squares = new double[INPUTS][WINDOW_SAMPLES];
    private int oldest;
    private boolean active;

    @Override
    public FrontEnd frontEnd() {
        return new FrontEnd(INPUTS, 20, 450, false, 1);
    }

    @Override
    public double rateHz() {
        return RATE_HZ;
    }

    @Override
    public boolean streaming() {
        return true;
    }

    /** It takes no commands. */
    @Override
    public void receive(int command, ByteArrayOutputStream out) {}

    @Override
    public void convert(double[] inputsUv, ByteArrayOutputStream out) {
        double[] rmsUv = new double[INPUTS];
        for (int input = 0; input < INPUTS; input++) {
            squares[input][oldest] = inputsUv[input] * inputsUv[input];
            rmsUv[input] = Math.sqrt(StatUtils.sum(squares[input]) / WINDOW_SAMPLES);
        }
        oldest = (oldest + 1) % WINDOW_SAMPLES;
        int stronger = rmsUv[1] > rmsUv[0] ? 1 : 0;
        if (active ? rmsUv[stronger] < OFF_UV : rmsUv[stronger] > ON_UV) {
            active = !active;
            Firmware.print(active ? "CMD " + (stronger + 1) + "\n" : "rest\n", out);
        }
    }
}
