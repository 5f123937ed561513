package myobench.system.recognizer.eeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.Spectrum;
import myobench.system.Arm;
import myobench.system.Trial;
import myobench.system.feature.Examples;
import myobench.system.math.Spatial;
import myobench.system.math.Vectors;
import myobench.system.model.Model;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.ejml.simple.SimpleMatrix;

class EegPartsTest {
    private static final Cortex HEAD = Cortex.SMALL;

    private static double[][] random(int rows, int columns, long seed) {
        Draws draws = new Seed(seed).draws();
        double[][] matrix = new double[rows][columns];
        Arrays.stream(matrix).forEach(row -> Arrays.setAll(row, c -> draws.normal()));
        return matrix;
    }

    private static Block block(double[][] rows) {
        return new Block(
                rows[0].length,
                Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray());
    }

    @Property(tries = 20)
    void componentsAreThoseOfAnotherLibrarysSvd(@ForAll long seed) {
        double[][] samples = random(40, 6, seed);
        SingularValueDecomposition svd = new SingularValueDecomposition(MatrixUtils.createRealMatrix(samples));
        Components found = Components.of(Spatial.covariance(List.of(block(samples))), 3);
        double[] values = svd.getSingularValues();
        assertThat(found.varianceShare())
                .isCloseTo(StatUtils.sumSq(values, 0, 3) / StatUtils.sumSq(values), within(1e-9));
        for (int k = 0; k < 3; k++) {
            assertThat(Math.abs(Vectors.dot(found.weights()[k], svd.getV().getColumn(k))))
                    .isCloseTo(1, within(1e-6));
        }
    }

    @Property(tries = 20)
    void fourElectrodesGiveFourSourcesExactly(@ForAll long seed) {
        Block scalp = Spatial.mix(random(16, 4, seed), block(random(50, 4, ~seed)));
        double[][] covariance = Spatial.covariance(List.of(scalp));
        Components all = Components.of(covariance, 4);
        Components few = all.byElectrodes(covariance, 4);
        assertThat(few.channelsUsed()).hasSize(4);
        assertThat(Spatial.mix(few.weights(), scalp).values())
                .containsExactly(Spatial.mix(all.weights(), scalp).values(), within(1e-6));
    }

    /** Sources 1 and 3 differ most between the labels, in that order. */
    @Property(tries = 20)
    void spatialPatternsUnmixTheSourcesThatDiffer(@ForAll long seed) {
        SimpleMatrix mixing = SimpleMatrix.identity(4).plus(0.15, new SimpleMatrix(random(4, 4, seed)));
        List<SimpleMatrix> covariances =
                List.of(SimpleMatrix.diag(9, 1, 1, 1), SimpleMatrix.diag(1, 1.2, 4, 1)).stream()
                        .map(powers -> mixing.mult(powers).mult(mixing.transpose()))
                        .toList();
        double[][] unmixed = new SimpleMatrix(CspRecognizer.patterns(covariances, 2))
                .mult(mixing)
                .elementPower(2)
                .toArray2();
        assertThat(unmixed[0]).containsExactly(new double[] {1 / 10.0, 0, 0, 0}, within(1e-9));
        assertThat(unmixed[1]).containsExactly(new double[] {0, 0, 1 / 5.0, 0}, within(1e-9));
    }

    @Property(tries = 30)
    void theMuPeakIsFoundOnASlopeAndTheFilterSitsOnIt(@ForAll @DoubleRange(min = 8, max = 13) double hz) {
        double[] slope =
                IntStream.range(0, 65).mapToDouble(k -> 900 / Math.pow(k, 2)).toArray();
        assertThat(MuPeak.of(new Spectrum(0.5, slope)).clear()).isFalse();
        double[] density = IntStream.range(0, 65)
                .mapToDouble(k -> slope[k] * (1 + 9 * Math.exp(-Math.pow(k / 2.0 - hz, 2))))
                .toArray();
        MuPeak peak = MuPeak.of(new Spectrum(0.5, density));
        assertThat(peak.frequencyHz()).isCloseTo(hz, within(0.02));
        assertThat(peak.heightDb()).isCloseTo(10, within(0.3));
        assertThat(passed(hz, hz)).isCloseTo(1, within(0.01));
        assertThat(passed(hz, hz + 4.5)).isLessThan(0.02);
        assertThat(passed(hz, hz - 4.5)).isLessThan(0.02);
    }

    /** The amplitude of a tone behind the narrow filter. */
    private static double passed(double centreHz, double toneHz) {
        Block tone = new Block(
                1,
                IntStream.range(0, 2000)
                        .mapToDouble(n -> Math.sin(2 * Math.PI * toneHz * n / 100))
                        .toArray());
        double[] out =
                new Fir(new double[][] {Fir.narrow(centreHz, 100)}).apply(tone).values();
        return Math.sqrt(2 * StatUtils.sumSq(out, 100, 1900) / 1900);
    }

    @Example
    void trainingFindsTheSubjectsOwnPeak() {
        Model model = HEAD.train("eeg-rhythm", HEAD.trials(3, 1));
        assertThat(((RhythmRecognizer.Trained) model.classifier()).peak().frequencyHz())
                .isCloseTo(Cortex.MU_HZ, within(0.2));
    }

    @Example
    void theCombinerLearnsAnUnknownFilter() {
        double[] x = block(random(3000, 1, 1)).values();
        Combiner combiner = new Combiner(4, 0.1);
        for (int n = 2; n < x.length; n++) {
            combiner.push(x[n]);
            combiner.adapt(0.5 * x[n] - 2 * x[n - 2], 1);
        }
        assertThat(combiner.weights()).containsExactly(new double[] {0.5, 0, -2, 0}, within(1e-6));
    }

    /** Fifty taps at 100 Hz resolve 2 Hz. */
    @Example
    void theCombinersTransferFunctionsPeakOnTheRhythm() {
        for (int taps : new int[] {50, 500}) {
            Transfer lms = (Transfer)
                    HEAD.train("eeg-lms taps: " + taps, HEAD.trials(5, 1)).classifier();
            Transfer.Response first =
                    lms.responses().get("LMS combiners of " + taps + " taps").get(0);
            assertThat(first.frequenciesHz()[Vectors.highest(first.gains())]).isCloseTo(Cortex.MU_HZ, within(1.0));
        }
    }

    /** Points at -1 and 1: w^2 / 2 + 2 C (1 - w)^2 is least at w = 4 C / (1 + 4 C). */
    @Property(tries = 10)
    void theSvcSolvesItsSmallestProblem(@ForAll @DoubleRange(min = 0.01, max = 50) double cost) {
        Examples examples = new Examples(10);
        examples.add("a", List.<double[]>of(new double[] {8}));
        examples.add("b", List.<double[]>of(new double[] {2}));
        PairwiseSvc svc = PairwiseSvc.fit(examples, cost);
        assertThat(3 * svc.weights()[0][0]).isCloseTo(4 * cost / (1 + 4 * cost), within(1e-3));
        assertThat(5 * svc.weights()[0][0] + svc.biases()[0]).isCloseTo(0, within(1e-3));
    }

    @Example
    void theSvcAsPrintedSeesASlowPotentialButNoRhythm() {
        String printed = "eeg-svc input: samples";
        assertThat(Arm.accuracy(HEAD.train(printed, HEAD.trials(20, 1)), HEAD.trials(20, 2)))
                .isLessThan(0.55);
        assertThat(Arm.accuracy(HEAD.train(printed, locked(HEAD.trials(20, 1))), locked(HEAD.trials(5, 2))))
                .isEqualTo(1);
    }

    /** Adds a wave of 4 Hz, which is in step with the windows, on the side opposite the hand. */
    private static List<Trial> locked(List<Trial> trials) {
        for (Trial trial : trials) {
            int channel = 2 - Cortex.LABELS.indexOf(trial.label());
            for (int n = 0; channel < 2 && n < trial.samples().samples(); n++) {
                trial.samples().values()[6 * n + channel] += 5 * Math.sin(2 * Math.PI * 4 * n / HEAD.rateHz());
            }
        }
        return trials;
    }

    @Example
    void theForearmsOverruleWrongCues() {
        List<Trial> crossed = HEAD.trials(5, 1).stream()
                .map(trial -> new Trial(
                        Cortex.LABELS.get((3 - Cortex.LABELS.indexOf(trial.label())) % 3),
                        trial.samples(),
                        trial.names()))
                .toList();
        assertThat(Arm.accuracy(HEAD.train("eeg-svc", crossed), HEAD.trials(2, 2)))
                .isEqualTo(1);
        assertThat(Arm.accuracy(HEAD.train("eeg-svc emgThreshold: 0", crossed), HEAD.trials(2, 2)))
                .isEqualTo(1 / 3.0);
        assertThatThrownBy(() -> HEAD.train("eeg-svc emgThreshold: 500", crossed))
                .hasMessageContaining("the forearms' EMG marks no window as right");
    }

    /** A moving arm is two and a half times as loud as a resting one. */
    @Example
    void aFaintMovementLowersTheForearmsThreshold() {
        List<Trial> faint = HEAD.trials(5, 1);
        for (Trial trial : faint) {
            int channel = 3 + Cortex.LABELS.indexOf(trial.label());
            for (int n = 0; channel > 3 && n < trial.samples().samples(); n++) {
                trial.samples().values()[6 * n + channel] /= 8;
            }
        }
        assertThat(Arm.accuracy(HEAD.train("eeg-svc", faint), HEAD.trials(2, 2)))
                .isEqualTo(1);
        assertThatThrownBy(() -> HEAD.train("eeg-svc emgThreshold: 5", faint)).hasMessageContaining("marks no window");
    }

    /** The head shows the left hand and the arms the right. */
    @Example
    void theWeightOfTheFusionDecidesAQuarrel() {
        List<Trial> trials = HEAD.trials(1, 2);
        Block quarrel = Block.beside(List.of(
                trials.get(1).samples().pick(new int[] {0, 1, 2, 3}),
                trials.get(2).samples().pick(new int[] {4, 5})));
        assertThat(Arm.decode(HEAD.train("eeg-fusion emgWeight: 0.2", HEAD.trials(5, 1)), quarrel))
                .isNotEmpty()
                .allMatch(decision -> decision.label().equals("left"));
        assertThat(Arm.decode(HEAD.train("eeg-fusion emgWeight: 0.8", HEAD.trials(5, 1)), quarrel))
                .isNotEmpty()
                .allMatch(decision -> decision.label().equals("right"));
    }

    @Example
    void motorChannelsAreFoundHoweverTheyAreSpelled() {
        List<String> names = List.of(
                "Fp1.", "C3..", "EEG C4-REF", "Fcz.", "cp5", "C1-A2", "EMG L1", "ECG", "T7", "C32", "EEG CZ-LE");
        assertThat(Sites.choose(List.of(), "motor", names, "eeg-csp")).containsExactly(1, 2, 3, 4, 5, 10);
        assertThat(Sites.scalp(names)).containsExactly(0, 1, 2, 3, 4, 5, 8, 10);
        assertThat(Sites.overTheHands(List.of("F3-A2", "C3-A2", "P3-A2"))[0]).containsExactly(-0.5, 1, -0.5);
    }

    @Example
    void filesWithTheirChannelsInAnotherOrderAreRefused() {
        List<Trial> trials = new ArrayList<>(HEAD.trials(1, 1));
        trials.addAll(new Cortex(200, List.of("C4", "C3", "Cz", "O1", "EMG L1", "EMG R1")).trials(1, 2));
        assertThatThrownBy(() -> HEAD.train("eeg-csp", trials))
                .hasMessageContaining("channel 1 is C3.. in one file and C4 in another");
    }

    /** At 100 Hz, a tone of 89 Hz would fold onto 11. Six poles at 34 Hz leave (34 / 89)^6 of it, or less. */
    @Example
    void theInletKeepsMuscleFromFoldingOntoMu() {
        Block tone = new Block(
                1,
                IntStream.range(0, 4000)
                        .mapToDouble(n -> Math.sin(2 * Math.PI * 0.089 * n))
                        .toArray());
        double[] out = Inlet.of(new Layout(1000, 1), new int[] {0}, 100)
                .start()
                .apply(tone)
                .values();
        assertThat(out).hasSize(400);
        assertThat(Math.sqrt(2 * StatUtils.sumSq(out, 100, 300) / 300)).isBetween(1e-3, Math.pow(34 / 89.0, 6));
    }
}
