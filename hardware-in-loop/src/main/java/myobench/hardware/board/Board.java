package myobench.hardware.board;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import myobench.documents.BadKeyException;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Device;
import myobench.hardware.amplifier.Driver;
import myobench.hardware.amplifier.Firmware;
import myobench.hardware.link.Link;
import myobench.hardware.link.Links;

/** The device that a board file describes. */
record Board(BoardKeys keys) implements Device {
    @Override
    public String name() {
        return keys.board();
    }

    @Override
    public String summary() {
        return Objects.requireNonNullElse(keys.description(), "A board of your own.");
    }

    @Override
    public int inputs() {
        return Objects.requireNonNullElse(keys.channels(), BoardKeys.MOST_CHANNELS);
    }

    @Override
    public Class<?> options() {
        return BoardOptions.class;
    }

    @Override
    public boolean serial(AmplifierSettings settings) {
        return keys.with(settings).baud() != null;
    }

    @Override
    public void check(AmplifierSettings settings) {
        BoardKeys set = keys.with(settings);
        set.requiredRateHz();
        set.scale();
        if (set.baud() == null && !settings.emulated() && !Links.isAddress(settings.port())) {
            throw new BadKeyException(
                    "baud", "is missing, and " + name() + " states none; a serial port needs it, or --baud");
        }
    }

    @Override
    public Link open(AmplifierSettings settings, List<Integer> inputs) {
        return Links.open(
                settings.port(), Objects.requireNonNullElse(keys.with(settings).baud(), 0));
    }

    @Override
    public Driver connect(Link link, AmplifierSettings settings, List<Integer> inputs) {
        return new BoardDriver(link, keys.with(settings), channels(inputs), !Links.isAddress(settings.port()));
    }

    @Override
    public Firmware emulate(AmplifierSettings settings, List<Integer> inputs) {
        return new BoardFirmware(keys.with(settings), Math.max(1, channels(inputs)));
    }

    /** 0 if neither the file nor the choice of inputs tells. */
    private int channels(List<Integer> inputs) {
        return Objects.requireNonNullElse(
                keys.channels(), inputs.stream().max(Comparator.naturalOrder()).orElse(0));
    }
}
