package myobench.scenarios.twins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import myobench.documents.Numbers;
import org.apache.commons.math3.util.MathArrays;

/**
 * One way in which a twin differs from its person.
 *
 * @param size the difference over one that would just matter, so that gaps of any kind can be ranked
 */
public record Gap(String statistic, double person, double twin, String unit, double size) {
    private static final double DB = 20 / Math.log(10);
    private static final double NOTABLE_DB = 3;
    private static final double NOTABLE_CORRELATION = 0.15;
    private static final double NOTABLE_LOG_RATIO = 0.35;

    /** The largest first. Mean levels come from the fit, and the others from a simulation of the twin. */
    static List<Gap> between(Sessions person, Sessions twin, Ring ring, ForceFit fit) {
        List<Gap> gaps = new ArrayList<>();
        Bands bands = person.bands();
        List<double[]> errors = fit.targets().stream().map(fit::errors).toList();
        // A dead channel has no level worth comparing.
        double floor = Math.log(person.device().roundingPower() / bands.count()) / 2;
        List<Gap> levels = new ArrayList<>();
        for (int t = 0; t < errors.size(); t++) {
            Target target = fit.targets().get(t);
            if (target.single()) {
                continue;
            }
            double[] fitted = MathArrays.ebeAdd(target.features(), errors.get(t));
            for (int c = 0; c < ring.channels(); c++) {
                levels.add(level(
                        "level of " + target.label() + (target.test() ? " in testing" : "") + " on channel " + (c + 1),
                        totalLevel(target.features(), c, bands),
                        totalLevel(fitted, c, bands),
                        floor));
            }
        }
        gaps.add(Collections.max(levels, Comparator.comparingDouble(Gap::size)));
        double[] real =
                Variance.mean(fit.targets().stream().map(Target::features).toList());
        double[] fitted = MathArrays.ebeAdd(real, Variance.mean(errors));

        IntStream.range(0, ring.channels() * bands.count())
                .mapToObj(i -> level(
                        "level from " + Numbers.plain(bands.lowHz(i % bands.count())) + " to "
                                + Numbers.plain(bands.highHz(i % bands.count())) + " Hz on channel "
                                + (i / bands.count() + 1),
                        real[i],
                        fitted[i],
                        floor))
                .max(Comparator.comparingDouble(Gap::size))
                .ifPresent(gaps::add);
        if (!ring.pairs().isEmpty()) {
            double own = ring.neighbourCorrelation(person);
            double theirs = ring.neighbourCorrelation(twin);
            gaps.add(new Gap(
                    "correlation of neighbours", own, theirs, "", Math.abs(own - theirs) / NOTABLE_CORRELATION));
        }
        gaps.add(ratio("kurtosis", kurtosis(person), kurtosis(twin), ""));
        Dynamics own = Dynamics.of(person);
        Dynamics theirs = Dynamics.of(twin);
        gaps.add(spread("between repetitions", own.repetitions(), theirs.repetitions()));
        gaps.add(spread("within holds", own.holds(), theirs.holds()));
        gaps.add(spread("between rests", own.rest(), theirs.rest()));
        return gaps.stream()
                .filter(gap -> Double.isFinite(gap.size()))
                .sorted(Comparator.comparingDouble(Gap::size).reversed())
                .toList();
    }

    /** Such as "kurtosis: 6.1, twin 4.2". */
    public String text() {
        String suffix = unit.isEmpty() ? "" : " " + unit;
        return statistic + ": " + Numbers.rounded(person, 3) + suffix + ", twin " + Numbers.rounded(twin, 3) + suffix;
    }

    private static Gap level(String statistic, double person, double twin, double floor) {
        double apart = Math.abs(Math.max(floor, person) - Math.max(floor, twin));
        return new Gap(statistic, DB * person, DB * twin, "dB", DB * apart / NOTABLE_DB);
    }

    private static Gap ratio(String statistic, double person, double twin, String unit) {
        return new Gap(statistic, person, twin, unit, Math.abs(Math.log(person / twin)) / NOTABLE_LOG_RATIO);
    }

    private static Gap spread(String when, Variance person, Variance twin) {
        return ratio(
                "spread of levels " + when,
                DB * Math.sqrt(person.common() + person.spatial()),
                DB * Math.sqrt(twin.common() + twin.spatial()),
                "dB");
    }

    private static double totalLevel(double[] features, int channel, Bands bands) {
        return Math.log(Arrays.stream(features, channel * bands.count(), (channel + 1) * bands.count())
                        .map(level -> Math.exp(2 * level))
                        .sum())
                / 2;
    }

    private static double kurtosis(Sessions sessions) {
        return DeviceTraits.median(sessions.trials(false).mapToDouble(TrialMeasures::kurtosis));
    }
}
