package myobench.hardware.cyton;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import myobench.hardware.amplifier.Firmware;
import myobench.hardware.amplifier.Scale;

/** A Cyton with firmware 3, as seen through its dongle. It has no test signals, time stamps or SD card. */
final class CytonFirmware implements Firmware {
    private static final String OFF_LETTERS = "12345678qwertyui";
    private static final String ON_LETTERS = "!@#$%^&*QWERTYUI";
    private static final List<String> MODES = List.of("default", "debug", "analog", "digital", "marker");
    private static final int ACCELERATION_EVERY = 10;
    private static final short ONE_G = 8000;
    private static final int RADIO_RATE_HZ = 250;

    private final boolean fitted;
    private final Scale[] scales = new Scale[2 * Cyton.CHANNELS];
    private final boolean[] off = new boolean[scales.length];
    private final boolean[] shorted = new boolean[scales.length];
    private final int[] previous = new int[scales.length];
    private final StringBuilder command = new StringBuilder();
    private boolean daisy;
    private boolean streaming;
    private int mode;
    private int setRateHz = RADIO_RATE_HZ;
    private int counter;

    CytonFirmware(boolean daisyFitted) {
        fitted = daisyFitted;
        daisy = daisyFitted;
        restoreChannels();
    }

    @Override
    public FrontEnd frontEnd() {
        return new FrontEnd((fitted ? 2 : 1) * Cyton.CHANNELS, 0, 0, true, 0.15);
    }

    @Override
    public double rateHz() {
        return Cyton.RATE_HZ;
    }

    @Override
    public boolean streaming() {
        return streaming;
    }

    @Override
    public void receive(int character, ByteArrayOutputStream out) {
        String reply;
        if (!command.isEmpty() || "xz/~".indexOf(character) >= 0) {
            command.append((char) character);
            reply = longCommand(command.toString());
        } else {
            reply = shortCommand((char) character);
        }
        if (!reply.isEmpty()) {
            command.setLength(0);
            if (!streaming) {
                Firmware.print(reply + "$$$", out);
            }
        }
    }

    @Override
    public void convert(double[] inputsUv, ByteArrayOutputStream out) {
        ByteBuffer packet = ByteBuffer.allocate(CytonDecoder.PACKET_BYTES);
        packet.put(CytonDecoder.START).put((byte) counter);
        int first = daisy && counter % 2 == 0 ? Cyton.CHANNELS : 0;
        for (int c = 0; c < inputsUv.length; c++) {
            int count = off[c] || shorted[c] ? 0 : scales[c].count(inputsUv[c]);
            int sent = daisy ? (count + previous[c]) / 2 : count;
            previous[c] = count;
            if (c >= first && c < first + Cyton.CHANNELS) {
                packet.put((byte) (sent >> 16)).putShort((short) sent);
            }
        }
        packet.putInt(0).putShort(counter % ACCELERATION_EVERY == 0 ? ONE_G : 0).put(CytonDecoder.STOP);
        out.writeBytes(packet.array());
        counter = (counter + 1) % CytonDecoder.COUNTER_PERIOD;
    }

    private String shortCommand(char letter) {
        if (OFF_LETTERS.indexOf(letter) >= 0 || ON_LETTERS.indexOf(letter) >= 0) {
            off[Math.max(OFF_LETTERS.indexOf(letter), ON_LETTERS.indexOf(letter))] = ON_LETTERS.indexOf(letter) < 0;
            counter = 0;
            return "";
        }
        return switch (letter) {
            case 'b', 's' -> {
                if (letter == 'b' && setRateHz != RADIO_RATE_HZ) {
                    setRate(RADIO_RATE_HZ);
                }
                counter = streaming ? counter : 0;
                streaming = letter == 'b';
                yield "";
            }
            case 'v' -> reset();
            case 'V' -> "v3.1.5";
            case 'd' -> {
                restoreChannels();
                yield "updating channel settings to default";
            }
            case 'D' -> "060110";
            case '0' -> {
                Arrays.fill(shorted, true);
                yield "Success: Configured internal test signal.";
            }
            case 'c', 'C' -> switchDaisy(letter == 'C');
            case '>' -> "Time stamp OFF";
            default -> "";
        };
    }

    /** The reply, or nothing while the command is unfinished. */
    private String longCommand(String text) {
        char last = text.charAt(text.length() - 1);
        if (text.length() == 1) {
            return "";
        } else if (text.charAt(0) == '/') {
            boolean known = last >= '0' && last < '0' + MODES.size();
            mode = known ? last - '0' : mode;
            return known || last == '/' ? "Success: " + MODES.get(mode) : "Failure: invalid board mode value.";
        } else if (text.charAt(0) == '~') {
            return changeRate(last);
        }
        char closing = Character.toUpperCase(text.charAt(0));
        int length = closing == 'X' ? 9 : 5;
        if (text.length() < length) {
            return last == closing ? "Failure: too few chars" : "";
        } else if (last != closing) {
            return "Failure: Err: " + length + "th char not " + closing;
        }
        int channel = Math.max(0, Cyton.CHANNEL_LETTERS.indexOf(text.charAt(1)));
        if (closing == 'Z') {
            return "Success: Lead off set for " + (channel + 1);
        }
        int gain = text.charAt(3) - '0';
        off[channel] = text.charAt(2) == '1';
        scales[channel] =
                Cyton.scale(gain >= 0 && gain < Cyton.GAINS.size() ? Cyton.GAINS.get(gain) : Cyton.USUAL_GAIN);
        shorted[channel] = text.charAt(4) != '0';
        counter = 0;
        return "Success: Channel set for " + (channel + 1);
    }

    /** Any rate is acknowledged, and outlasts a reset. The radio cannot carry it, so starting sets 250 Hz again. */
    private String changeRate(char digit) {
        if (digit >= '0' && digit <= '6') {
            setRate(16_000 >> (digit - '0'));
        } else if (digit != '~') {
            return "Failure: invalid sample value";
        }
        return "Success: Sample rate is " + setRateHz + "Hz";
    }

    /** This initialises the converters afresh. */
    private void setRate(int rateHz) {
        setRateHz = rateHz;
        daisy = fitted;
        restoreChannels();
    }

    private String switchDaisy(boolean on) {
        boolean was = daisy;
        daisy = on && fitted;
        if (!on) {
            return was ? "daisy removed" : "";
        }
        return was ? "16" : daisy ? "daisy attached16" : "no daisy to attach!8";
    }

    private String reset() {
        streaming = false;
        daisy = fitted;
        restoreChannels();
        return "OpenBCI V3 8-16 channel\nOn Board ADS1299 Device ID: 0x3E\n"
                + (fitted ? "On Daisy ADS1299 Device ID: 0x3E\n" : "")
                + "LIS3DH Device ID: 0x33\nFirmware: v3.1.2\n";
    }

    private void restoreChannels() {
        Arrays.fill(scales, Cyton.scale(Cyton.USUAL_GAIN));
        Arrays.fill(off, false);
        Arrays.fill(shorted, false);
    }
}
