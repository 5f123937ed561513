package myobench.system.recognizer.hmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.system.Arm;
import myobench.system.Decoder;
import myobench.system.Trial;
import myobench.system.activity.Streams;
import myobench.system.learning.Adam;
import myobench.system.model.Command;
import myobench.system.model.Model;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.NormalDistribution;

class HmmTest {
    private static List<double[][]> segments(int frames, long seed) {
        Draws draws = new Seed(seed).draws();
        return Stream.generate(() -> Adam.randomWeights(frames, 2, 3, draws))
                .limit(4)
                .toList();
    }

    private static Hmm start(List<double[][]> segments, int states, Partition partition) {
        return BaumWelch.train(
                segments, new HmmOptions(Form.LONG, states, 3, partition, 0, Streams.Kind.AVERAGES), new Seed(1));
    }

    private static double[][] logDensities(Hmm model, double[][] segment) {
        Emissions emissions = new Emissions(model);
        return Arrays.stream(segment)
                .map(frame -> emissions.at(frame).logStates())
                .toArray(double[][]::new);
    }

    private static double logLikelihood(Hmm model, List<double[][]> segments) {
        return segments.stream()
                .mapToDouble(segment -> Trellis.logLikelihood(new Trellis(model).forward(logDensities(model, segment))))
                .sum();
    }

    @Property(tries = 100)
    void baumWelchNeverLowersTheLikelihood(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 5) int states,
            @ForAll @IntRange(min = 2, max = 12) int frames,
            @ForAll Partition partition) {
        List<double[][]> segments = segments(frames, seed);
        Hmm model = start(segments, states, partition);
        for (int round = 0; round < 8; round++) {
            Hmm next = BaumWelch.improve(model, segments);
            assertThat(logLikelihood(next, segments)).isGreaterThan(logLikelihood(model, segments) - 1e-9);
            model = next;
        }
    }

    /** The frames 4 and -2 weigh 1 and 3, so their mean is -0.5 and their variance 6.75. */
    @Example
    void reestimatesFromTheWeightedCounts() {
        Counts counts = new Counts(2, new double[][] {{1}});
        counts.emission(new double[] {4}, 0, new double[] {1, 0});
        counts.emission(new double[] {-2}, 0, new double[] {1, 2});
        counts.transition(0, 3, 1);
        Hmm model = counts.likeliest();
        assertThat(new double[] {model.means()[0][0], model.variances()[0][0], model.stay()[0]})
                .containsExactly(new double[] {-0.5, 6.75, 0.75}, within(1e-12));
        assertThat(Counts.distribution(new double[] {3, 0, 1}))
                .containsExactly(new double[] {0.75 * 0.999, 0.001, 0.25 * 0.999}, within(1e-12));
    }

    @Example
    void baumWelchFindsHowLongAStateLasts() {
        double[][] segment = new double[20][];
        Arrays.setAll(segment, t -> new double[] {t < 4 ? 0 : 10});
        Hmm model = BaumWelch.train(
                List.<double[][]>of(segment),
                new HmmOptions(Form.LONG, 2, 2, Partition.UNIFORM, 30, Streams.Kind.AVERAGES),
                new Seed(1));
        assertThat(model.stay()[0]).isCloseTo(3.0 / 4, within(0.01));
    }

    @Property(tries = 100)
    void viterbiAndForwardEqualBruteForce(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 4) int states,
            @ForAll @IntRange(min = 1, max = 7) int frames) {
        Hmm model = start(segments(8, seed), states, Partition.UNIFORM);
        double[][] segment = segments(frames, seed + 1).get(0);
        List<Double> paths = new ArrayList<>();
        walk(model, segment, 0, 0, 1, paths);
        assertThat(new Trellis(model).viterbi(logDensities(model, segment)))
                .isCloseTo(Math.log(paths.stream().reduce(0.0, Math::max)), within(1e-8));
        assertThat(logLikelihood(model, List.<double[][]>of(segment)))
                .isCloseTo(Math.log(paths.stream().reduce(0.0, Double::sum)), within(1e-8));
    }

    /** Adds the probability of every path on from this frame and state. */
    private static void walk(Hmm model, double[][] segment, int t, int state, double sofar, List<Double> paths) {
        double density = 0;
        for (int m = 0; m < model.means().length; m++) {
            double term = model.weights()[state][m];
            for (int d = 0; d < segment[t].length; d++) {
                term *= new NormalDistribution(null, model.means()[m][d], Math.sqrt(model.variances()[m][d]))
                        .density(segment[t][d]);
            }
            density += term;
        }
        if (t + 1 == segment.length) {
            paths.add(sofar * density);
        } else if (state + 1 == model.states()) {
            walk(model, segment, t + 1, state, sofar * density, paths);
        } else {
            walk(model, segment, t + 1, state, sofar * density * model.stay()[state], paths);
            walk(model, segment, t + 1, state + 1, sofar * density * (1 - model.stay()[state]), paths);
        }
    }

    /** The squared deviations from the mean of 1 are 1, 1, 1, 1, 4 and 4. */
    @Example
    void partitionsByTimeOrByVariance() {
        double[][] segment = {{0}, {0}, {0}, {0}, {3}, {3}};
        assertThat(Partition.UNIFORM.states(segment, 3)).containsExactly(0, 0, 1, 1, 2, 2);
        assertThat(Partition.VARIANCE.states(segment, 3)).containsExactly(0, 0, 0, 0, 1, 2);
    }

    /** The two gestures use the same muscles for the same time, so only their order tells them apart. */
    @Property
    void commandsEachStrokeOnceByItsCourseInTime(@ForAll Form form, @ForAll Partition partition) {
        Arm arm = new Arm(new Layout(6000, 4), 0);
        Draws draws = new Seed(1).draws();
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < 16; i++) {
            trials.add(new Trial("rest", arm.hold(0, 0, 1, draws)));
            Block first = arm.hold(90 * (i % 2), 1, 0.2, draws);
            Block second = arm.hold(90 * (1 - i % 2), 1, 0.2, draws);
            trials.add(new Trial(String.valueOf(i % 2), Block.join(4, List.of(first, second))));
        }
        Model model = arm.train(
                "hmm", "hmm: {form: %s, partition: %s, states: 9}".formatted(form, partition), trials.subList(0, 24));
        List<Command> commands = new ArrayList<>();
        Decoder decoder = model.start(model.commands(commands::add));
        decoder.accept(Arm.joined(trials.subList(24, 32)));
        decoder.finish();
        commands.removeIf(command -> command.label().equals("rest"));
        assertThat(commands).extracting(Command::action).containsExactly("key 0", "key 1", "key 0", "key 1");
        assertThat(commands.get(0).timeS() - 1).isBetween(0.15, form == Form.SHORT ? 0.25 : 1.0);
    }
}
