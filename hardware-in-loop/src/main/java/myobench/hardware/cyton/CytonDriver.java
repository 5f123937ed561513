package myobench.hardware.cyton;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Device;
import myobench.hardware.amplifier.Driver;
import myobench.hardware.amplifier.FrameDecoder;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.link.Link;

/** Resets a Cyton, whatever state it was left in, and sets its channels. */
final class CytonDriver implements Driver {
    private static final Pattern REPLY = Pattern.compile("(?s)^.*?\\$\\$\\$");
    private static final Pattern GREETING = Pattern.compile("(?s)(OpenBCI|ADS1299|Failure).*?\\$\\$\\$");
    private static final Pattern FIRMWARE = Pattern.compile("Firmware: *v?((\\d{1,3})[\\d.]*)");
    private static final double RESET_S = 4;
    private static final double REPLY_S = 2;

    /** IEC 60601-2-26 allows 6 uV from peak to valley, which is 6.6 times this RMS. */
    private static final double NOISE_LIMIT_UV = 0.9;

    /** Where (sin x / x)^3 is 3 dB down, and where it is so with the Daisy's mean of two samples. */
    private static final double CORNER_HZ = 65.5;

    private static final double DAISY_CORNER_HZ = 46;

    private final Link link;
    private final boolean daisy;
    private final Specification specification;

    CytonDriver(Link link, AmplifierSettings settings, List<Integer> inputs) {
        this.link = link;
        stop();
        link.send("v");
        String greeting = accepted(link.await(GREETING, RESET_S)
                .orElseThrow(() -> link.misunderstood("no Cyton answers; check that the board is on and switched to PC,"
                        + " that the dongle is switched to GPIO 6, and the port")));
        Matcher firmware = FIRMWARE.matcher(greeting);
        boolean stated = firmware.find();
        leaveSpecialModes(stated ? Integer.parseInt(firmware.group(2)) : 1);
        daisy = chooseChannels(greeting.contains("Daisy"), settings, inputs);
        List<Integer> all = Device.upTo((daisy ? 2 : 1) * Cyton.CHANNELS);
        CytonOptions options = settings.options(CytonOptions.class);
        int gain = options.gain();
        boolean differential = options.inputs() == CytonOptions.Inputs.DIFFERENTIAL;
        if (differential || gain != Cyton.USUAL_GAIN) {
            (inputs.isEmpty() ? all : inputs).forEach(input -> set(input, gain, differential));
        }
        specification = new Specification(
                        (daisy ? "Cyton with Daisy" : "Cyton") + (stated ? " v" + firmware.group(1) : ""),
                        daisy ? Cyton.RATE_HZ / 2 : Cyton.RATE_HZ,
                        all,
                        Collections.nCopies(all.size(), Cyton.scale(gain)),
                        new Specification.Band(0, daisy ? DAISY_CORNER_HZ : CORNER_HZ),
                        NOISE_LIMIT_UV,
                        CytonDecoder.COUNTER_PERIOD / (daisy ? 2 : 1))
                .withClockLimit(Specification.RESONATOR_LIMIT_PPM);
    }

    @Override
    public Specification specification() {
        return specification;
    }

    @Override
    public List<Auxiliary> auxiliary() {
        return Stream.of("x", "y", "z")
                .map(axis -> new Auxiliary("accel_" + axis, CytonDecoder.ACCELERATION))
                .toList();
    }

    @Override
    public FrameDecoder start() {
        link.drain(1);
        link.send("b");
        return new CytonDecoder(daisy);
    }

    @Override
    public void stop() {
        link.sendStop(new byte[] {'s'});
    }

    /**
     * A reset keeps the modes and the rate, and starting at any rate but 250 Hz would undo the gains and bring a Daisy
     * back. Firmware before version 3 has neither, and would take the digits for other commands.
     */
    private void leaveSpecialModes(int version) {
        if (version >= 3) {
            ask("~6");
            ask("/0");
        }
        if (version >= 2) {
            ask(">");
        }
    }

    private boolean chooseChannels(boolean fitted, AmplifierSettings settings, List<Integer> inputs) {
        boolean needed = Cyton.needsDaisy(settings, inputs);
        if (needed && !fitted) {
            throw link.failure("this Cyton has no Daisy, so it has 8 channels at 250 Hz; check how the Daisy sits");
        }
        if (inputs.stream().anyMatch(input -> input > Cyton.CHANNELS)) {
            settings.requireRateAmong(Cyton.RATE_HZ / 2);
        }
        boolean used = needed || (fitted && inputs.isEmpty() && settings.rateHz() == null);
        if (fitted && !used) {
            ask("c");
        }
        return used;
    }

    /** A differential input stays out of the bias drive and off the shared reference. */
    private void set(int input, int gain, boolean differential) {
        String command = "x" + Cyton.CHANNEL_LETTERS.charAt(input - 1) + "0" + Cyton.GAINS.indexOf(gain)
                + (differential ? "0000X" : "0110X");
        if (ask(command).isEmpty()) {
            throw link.failure("the Cyton did not confirm " + command + "; check its battery and the radio link");
        }
    }

    private Optional<String> ask(String command) {
        link.send(command);
        return link.await(REPLY, REPLY_S).map(this::accepted);
    }

    /** The dongle answers for a board that is off, and ends its reply in the same way. */
    private String accepted(String reply) {
        int failure = Math.max(reply.indexOf("Failure"), reply.indexOf("Timeout"));
        if (failure >= 0) {
            throw link.failure("the Cyton's dongle says \""
                    + reply.substring(failure).replace("$$$", "").strip()
                    + "\"; check that the board is on, charged, and on the dongle's radio channel");
        }
        return reply;
    }
}
