package myobench.scenarios.twins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.scenarios.data.TrialReader;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.Spectrum;
import myobench.simulator.Store;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fits one person of Gaussian noise with known sizes, and looks for those sizes in the simulated twin. */
class TwinsTest {
    private static final double RATE_HZ = 400;
    private static final int CHANNELS = 4;
    private static final String FIST = "fist: 1.a";
    private static final String OPEN = "null";
    private static final Map<String, double[]> RMS = Map.of(
            "rest", new double[] {8, 8, 8, 8}, FIST, new double[] {200, 70, 40, 70}, OPEN, new double[] {30, 50, 120, 50
            });
    /** On the last channel only. */
    private static final double HUM_PEAK = 40;

    private static final double OFFSET = 512;
    private static final Workers WORKERS = new Workers(1, Progress.NONE);
    private static final Store STORE = new Store(40, false);

    @TempDir
    static Path folder;

    private static Twins twins;
    private static Scenario scenario;

    @BeforeAll
    static void fit() throws IOException {
        KnownPerson person = new KnownPerson(RATE_HZ, CHANNELS);
        Draws draws = new Seed(1).draws();
        for (Role role : List.of(Role.TRAIN, Role.TRAIN, Role.TRAIN, Role.TEST, Role.TEST)) {
            for (String label : List.of("rest", FIST, OPEN)) {
                double[][] white = new double[CHANNELS][2 + (int) (KnownPerson.TRIAL_S * RATE_HZ)];
                List.of(white).forEach(channel -> Arrays.setAll(channel, i -> draws.normal()));
                // The difference over two samples has its power around a quarter of the rate, as muscles have here.
                person.trial(
                        label,
                        role,
                        (i, c) -> Math.rint(OFFSET
                                + RMS.get(label)[c] * (white[c][i + 2] - white[c][i]) / Math.sqrt(2)
                                + humPeak(c) * Math.sin(2 * Math.PI * 60 * i / RATE_HZ)));
            }
        }
        twins = Twins.fit(person.dataset(), true, 0.5, 1, WORKERS);
        scenario = saved(twins.yaml());
    }

    @Test
    void theTwinHasTheLayoutAndTheTrialsOfEachRole() {
        Dataset data = Cohort.of(scenario, STORE).dataset();
        assertThat(scenario.people().listed()).containsOnlyKeys("Ann");
        assertThat(Dataset.group(data.rows(), row -> List.of(row.label(), row.role())))
                .hasSize(6)
                .allSatisfy((key, rows) -> assertThat(rows).hasSize(key.contains(Role.TRAIN) ? 3 : 2));
        assertThat(data.rows())
                .allSatisfy(row -> assertThat(row.endS() - row.startS()).isCloseTo(KnownPerson.TRIAL_S, within(0.01)));
        try (TrialReader reader = new TrialReader(data.rows())) {
            assertThat(reader.layout()).isEqualTo(new Layout(RATE_HZ, CHANNELS));
        }
    }

    @Test
    void eachLabelHasItsSizeOnEachChannel() {
        RMS.forEach((label, sizes) -> {
            Block signal = tested(label);
            for (int c = 0; c < CHANNELS; c++) {
                double expected = Math.hypot(sizes[c], humPeak(c) / Math.sqrt(2));
                assertThat(20 * Math.log10(rms(signal, c) / expected))
                        .as("dB of %s on channel %d", label, c + 1)
                        .isCloseTo(0, within(3.0));
            }
        });
    }

    @Test
    void theSpectrumHasItsMiddle() {
        assertThat(medianHz(tested(FIST))).isCloseTo(RATE_HZ / 4, withinPercentage(12));
    }

    @Test
    void theDeviceHasItsStepsOffsetAndHum() {
        Block rest = tested("rest");
        assertThat(Arrays.stream(rest.values())).allMatch(value -> Math.abs(value - Math.rint(value)) < 1e-3);
        assertThat(StatUtils.mean(rest.values())).isCloseTo(OFFSET, within(1.0));
        assertThat(Math.sqrt(2
                        * Spectrum.of(rest.centred().channel(CHANNELS - 1), RATE_HZ, 256)
                                .power(55, 65)))
                .isCloseTo(HUM_PEAK, withinPercentage(15));
    }

    @Test
    void aTurnByOneElectrodeBringsTheMuscleUnderItsNeighbour() {
        Block turned = tested(FIST, "test.shift.aroundMm=" + 2 * Math.PI * 41 / CHANNELS);
        assertThat(IntStream.range(0, CHANNELS).boxed().max(Comparator.comparingDouble(c -> rms(turned, c))))
                .contains(CHANNELS - 1);
    }

    @Test
    void effortFatigueAndFaultsActOnTheTwin() {
        Block usual = tested(FIST);
        assertThat(rms(tested(FIST, "test.task.effort=0.2"), 0)).isLessThan(0.7 * rms(usual, 0));
        assertThat(medianHz(tested(FIST, "test.physiology.fatigue.slowing=0.4")))
                .isLessThan(0.95 * medianHz(usual));
        assertThat(tested(FIST, "test.faults.dead=2").channel(1)).containsOnly(0);
    }

    @Test
    void aFurtherSubjectIsAnotherPersonOfTheKind() {
        Cohort two = Cohort.of(scenario.with("subjects=2"), STORE);
        assertThat(two.recordings().get(2).take().anatomy().tissue())
                .isNotEqualTo(two.recordings().get(0).take().anatomy().tissue());
        Dataset further = two.dataset().where(row -> row.subject().equals("2"));
        Block fist = tested(further, FIST);
        Block open = tested(further, OPEN);
        assertThat(rms(fist, 0)).isBetween(200 / 4.0, 200 * 4.0).isGreaterThan(rms(open, 0));
        assertThat(rms(open, 2)).isGreaterThan(rms(fist, 2));
    }

    @Test
    void theGapsTellThatMotorUnitsAreSpikierThanNoise() {
        List<Gap> gaps = twins.people().get(0).gaps();
        assertThat(gaps)
                .isSortedAccordingTo(Comparator.comparingDouble(Gap::size).reversed());
        assertThat(gaps)
                .filteredOn(gap -> gap.statistic().equals("kurtosis"))
                .singleElement()
                .satisfies(gap -> {
                    assertThat(gap.person()).isCloseTo(3, within(0.2));
                    assertThat(gap.twin()).isGreaterThan(3.2);
                });
    }

    @Test
    void theJsonIsTheSameScenario() throws IOException {
        Path file = Files.writeString(folder.resolve("twins.json"), twins.json());
        assertThat(Scenario.load(file.toString()).people()).isEqualTo(scenario.people());
    }

    @Test
    @Tag("slow")
    void aCrowdGivesUpItsRepetitionsToStayUnderAMegabyte() throws IOException {
        TwinFit one = twins.people().get(0);
        Twins crowd = new Twins(
                "crowd.csv",
                IntStream.range(0, 140)
                        .mapToObj(i -> new TwinFit("p" + i, one.keys(), one.gaps(), false))
                        .toList());
        assertThat(twins.notes()).isEmpty();
        assertThat(crowd.notes()).singleElement().asString().contains("draws repetitions at random");
        String yaml = crowd.yaml();
        assertThat(yaml.length()).isLessThan(1_000_000);
        assertThat(saved(yaml).heading().subjects()).isEqualTo(140);
    }

    @Test
    void labelsThatDifferOnlyInCaseAreRefused() {
        Dataset keys = new KnownPerson(200, 1)
                .trial("a", null, (i, c) -> i % 7)
                .trial("A", null, (i, c) -> i % 5)
                .dataset();
        assertThatThrownBy(() -> Twins.fit(keys, true, 0.5, 1, WORKERS))
                .hasMessageContaining("differ only in the case");
    }

    private static double humPeak(int channel) {
        return channel == CHANNELS - 1 ? HUM_PEAK : 0;
    }

    private static Scenario saved(String yaml) throws IOException {
        return Scenario.load(
                Files.writeString(folder.resolve("twins.yaml"), yaml).toString());
    }

    private static Block tested(String label, String... settings) {
        return tested(Cohort.of(scenario.with(settings), STORE).dataset(), label);
    }

    /** The test trials of a label, joined. */
    private static Block tested(Dataset data, String label) {
        List<Row> rows = data.where(
                        row -> row.role() == Role.TEST && row.label().equals(label))
                .rows();
        List<Block> trials = new ArrayList<>();
        try (TrialReader reader = new TrialReader(rows)) {
            reader.forEachRemaining(trial -> trials.add(trial.samples()));
        }
        return Block.join(CHANNELS, trials);
    }

    private static double rms(Block signal, int channel) {
        return Math.sqrt(StatUtils.variance(signal.channel(channel)));
    }

    private static double medianHz(Block signal) {
        return Spectrum.of(signal.centred().channel(0), RATE_HZ, 128).medianHz();
    }
}
