package myobench.scoring.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.metrics.UnitMetrics;

/** Turns the paired units of one recording into observations. */
public final class UnitScores {
    private static final double ACCURATE = 0.9;

    private UnitScores() {}

    public static Stream<Observation> of(String subject, Pairing pairing) {
        List<Observation> cases = new ArrayList<>();
        BiConsumer<Metric, Number> add = (metric, value) -> {
            if (Double.isFinite(value.doubleValue())) {
                cases.add(Observation.of(metric, subject, value.doubleValue()));
            }
        };
        double[] rates = pairing.pairs().stream()
                .mapToDouble(pair -> pair.firings().rate())
                .toArray();
        long accurate = Arrays.stream(rates).filter(rate -> rate >= ACCURATE).count();
        add.accept(UnitMetrics.TRUE_UNITS, pairing.truth().size());
        add.accept(UnitMetrics.FOUND_UNITS, pairing.found().size());
        add.accept(UnitMetrics.ACCURATE_UNITS, accurate);
        add.accept(UnitMetrics.FEWEST_ACCURATE_UNITS, accurate);
        add.accept(UnitMetrics.MISSED_UNITS, pairing.missed().size());
        add.accept(UnitMetrics.INVENTED_UNITS, pairing.invented().size());
        add.accept(UnitMetrics.DUPLICATE_UNITS, pairing.duplicates().size());
        // The copies are padded with a zero for each unit that has no partner.
        Arrays.stream(Arrays.copyOf(rates, pairing.truth().size()))
                .forEach(rate -> add.accept(UnitMetrics.FIRING_AGREEMENT, rate));
        Arrays.stream(Arrays.copyOf(rates, pairing.found().size()))
                .forEach(rate -> add.accept(UnitMetrics.FOUND_AGREEMENT, rate));
        for (Pairing.Pair pair : pairing.pairs()) {
            add.accept(UnitMetrics.PRECISION, pair.firings().precision());
            add.accept(UnitMetrics.RECALL, pair.firings().recall());
            add.accept(UnitMetrics.WAVESHAPE_ERROR, pair.waveshapeError());
            add.accept(UnitMetrics.VELOCITY_ERROR, pair.velocityError());
        }
        return cases.stream();
    }
}
