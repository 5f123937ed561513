package myobench.simulator.electrode;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import myobench.documents.Key;
import myobench.signals.Draws;
import myobench.signals.Seed;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** How unevenly the electrodes meet the skin. Each spread is the standard deviation of a logarithm. */
public record Contact(
        @Key(
                min = 0,
                max = 1.5,
                help =
                        "Spread of the share of the signal that a channel picks up. Default: 0.25 dry or non-contact, 0.1 wet; 0 in an array or grid.")
        @Nullable
        Double gainSpread,

        @Key(min = 0, max = 1.5, help = "The same between the recordings of one day. Default: a tenth of gainSpread.")
        @Nullable
        Double gainDrift,

        @Key(
                min = -1e12,
                max = 1e12,
                help =
                        "Each channel's own gain, which those spreads multiply; negative for leads the other way round. Default: 1.")
        List<Double> gains,

        @Key(
                fallback = "0.6",
                min = 0,
                max = 2,
                help = "Spread of the channels' impedances, and so of their hum and noise.")
        double impedanceSpread) {

    /** The contacts to assume for a recording whose electrodes are not known. */
    public static final Contact ORDINARY = new Contact(0.0, 0.0, List.of(), 0.25);

    /** The share of the gains' variance that is the person's own, and stays from day to day. */
    private static final double LASTING = 0.9;

    /** The seeds are those of the person, the day and the recording. */
    public double[] gains(Electrodes electrodes, Seed person, int day, Seed recording) {
        boolean strip = electrodes.layout() == Electrodes.Arrangement.ARRAY
                || electrodes.layout() == Electrodes.Arrangement.GRID;
        double spread = Objects.requireNonNullElse(
                gainSpread, strip ? 0 : electrodes.kind().gainSpread());
        double drift = Objects.requireNonNullElse(gainDrift, spread / 10);
        Draws lasting = person.draws();
        Draws daily = person.child(day).draws();
        Draws drifting = recording.draws();
        return Arrays.stream(Channels.each(gains, electrodes.count(), 1))
                .map(gain -> gain
                        * lasting.factor(spread * Math.sqrt(LASTING))
                        * daily.factor(spread * Math.sqrt(1 - LASTING))
                        * drifting.factor(drift))
                .toArray();
    }

    /** Each channel's impedance over the usual one, with a root mean square of 1. */
    public List<Double> impedances(int channels, Seed day) {
        Draws draws = day.child("impedance").draws();
        double[] raw = DoubleStream.generate(() -> draws.factor(impedanceSpread))
                .limit(channels)
                .toArray();
        double rms = Math.sqrt(StatUtils.sumSq(raw) / channels);
        return Arrays.stream(raw).mapToObj(each -> each / rms).toList();
    }
}
