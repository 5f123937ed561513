package myobench.hardware.stimulus;

import java.util.Arrays;
import java.util.List;
import myobench.documents.Numbers;

/** A Rigol DG1000Z in its sample-rate mode. It takes a waveform in blocks, and plays it on a manual trigger. */
record RigolDriver(Scpi scpi) implements GeneratorDriver {
    private static final int HIGHEST_CODE = 16_383;

    /** The programming guide allows twice as many, but such blocks are reported to fail. */
    private static final int BLOCK_POINTS = 8192;

    private static final int FEWEST_BLOCK_POINTS = 8;

    @Override
    public void reset() {
        scpi.reset();
    }

    @Override
    public void load(int output, double[] volts, double rateHz) {
        String source = ":SOUR" + output + ":";
        VoltageRange range = VoltageRange.of(volts);
        Setting mode = Setting.word(source + "FUNC:ARB:MODE", "SRATE", "SRAT");
        scpi.complete("*CLS");
        // In its other mode it would stretch a short waveform as that arrives.
        scpi.execute(mode.name() + " " + mode.value());
        scpi.execute(source + "FUNC:ARB:SRAT " + Numbers.plain(rateHz));
        upload(source, range.codes(volts, share -> (int) Math.rint(HIGHEST_CODE * (share + 1) / 2)));
        scpi.execute(source + "VOLT:OFFS 0");
        // Some firmware does not answer when it is asked for this one.
        scpi.execute(source + "BURS:PHAS 0");
        scpi.apply(List.of(
                Setting.infinite(":OUTP" + output + ":LOAD"),
                Setting.word(":OUTP" + output + ":POL", "NORM", "NORMAL"),
                Setting.rate(source + "FUNC:ARB:SRAT", rateHz),
                Setting.word(source + "VOLT:UNIT", "VPP"),
                Setting.volts(source + "VOLT", range.span(), 1e-4),
                Setting.volts(source + "VOLT:OFFS", range.offset(), 1e-3),
                Setting.word(source + "BURS:MODE", "TRIG"),
                Setting.number(source + "BURS:NCYC", "1", 0),
                Setting.number(source + "BURS:TDEL", "0", 1e-5),
                Setting.word(source + "BURS:TRIG:SOUR", "MAN"),
                Setting.word(source + "BURS", "ON", "1")));
        scpi.confirm(mode);
        scpi.confirm(Setting.word(source + "FUNC", "USER", "ARB"));
    }

    @Override
    public void switchOn(int output) {
        scpi.apply(List.of(Setting.word(":OUTP" + output, "ON", "1")));
    }

    @Override
    public void trigger(List<Integer> outputs) {
        for (int output : outputs) {
            String command = ":SOUR" + output + ":BURS:TRIG";
            scpi.send(command);
            scpi.requireNoError(command);
        }
    }

    @Override
    public void switchOff(List<Integer> outputs) {
        outputs.forEach(output -> scpi.send(":OUTP" + output + " OFF"));
        outputs.forEach(output -> scpi.confirm(Setting.word(":OUTP" + output, "OFF", "0")));
    }

    /** The block before the last gives up points where the last would have too few. */
    private void upload(String source, byte[] codes) {
        int points = codes.length / 2;
        for (int from = 0; from < points; ) {
            boolean last = points - from <= BLOCK_POINTS;
            int to = last ? points : Math.min(from + BLOCK_POINTS, points - FEWEST_BLOCK_POINTS);
            scpi.uploadBlock(
                    source + "DATA:DAC16 VOLATILE," + (last ? "END," : "CON,"),
                    Arrays.copyOfRange(codes, 2 * from, 2 * to));
            from = to;
        }
    }
}
