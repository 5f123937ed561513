package myobench.scenarios.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.reports.Figure;
import myobench.scenarios.Scenario;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.scoring.Interval;
import myobench.scoring.Measurement;
import myobench.scoring.metrics.GestureMetrics;
import myobench.scoring.metrics.SignalMetrics;
import myobench.scoring.metrics.UnitMetrics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    private static final Workers WORKERS = new Workers(2, Progress.NONE);

    /** Its measured SNR is its key noise.snrDb, which gives every search a known answer. */
    private static final Testbed ARRAY = Testbed.of(Scenario.load(
            "array",
            "task.durationS=0.5",
            "muscles.biceps.units=20",
            "body.conductor=simple",
            "decomposition=null",
            "expect=null",
            "expect={measuredSnrDb: {atLeast: 7.5}}"));

    @TempDir
    Path folder;

    @Test
    void readsListsRangesAndBrackets() {
        assertThat(Axis.parse("a=1, 2,x").values()).containsExactly("1", "2", "x");
        assertThat(Axis.parse("a=0.3..-0.1:0.2").values()).containsExactly("0.3", "0.1", "-0.1");
        assertThat(Axis.parse("a=[1,2],[3]").values()).containsExactly("[1,2]", "[3]");
        for (String bad : List.of("a", "a=", "a=1,,2", "a=1..2", "a=1..2:0")) {
            assertThatThrownBy(() -> Axis.parse(bad)).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void anInterruptedSweepMakesOnlyTheRunsThatAreLeft() throws IOException {
        Sweep sweep = new Sweep(ARRAY, List.of(Axis.parse("noise.snrDb=0,10,20")), List.of(), List.of(1L, 2L), WORKERS);
        Executor local = Executor.local(WORKERS);
        assertThatThrownBy(() -> sweep.run(
                        (all, done) -> {
                            local.run(all.subList(0, 4), done);
                            throw new IllegalStateException("interrupted");
                        },
                        WORKERS,
                        new Journal(folder)))
                .hasMessage("interrupted");
        Files.writeString(folder.resolve("sweep.journal"), "\n{\"passed\":tr", StandardOpenOption.APPEND);
        AtomicInteger left = new AtomicInteger();
        List<Sweep.Point> points = sweep.run(
                (all, done) -> {
                    left.set(all.size());
                    local.run(all, done);
                },
                WORKERS,
                new Journal(folder));
        assertThat(left).hasValue(2);
        assertThat(points.stream()
                        .mapToDouble(point ->
                                point.reading().get(SignalMetrics.MEASURED_SNR).value())
                        .toArray())
                .containsExactly(new double[] {0, 10, 20}, within(0.3));
        assertThat(points).extracting(point -> point.reading().passed()).containsExactly(false, true, true);
        assertThat(new Sweep(ARRAY, List.of(Axis.parse("noise.snrDb=0,5")), List.of(), List.of(2L), WORKERS)
                        .finished(new Journal(folder)))
                .isEqualTo(1);
    }

    @Test
    void theMeasurementThatSetsALimitIsTheOneThatFails() {
        Testbed two = ARRAY.with("expect.rmsUv.atLeast=0");
        LimitSearch search = new LimitSearch(two, Range.parse("noise.snrDb=10..5:5", two), false).run(WORKERS);
        assertThat(search.judged()).containsExactly(SignalMetrics.RMS, SignalMetrics.MEASURED_SNR);
        assertThat(search.decisive()).isEqualTo(SignalMetrics.MEASURED_SNR);
    }

    @Test
    void theWorstRecordingOverSeedsIsTheWorstOfAll() {
        Reading all = Reading.mean(DoubleStream.of(20, 14, 26)
                .mapToObj(units -> new Reading(
                        List.of(
                                Measurement.of(UnitMetrics.ACCURATE_UNITS, units, 1),
                                Measurement.of(UnitMetrics.FEWEST_ACCURATE_UNITS, units, 1)),
                        true))
                .toList());
        assertThat(all.measurements()).extracting(Measurement::value).containsExactly(20.0, 14.0);
    }

    @Test
    void aContractionNamesNoRecognizerAndAVariedSeedIsReported() {
        SweepResult result = unmeasured(ARRAY, "seed=1,2");
        assertThat(result.summary().get(0)).containsExactly("seed", "rmsUv", "passed");
        assertThat(result.toJson().at("/points/0/recognizer").isNull()).isTrue();
        assertThat(result.toJson().path("seeds")).hasToString("[1,2]");
    }

    @Test
    void twoKeysGiveCurvesBesideTheHeatMap() {
        List<Figure> figures =
                unmeasured(ARRAY, "seed=1,2", "noise.snrDb=0,5").outcome("").figures();
        assertThat(((Figure.Curves) figures.get(1)).curves())
                .extracting(curve -> curve.points().get(1).value())
                .containsExactly(2.0, 3.0);
    }

    @Test
    void aRecognizerThatIsVariedAsAKeyLiesAlongItsAxis() {
        Testbed armband = Testbed.of(Scenario.load("armband", "subjects=1"));
        Figure curves = unmeasured(armband, "system.recognizer=lda,hmm")
                .outcome("")
                .figures()
                .get(0);
        assertThat(((Figure.Curves) curves).curves())
                .singleElement()
                .satisfies(curve -> assertThat(curve.points()).hasSize(2));
        Figure map = unmeasured(armband, "test.day=1,2", "system.recognizer=lda,hmm")
                .outcome("")
                .figures()
                .get(0);
        assertThat(((Figure.HeatMap) map).values()).isDeepEqualTo(new double[][] {{0, 1}, {2, 3}});
    }

    @Test
    void flagsThatWouldChangeNothingAreRefused() {
        List<Axis> seeds = List.of(Axis.parse("seed=1,2"));
        assertThatThrownBy(() -> new Sweep(ARRAY, seeds, List.of("hmm"), List.of(), WORKERS))
                .hasMessageContaining("no gestures");
        assertThatThrownBy(() -> new Sweep(ARRAY, seeds, List.of(), List.of(3L), WORKERS))
                .hasMessageContaining("keep one");
        assertThatThrownBy(() -> new Robustness(ARRAY, ARRAY.newStore(), false, false, WORKERS))
                .hasMessageContaining("no gestures");
    }

    /** A sweep in which nothing is simulated, and each point reads its own number. */
    private SweepResult unmeasured(Testbed base, String... axes) {
        Sweep sweep = new Sweep(base, Stream.of(axes).map(Axis::parse).toList(), List.of(), List.of(), WORKERS);
        List<Sweep.Point> points = sweep.run(
                (all, done) -> IntStream.range(0, all.size())
                        .forEach(i ->
                                done.accept(i, new Reading(List.of(Measurement.of(SignalMetrics.RMS, i, 1)), true))),
                WORKERS,
                new Journal(folder.resolve(Integer.toString(axes.length))));
        return new SweepResult(sweep, points);
    }

    /** Student's t for two degrees of freedom is 4.303. */
    @Test
    void seedsThatDisagreeWidenTheInterval() {
        Measurement mean = Reading.mean(DoubleStream.of(100, 110, 120)
                        .mapToObj(value -> new Reading(
                                List.of(new Measurement(
                                        GestureMetrics.LATENCY,
                                        value,
                                        5,
                                        new Interval(value - 1, value + 1),
                                        Map.of())),
                                true))
                        .toList())
                .get(GestureMetrics.LATENCY);
        assertThat(mean.high()).isCloseTo(110 + 4.303 * 10 / Math.sqrt(3), within(0.01));
        assertThat(mean.count()).isEqualTo(15);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "noise.snrDb=30..-10 | passes down to 8 dB, and fails at 7 dB",
                        "noise.snrDb=0..20 | passes down to 8 dB, and fails at 7 dB",
                "noise.snrDb=10..30 | holds over the whole range, 10 dB to 30 dB",
                        "noise.snrDb=0..5 | fails over the whole range, 0 dB to 5 dB",
                "test.day=1..3 | holds over the whole range, 1 to 3"
            })
    void findsTheLimitFromEitherEnd(String range, String verdict) {
        assertThat(new LimitSearch(ARRAY, Range.parse(range, ARRAY), false)
                        .run(WORKERS)
                        .verdict())
                .isEqualTo(verdict);
    }
}
