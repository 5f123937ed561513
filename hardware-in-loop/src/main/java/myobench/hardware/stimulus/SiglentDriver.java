package myobench.hardware.stimulus;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;

/**
 * A Siglent SDG2000X in its TrueArb mode, which plays point by point. It clips or ignores a bad value without an error,
 * so reading back is the only check. It is sent one command at a time, since it can lose the second of two.
 */
record SiglentDriver(Scpi scpi) implements GeneratorDriver {
    /**
     * An upload has no stated end, and a line feed (0A) among its bytes may end it. Codes from 0A00 on are therefore
     * not used, and the amplitude and offset make up for that.
     */
    private static final int HIGHEST_CODE = 0x09FF;

    private static final double HIGHEST_V = 10;
    private static final int MOST_POINTS = 8 << 20;
    private static final double STEP_V = 0.001;

    @Override
    public void reset() {
        scpi.reset();
    }

    @Override
    public void load(int output, double[] volts, double rateHz) {
        VoltageRange range = widened(VoltageRange.of(volts));
        if (range.lowestV() + range.spanV() > HIGHEST_V) {
            throw new BadInputException("a Siglent SDG2000X plays peaks of up to 3.6 V; set output.fullScaleV to 3.6");
        } else if (volts.length > MOST_POINTS) {
            throw new BadInputException(
                    "a Siglent SDG2000X holds " + MOST_POINTS + " points; lower output.memoryPoints");
        }
        String channel = "C" + output + ":";
        String name = "EMG" + output;
        scpi.upload(
                channel + "WVDT WVNM," + name + ",LENGTH," + 2 * volts.length + ",FREQ,"
                        + Numbers.plain(rateHz / volts.length) + ",AMPL," + range.span() + ",OFST," + range.offset()
                        + ",PHASE,0,WAVEDATA,",
                range.codes(volts, SiglentDriver::code));
        // An offset left from the last waveform could clip the new amplitude.
        scpi.complete(channel + "BSWV OFST,0");
        List<Setting> settings = List.of(
                Setting.word("OUTP LOAD", "HZ"),
                Setting.word("OUTP PLRT", "NOR"),
                Setting.word("BSWV WVTP", "ARB"),
                Setting.word("ARWV NAME", name, name + "\\.BIN"),
                Setting.volts("BSWV AMP", range.span(), STEP_V / 2),
                Setting.volts("BSWV OFST", range.offset(), STEP_V / 2),
                Setting.rate("SRATE MODE,TARB,VALUE", rateHz),
                Setting.word("BTWV STATE", "ON"),
                Setting.word("BTWV TRSR", "MAN"),
                Setting.word("BTWV GATE_NCYC", "NCYC"),
                Setting.number("BTWV TIME", "1", 0),
                Setting.number("BTWV STPS", "0", 0));
        settings.forEach(each -> scpi.complete(channel + each.name() + "," + each.value()));
        settings.forEach(each -> confirm(channel, each));
    }

    @Override
    public void switchOn(int output) {
        scpi.complete("C" + output + ":OUTP ON");
        requireOutput(output, "ON");
    }

    @Override
    public void trigger(List<Integer> outputs) {
        for (int output : outputs) {
            scpi.send("C" + output + ":BTWV MTRIG");
            requireOutput(output, "ON");
        }
    }

    @Override
    public void switchOff(List<Integer> outputs) {
        for (int output : outputs) {
            scpi.send("C" + output + ":OUTP OFF");
            requireOutput(output, "OFF");
        }
    }

    /** A range in whole millivolts, which has the waveform's own range below {@link #HIGHEST_CODE}. */
    private static VoltageRange widened(VoltageRange own) {
        double usedShare = (HIGHEST_CODE + Short.MAX_VALUE) / (2.0 * Short.MAX_VALUE);
        double spanV = STEP_V * Math.ceil((own.spanV() + STEP_V) / usedShare / STEP_V);
        return new VoltageRange(spanV, STEP_V * Math.floor((own.lowestV() + spanV / 2) / STEP_V));
    }

    /** A code whose low byte is a line feed gives way to its nearer neighbour. */
    private static int code(double share) {
        double exact = Short.MAX_VALUE * share;
        int code = (int) Math.rint(exact);
        return (code & 0xFF) != '\n' ? code : exact < code ? code - 1 : code + 1;
    }

    /** A query is answered with all the values of its group, as in {@code C1:SRATE MODE,TARB,VALUE,8000Sa/s}. */
    private void confirm(String channel, Setting setting) {
        String[] groupAndKey = setting.name().split(" ", 2);
        String answer = scpi.ask(channel + groupAndKey[0] + "?");
        Matcher value = Pattern.compile(groupAndKey[1] + ",([^,]*)").matcher(answer);
        if (!value.find() || !setting.confirmedBy().test(value.group(1).strip())) {
            throw scpi.notKept(channel + setting.name() + "," + setting.value(), answer);
        }
    }

    private void requireOutput(int output, String state) {
        String answer = scpi.ask("C" + output + ":OUTP?");
        if (!answer.contains("OUTP " + state)) {
            throw scpi.notKept("C" + output + ":OUTP " + state, answer);
        }
    }
}
