package myobench.simulator.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Layout;
import myobench.signals.Seed;

/** Glitches of a single sample, at random times, each on about half of the channels. */
final class Spikes implements Stage {
    private static final double HEIGHT_SPREAD = 0.5;

    private record Spike(long sample, double[] heightsUv) {}

    private final Layout layout;
    private final List<Spike> spikes = new ArrayList<>();
    private int next;

    Spikes(Exposure exposure, Seed seed) {
        layout = exposure.layout();
        Noise.Spiking keys = exposure.noise().spikes();
        double moving = Objects.requireNonNullElse(
                keys.perMin(), exposure.coupling().kind().spikesPerMin());
        double resting = Objects.requireNonNullElse(keys.atRestPerMin(), moving);
        // Spikes are drawn at the higher rate, and thinned out where the lower one holds.
        double most = Math.max(moving, resting);
        double perS = most / 60;
        Draws thinning = seed.child("thinning").draws();
        Draws draws = seed.draws();
        double timeS = 0;
        while (perS > 0 && keys.amplitudeUv() > 0) {
            timeS -= Math.log(1 - draws.uniform(0, 1)) / perS;
            if (timeS >= exposure.durationS()) {
                break;
            }
            double heightUv = keys.amplitudeUv() * draws.factor(HEIGHT_SPREAD);
            int first = (int) draws.uniform(0, layout.channels());
            double[] heightsUv = new double[layout.channels()];
            Arrays.setAll(
                    heightsUv, c -> c == first || draws.normal() > 0 ? Math.copySign(heightUv, draws.normal()) : 0);
            if (thinning.uniform(0, most) <= (inGesture(exposure, timeS) ? moving : resting)) {
                spikes.add(new Spike((long) (timeS * layout.rateHz()), heightsUv));
            }
        }
    }

    @Override
    public void apply(Block block, long first) {
        for (; next < spikes.size() && spikes.get(next).sample() < first + block.samples(); next++) {
            Spike spike = spikes.get(next);
            for (int c = 0; c < layout.channels(); c++) {
                block.values()[(int) (spike.sample() - first) * layout.channels() + c] += spike.heightsUv()[c];
            }
        }
    }

    List<Mark> marks() {
        return spikes.stream()
                .map(spike -> new Mark(
                        "spike",
                        Mark.numbers(IntStream.range(0, layout.channels())
                                .filter(c -> spike.heightsUv()[c] != 0)
                                .toArray()),
                        spike.sample() / layout.rateHz(),
                        (spike.sample() + 1) / layout.rateHz(),
                        false))
                .toList();
    }

    private static boolean inGesture(Exposure exposure, double timeS) {
        return exposure.gestures().stream().anyMatch(each -> timeS >= each.startS() && timeS < each.endS());
    }
}
