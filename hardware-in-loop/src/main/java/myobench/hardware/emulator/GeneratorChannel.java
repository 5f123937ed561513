package myobench.hardware.emulator;

import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import myobench.documents.Numbers;
import myobench.signals.Block;
import myobench.signals.filter.Biquad;
import myobench.signals.filter.Cascade;

/** One output of the emulated generator. It plays arbitrary waveforms, and no other function. */
final class GeneratorChannel {
    private static final int FEWEST_POINTS = 8;
    private static final int MOST_POINTS = 1_000_000;
    private static final double FILTER_CORNER = 0.27;

    /** A command that goes to the error queue instead of being carried out. */
    static final class Refusal extends RuntimeException {
        static final String UNDEFINED = "-113,\"Undefined header\"";
        static final String OUT_OF_RANGE = "-222,\"Data out of range\"";
        static final String ILLEGAL = "-224,\"Illegal parameter value\"";

        Refusal(String entry) {
            super(entry);
        }
    }

    private final Map<String, short[]> stored = new HashMap<>();
    private short[] selected = new short[0];
    private double[] shape = new double[0];
    private boolean on;
    private boolean arbitrary;
    private boolean filtered;
    private boolean burst;
    private boolean onBus;
    private boolean openCircuit;
    private double rateHz = 40_000;
    private double spanV = 0.1;
    private double offsetV;
    private double triggerS = Double.POSITIVE_INFINITY;

    boolean on() {
        return on;
    }

    /** {@code header} has no channel number. */
    void execute(String header, String argument) {
        switch (header) {
            case "OUTP" -> switchTo(either(argument, "ON|1", "OFF|0"));
            case "OUTP:LOAD" -> openCircuit = either(argument, "INF.*", "50");
            case "DATA:VOL:CLE" -> stored.clear();
            case "FUNC" -> arbitrary = argument.startsWith("ARB");
            case "FUNC:ARB" ->
                selected = Optional.ofNullable(stored.get(argument)).orElseThrow(() -> new Refusal(Refusal.ILLEGAL));
            case "FUNC:ARB:SRAT" -> rateHz = number(argument, 1e-6, 250e6);
            case "FUNC:ARB:FILT" -> filtered = either(argument, "NORM.*", "STEP|OFF");
            case "VOLT:UNIT" -> requireOnly(argument, "VPP");
            case "VOLT" -> spanV = number(argument, 0.01, 10);
            case "VOLT:OFFS" -> offsetV = number(argument, -4.995, 4.995);
            case "BURS:MODE" -> requireOnly(argument, "TRIG.*");
            case "BURS:NCYC" -> requireOnly(argument, "1");
            case "BURS:STAT" -> burst = either(argument, "ON|1", "OFF|0");
            case "TRIG:SOUR" -> onBus = either(argument, "BUS", "IMM.*|EXT.*");
            default -> throw new Refusal(Refusal.UNDEFINED);
        }
    }

    void store(String name, ShortBuffer codes) {
        if (codes.remaining() < FEWEST_POINTS || codes.remaining() > MOST_POINTS) {
            throw new Refusal(Refusal.OUT_OF_RANGE);
        }
        if (stored.containsKey(name)) {
            throw new Refusal("+786,\"Specified arb waveform already exists\"");
        }
        short[] points = new short[codes.remaining()];
        codes.get(points);
        stored.put(name, points);
    }

    void trigger(double nowS) {
        triggerS = onBus ? nowS : triggerS;
    }

    /** Between bursts it holds the first point. Set for 50 ohms, it gives an attenuator twice the voltage. */
    double volts(double timeS) {
        if (!on || shape.length == 0) {
            return 0;
        }
        double position = burst ? (timeS - triggerS) * rateHz : (timeS * rateHz) % shape.length;
        double share = position >= 1 && position < shape.length - 2 ? cubic(position) : shape[0];
        return (offsetV + share * spanV / 2) * (openCircuit ? 1 : 2);
    }

    private double cubic(double position) {
        int i = (int) position;
        double t = position - i;
        double outer = (shape[i + 2] * (t + 1) - shape[i - 1] * (t - 2)) * t * (t - 1) / 6;
        return outer + (shape[i] * (t - 1) - shape[i + 1] * t) * (t + 1) * (t - 2) / 2;
    }

    private void switchTo(boolean wanted) {
        on = wanted;
        triggerS = Double.POSITIVE_INFINITY;
        shape = new double[on && arbitrary ? selected.length : 0];
        Arrays.setAll(shape, i -> selected[i] - selected[0]);
        if (filtered) {
            new Cascade(List.of(Biquad.lowPass(1, FILTER_CORNER)), 1).filter(new Block(1, shape));
        }
        Arrays.setAll(shape, i -> (shape[i] + selected[0]) / Short.MAX_VALUE);
    }

    private static boolean either(String argument, String yes, String no) {
        requireOnly(argument, yes + "|" + no);
        return argument.matches(yes);
    }

    private static void requireOnly(String argument, String pattern) {
        if (!argument.matches(pattern)) {
            throw new Refusal(Refusal.ILLEGAL);
        }
    }

    private static double number(String argument, double least, double most) {
        double value =
                argument.contains(",") ? Double.NaN : Numbers.parse(argument).orElse(Double.NaN);
        if (!(value >= least && value <= most)) {
            throw new Refusal(Refusal.OUT_OF_RANGE);
        }
        return value;
    }
}
