package myobench.hardware.stimulus;

import java.util.List;

/** A Keysight 33500B, which plays a stored waveform as a burst of one cycle on a bus trigger. */
record KeysightDriver(Scpi scpi) implements GeneratorDriver {
    @Override
    public void reset() {
        scpi.reset();
    }

    @Override
    public void load(int output, double[] volts, double rateHz) {
        String source = "SOUR" + output + ":";
        String name = "EMG" + output;
        VoltageRange range = VoltageRange.of(volts);
        scpi.complete("*CLS");
        scpi.execute(source + "DATA:VOL:CLE");
        scpi.execute("FORM:BORD SWAP");
        scpi.uploadBlock(source + "DATA:ARB:DAC " + name + ",", range.codes(volts, share ->
                (int) Math.rint(Short.MAX_VALUE * share)));
        // An offset left from the last waveform could put the new amplitude out of range.
        scpi.execute(source + "VOLT:OFFS 0");
        scpi.apply(List.of(
                Setting.infinite("OUTP" + output + ":LOAD"),
                Setting.word("OUTP" + output + ":POL", "NORM"),
                Setting.word(source + "FUNC:ARB", name),
                Setting.word(source + "FUNC", "ARB"),
                Setting.rate(source + "FUNC:ARB:SRAT", rateHz),
                Setting.word(source + "FUNC:ARB:FILT", "NORM"),
                Setting.word(source + "VOLT:UNIT", "VPP"),
                Setting.volts(source + "VOLT", range.span(), 1e-4),
                Setting.volts(source + "VOLT:OFFS", range.offset(), 1e-3),
                Setting.word(source + "BURS:MODE", "TRIG"),
                Setting.number(source + "BURS:NCYC", "1", 0),
                Setting.number(source + "BURS:PHAS", "0", 0),
                Setting.number("TRIG" + output + ":DEL", "0", 1e-5),
                Setting.word("TRIG" + output + ":SOUR", "BUS"),
                Setting.word(source + "BURS:STAT", "ON", "1")));
    }

    @Override
    public void switchOn(int output) {
        scpi.apply(List.of(Setting.word("OUTP" + output, "ON", "1")));
    }

    @Override
    public void trigger(List<Integer> outputs) {
        scpi.send("*TRG");
        scpi.requireNoError("*TRG");
    }

    @Override
    public void switchOff(List<Integer> outputs) {
        outputs.forEach(output -> scpi.send("OUTP" + output + " OFF"));
        // A burst runs on behind an output that is off, and would hold up the next *OPC?.
        scpi.send("ABOR");
        outputs.forEach(output -> scpi.confirm(Setting.word("OUTP" + output, "OFF", "0")));
    }
}
