package myobench.hardware.spikershield;

import java.io.ByteArrayOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.hardware.amplifier.Firmware;
import myobench.hardware.amplifier.Scale;

/** The SpikerShield's sketch. Its band and scale are not published, so those here are only plausible. */
final class SpikerShieldFirmware implements Firmware {
    private static final Pattern CHANNELS = Pattern.compile("c:([1-6]);$");
    private static final int COMMAND_BYTES = 30;
    private static final Scale SCALE = Scale.of(0, SpikerShield.HIGHEST_CODE, 5.0);

    private final StringBuilder command = new StringBuilder();
    private int channels = 1;
    private boolean greeted;

    @Override
    public FrontEnd frontEnd() {
        return new FrontEnd(SpikerShield.INPUTS, 20, 700, false, 2);
    }

    @Override
    public double rateHz() {
        return SpikerShield.rateHz(channels);
    }

    @Override
    public boolean streaming() {
        return true;
    }

    @Override
    public void receive(int character, ByteArrayOutputStream out) {
        Matcher set = CHANNELS.matcher(command.append((char) character));
        if (set.find()) {
            channels = Integer.parseInt(set.group(1));
        }
        if (character == ';' || command.length() == COMMAND_BYTES) {
            command.setLength(0);
        }
    }

    @Override
    public void convert(double[] inputsUv, ByteArrayOutputStream out) {
        if (!greeted) {
            Firmware.print("StartUp!\r\n", out);
            greeted = true;
        }
        for (int c = 0; c < channels; c++) {
            int code = SCALE.count(inputsUv[c]);
            out.write((code >> 7) | (c == 0 ? 0x80 : 0));
            out.write(code & 0x7F);
        }
    }
}
