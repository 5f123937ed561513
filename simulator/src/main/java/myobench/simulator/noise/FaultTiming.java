package myobench.simulator.noise;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import myobench.documents.Key;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.simulator.electrode.Channels;
import org.jspecify.annotations.Nullable;

/** When a fault comes and goes: once, or again and again at random. */
public record FaultTiming(
        @Key(help = "The channels it strikes. Default: all.")
        List<String> channels,

        @Key(fallback = "0", min = 0, max = 36_000, help = "When it starts, or from when on it recurs.")
        double atS,

        @Key(min = 0.0001, max = 36_000, help = "How long it lasts. Default: to the end, or 0.1 s when it recurs.")
        @Nullable
        Double durationS,

        @Key(min = 0, max = 6000, help = "Mean number of random episodes a minute. Default: a single one.") @Nullable
        Double perMin) {

    /** The episodes within a recording, in order and apart. */
    List<Mark> draw(String kind, int channelCount, double recordingS, Seed seed) {
        List<Integer> struck = Mark.numbers(Channels.orAll(channels, channelCount, "faults." + kind + ".channels"));
        if (perMin == null) {
            double endS = durationS == null ? recordingS : Math.min(recordingS, atS + durationS);
            return atS < endS ? List.of(new Mark(kind, struck, atS, endS, true)) : List.of();
        }
        List<Mark> marks = new ArrayList<>();
        double freeS = 0;
        for (double startS : poisson(perMin, atS, recordingS, seed.child(kind).draws())) {
            if (startS >= freeS) {
                freeS = Math.min(recordingS, startS + Objects.requireNonNullElse(durationS, 0.1));
                marks.add(new Mark(kind, struck, startS, freeS, true));
            }
        }
        return marks;
    }

    static List<Double> poisson(double perMin, double fromS, double toS, Draws draws) {
        List<Double> times = new ArrayList<>();
        double timeS = fromS;
        while (perMin > 0) {
            timeS -= 60 / perMin * Math.log(1 - draws.uniform(0, 1));
            if (timeS >= toS) {
                break;
            }
            times.add(timeS);
        }
        return times;
    }
}
