package myobench.scenarios.twins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Where a twin's channels sit around the limb.
 *
 * @param order the channels, from 0, as they follow each other around the limb
 * @param signs -1 for a channel whose leads are the other way round, else 1
 * @param pairs the channels that are near enough for their correlation to be matched
 */
record Ring(int[] order, double[] signs, List<int[]> pairs) {
    private static final int FARTHEST_PAIR = 3;

    /** Unless the channels are {@code inOrder}, those that rise and fall together are made neighbours. */
    static Ring of(Sessions person, boolean inOrder) {
        int count = person.channels();
        int[] order = inOrder ? IntStream.range(0, count).toArray() : byLikeness(person);
        double[] signs = new double[count];
        Arrays.fill(signs, 1);
        List<int[]> pairs = new ArrayList<>();
        if (count <= TrialMeasures.MOST_CORRELATED) {
            for (int place = 1; place < count; place++) {
                int before = order[place - 1];
                int channel = order[place];
                double correlation = person.trials(false)
                        .mapToDouble(trial -> trial.correlations()[before][channel])
                        .sum();
                signs[channel] = correlation < 0 ? -signs[before] : signs[before];
            }
            for (int a = 0; a < count; a++) {
                for (int b = a + 1; b < count; b++) {
                    if (Math.min(b - a, count - b + a) <= FARTHEST_PAIR) {
                        pairs.add(new int[] {order[a], order[b]});
                    }
                }
            }
        }
        return new Ring(order, signs, pairs);
    }

    int channels() {
        return order.length;
    }

    /** The median over gestures and neighbours, with reversed leads put right; NaN without pairs. */
    double neighbourCorrelation(Sessions sessions) {
        return pairs.isEmpty()
                ? Double.NaN
                : DeviceTraits.median(sessions.trials(false)
                        .flatMapToDouble(trial -> IntStream.range(1, order.length)
                                .mapToDouble(i -> signs[order[i - 1]]
                                        * signs[order[i]]
                                        * trial.correlations()[order[i - 1]][order[i]])));
    }

    double angleDeg(int channel) {
        return 360.0
                * IntStream.range(0, order.length)
                        .filter(place -> order[place] == channel)
                        .findFirst()
                        .orElseThrow()
                / order.length;
    }

    /** A short tour of the channels, found by reversing stretches of it for as long as that helps (2-opt). */
    private static int[] byLikeness(Sessions person) {
        int count = person.channels();
        List<double[]> levels = person.trials(false).map(TrialMeasures::levels).toList();
        double[][] distances = new double[count][count];
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < a; b++) {
                double[] ratios = new double[levels.size()];
                for (int t = 0; t < ratios.length; t++) {
                    ratios[t] = levels.get(t)[a] - levels.get(t)[b];
                }
                distances[a][b] = Math.sqrt(StatUtils.variance(ratios));
                distances[b][a] = distances[a][b];
            }
        }
        List<Integer> tour = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        for (boolean better = true; better; ) {
            better = false;
            for (int from = 1; from < count; from++) {
                for (int to = from + 1; to < count; to++) {
                    double[] before = distances[tour.get(from - 1)];
                    double[] after = distances[tour.get((to + 1) % count)];
                    if (before[tour.get(to)] + after[tour.get(from)]
                            < before[tour.get(from)] + after[tour.get(to)] - 1e-9) {
                        Collections.reverse(tour.subList(from, to + 1));
                        better = true;
                    }
                }
            }
        }
        return tour.stream().mapToInt(Integer::intValue).toArray();
    }
}
