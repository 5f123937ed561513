package myobench.hardware.emulator;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import myobench.signals.Block;
import myobench.signals.filter.Biquad;
import myobench.signals.filter.Cascade;

/** One output of an emulated generator of any make: its settings, its waveform, and the voltage that follows from them. */
final class GeneratorChannel {
    private static final double FILTER_CORNER = 0.27;
    private static final double FREQUENCY_HZ = 1000;
    private static final double MODULATION_HZ = 100;

    /** A setting, with its value after a reset and as someone may have left it. A switch is 0 or 1. */
    enum Parameter {
        ON(0, 1),
        HIGH_IMPEDANCE(0, 0),
        INVERTED(0, 1),
        MODULATED(0, 1),
        ARBITRARY(0, 0),
        /** Whether the sample rate counts. Otherwise the whole waveform repeats at a set frequency. */
        POINT_BY_POINT(0, 0),
        FILTERED(0, 0),
        RATE_HZ(40_000, 1e6),
        SPAN_IS_RMS(0, 1),
        SPAN_V(0.1, 3),
        OFFSET_V(0, 1.5),
        BURST(0, 0),
        GATED(0, 1),
        CYCLES(1, 3),
        TRIGGERED_BY_COMMAND(0, 0),
        DELAY_S(0, 0.7),
        PHASE_DEG(0, 90);

        private final double factory;
        private final double leftOver;

        Parameter(double factory, double leftOver) {
            this.factory = factory;
            this.leftOver = leftOver;
        }
    }

    private final Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    private double[] points = new double[0];
    private double[] shape = points;
    private double triggerS = Double.POSITIVE_INFINITY;

    GeneratorChannel() {
        reset();
    }

    void reset() {
        values.clear();
        select(new double[0]);
        abort();
    }

    void useFrontPanel() {
        Stream.of(Parameter.values()).forEach(each -> values.put(each, each.leftOver));
    }

    double get(Parameter parameter) {
        return values.getOrDefault(parameter, parameter.factory);
    }

    boolean is(Parameter parameter) {
        return get(parameter) != 0;
    }

    void set(Parameter parameter, double value) {
        values.put(parameter, value);
        if (parameter == Parameter.FILTERED) {
            select(points);
        }
    }

    /** Takes the arbitrary waveform, whose points lie between -1 and 1. */
    void select(double[] waveform) {
        points = waveform;
        shape = waveform;
        if (is(Parameter.FILTERED)) {
            shape = Arrays.stream(waveform).map(point -> point - waveform[0]).toArray();
            new Cascade(List.of(Biquad.lowPass(1, FILTER_CORNER)), 1).filter(new Block(1, shape));
            Arrays.setAll(shape, i -> shape[i] + waveform[0]);
        }
    }

    void trigger(double nowS) {
        if (is(Parameter.ON) && is(Parameter.BURST) && is(Parameter.TRIGGERED_BY_COMMAND) && !is(Parameter.GATED)) {
            triggerS = nowS;
        }
    }

    void abort() {
        triggerS = Double.POSITIVE_INFINITY;
    }

    /** Switching the output off does not end a burst. */
    boolean bursting(double nowS) {
        return nowS >= triggerS && pointsPlayed(nowS) < get(Parameter.CYCLES) * shape.length;
    }

    /** Set for 50 ohms, it gives an attenuator twice the voltage. */
    double volts(double timeS) {
        if (!is(Parameter.ON)) {
            return 0;
        }
        double share = is(Parameter.ARBITRARY) && shape.length > 0
                ? arbitrary(timeS)
                : Math.sin(2 * Math.PI * FREQUENCY_HZ * timeS);
        if (is(Parameter.MODULATED)) {
            share *= (1 + Math.sin(2 * Math.PI * MODULATION_HZ * timeS)) / 2;
        }
        double peakV = get(Parameter.SPAN_V) * (is(Parameter.SPAN_IS_RMS) ? Math.sqrt(2) : 0.5);
        return (get(Parameter.OFFSET_V) + share * (is(Parameter.INVERTED) ? -peakV : peakV))
                * (is(Parameter.HIGH_IMPEDANCE) ? 1 : 2);
    }

    /** Between bursts it holds the point at which they start. */
    private double arbitrary(double timeS) {
        double played = timeS * rateHz();
        if (is(Parameter.BURST) && (is(Parameter.TRIGGERED_BY_COMMAND) || is(Parameter.GATED))) {
            played = bursting(timeS) ? Math.max(0, pointsPlayed(timeS)) : 0;
        }
        double position = played + get(Parameter.PHASE_DEG) / 360 * shape.length;
        position -= shape.length * Math.floor(position / shape.length);
        return position >= 1 && position < shape.length - 2 ? cubic(position) : shape[0];
    }

    private double pointsPlayed(double timeS) {
        return (timeS - triggerS - get(Parameter.DELAY_S)) * rateHz();
    }

    private double rateHz() {
        return is(Parameter.POINT_BY_POINT) ? get(Parameter.RATE_HZ) : FREQUENCY_HZ * shape.length;
    }

    private double cubic(double position) {
        int i = (int) position;
        double t = position - i;
        double outer = (shape[i + 2] * (t + 1) - shape[i - 1] * (t - 2)) * t * (t - 1) / 6;
        return outer + (shape[i] * (t - 1) - shape[i + 1] * t) * (t + 1) * (t - 2) / 2;
    }
}
