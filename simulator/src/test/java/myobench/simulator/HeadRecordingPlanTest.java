package myobench.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Documents;
import myobench.documents.Node;
import myobench.signals.Block;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.signals.Source;
import myobench.signals.Spectrum;
import myobench.simulator.intent.Intent;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class HeadRecordingPlanTest {
    private static final int RATE_HZ = 256;

    /** A head with every generator turned off. */
    private static final String SILENT = """
            task: {kind: gestures, labels: [left, right], repetitions: 8, holdS: 4, restS: 4}
            head: {sites: [C3, C4, Cz, O1, Fp1, T7], muUv: 0, backgroundUv: 0, alphaUv: 0, slowUv: 0, muscleUv: 0,
                   blinksPerMin: 0}
            electrodes: {kind: wet, channels: 2}
            amplifier: {rateHz: 256, bits: 32, highPassHz: 0.01}
            noise: {snrDb: 200, electrodeUv: 0}
            """;

    private static final int C3 = 0;
    private static final int C4 = 1;
    private static final int CZ = 2;
    private static final int O1 = 3;
    private static final int FP1 = 4;
    private static final int T7 = 5;
    private static final Intent RESTING = (timeS, hands) -> Arrays.fill(hands, 0);

    /** The right hand works for the first 4 s of every 8. */
    private static final Intent BY_TURNS = (timeS, hands) -> {
        hands[0] = 0;
        hands[1] = timeS % 8 < 4 ? 1 : 0;
    };

    private static RecordingPlan take(String... settings) {
        Setup setup = Setup.read(
                Stream.of(settings).map(Documents::setting).reduce(Documents.parse("head", SILENT), Node::overlay));
        return new Subject(setup, new Seed(1), new Store(10, false)).take(setup, RecordingPlan.TRAINING);
    }

    private static Block following(RecordingPlan take, Intent user, int blockSamples) {
        return take.closedLoop(user, take.schedule().durationS(), blockSamples).readAll();
    }

    /** A channel's samples between two times of every turn. */
    private static double[] during(Block signal, int channel, double fromS, double toS) {
        return IntStream.range(0, signal.samples())
                .filter(n -> n % (8 * RATE_HZ) >= fromS * RATE_HZ && n % (8 * RATE_HZ) < toS * RATE_HZ)
                .mapToDouble(n -> signal.get(n, channel))
                .toArray();
    }

    /** Its power then, over that of a subject with the same noise who stays at rest. */
    private static double change(RecordingPlan take, int channel, double fromS, double toS) {
        return StatUtils.sumSq(during(following(take, BY_TURNS, 64), channel, fromS, toS))
                / StatUtils.sumSq(during(following(take, RESTING, 64), channel, fromS, toS));
    }

    private static Spectrum spectrum(RecordingPlan take, int channel) {
        return Spectrum.of(following(take, RESTING, 64).channel(channel), RATE_HZ, 1024);
    }

    @Test
    void theBackgroundHasItsSizeAndTheSamePowerInEachOctave() {
        Spectrum vertex = spectrum(take("head.backgroundUv=15"), CZ);
        assertThat(Math.sqrt(vertex.power(1, 40))).isCloseTo(15, within(1.0));
        assertThat(vertex.power(3, 6) / vertex.power(15, 30)).isCloseTo(1, within(0.2));
    }

    @Test
    @Tag("slow")
    void alphaIsAtTheBackAndMuAtItsOwnFrequencyOverTheHands() {
        RecordingPlan alpha = take("head.alphaUv=10");
        assertThat(spectrum(alpha, O1).power(8, 13))
                .isGreaterThan(4 * spectrum(alpha, C3).power(8, 13));
        RecordingPlan mu = take("head.muUv=10", "head.muHz=8.7");
        Spectrum hand = spectrum(mu, C3);
        assertThat(hand.power(8.2, 9.2)).isGreaterThan(1.3 * Math.max(hand.power(7, 8), hand.power(9.4, 10.4)));
        assertThat(hand.power(8, 13)).isGreaterThan(4 * spectrum(mu, O1).power(8, 13));
        assertThat(spectrum(take("head.muUv=10", "head.mu=none"), C3).power(1, 40))
                .isLessThan(1e-3);
    }

    /** Beta has a fifth of the power, and three quarters of the drop: 0.95 of it in all. */
    @Test
    @Tag("slow")
    void muDropsOppositeTheHandAndRebounds() {
        RecordingPlan real = take("head.muUv=10", "head.muDrop=0.5");
        assertThat(change(real, C3, 1, 4)).isCloseTo(1 - 0.95 * 0.5, within(0.03));
        assertThat(change(real, C4, 1, 4)).isBetween(0.85, 0.95);
        assertThat(change(real, C3, 4.8, 6)).isGreaterThan(1.05);
        assertThat(change(take("head.muUv=10", "head.muDrop=0.5", "head.movement=imagined"), C3, 1, 4))
                .isCloseTo(1 - 0.7 * 0.95 * 0.5, within(0.03));
    }

    @Test
    void aSlowPotentialIsNegativeOppositeTheHand() {
        Block signal = following(take("head.slowUv=10"), BY_TURNS, 64);
        double[] depths = IntStream.of(C3, C4)
                .mapToDouble(c -> StatUtils.mean(during(signal, c, 0.5, 1)) - StatUtils.mean(during(signal, c, 7.5, 8)))
                .toArray();
        assertThat(depths[0]).isBetween(-10.0, -3.0);
        assertThat(Math.abs(depths[1])).isLessThan(-depths[0] / 3);
    }

    @Test
    void blinksLieOnTheForeheadWhereTheTruthSays() throws IOException {
        RecordingPlan take = take("head.blinksPerMin=15");
        List<Block> written = new ArrayList<>();
        JsonNode truth = take.ofHead().orElseThrow().record(signal -> written.add(signal.readAll()));
        Block signal = written.get(0);
        double expected = 15 * truth.get("durationS").asDouble() / 60;
        assertThat((double) truth.get("blinks").size()).isCloseTo(expected, within(3 * Math.sqrt(expected)));
        assertThat(truth.get("blinks")).allSatisfy(blink -> {
            int start = (int) (RATE_HZ * blink.get("startS").asDouble());
            int peak = start + (int) (0.13 * RATE_HZ);
            assertThat(signal.get(peak, FP1) - signal.get(start, FP1)).isBetween(70.0, 155.0);
            assertThat(Math.abs(signal.get(peak, O1) - signal.get(start, O1))).isLessThan(15);
        });
        assertThat(Rig.rms(take.clean().readAll().values())).isLessThan(1e-9);
    }

    /** The temple on the hand's own side goes from 3 to 9 uV. */
    @Test
    void muscleLeaksOnlyWithRealMovement() {
        String[] leaking = {"head.sites=[C3, C4, Cz, O1, Fp1, T8]", "head.muscleUv=3", "head.leakUv=6", "day=1"};
        assertThat(change(take(leaking), T7, 1, 4)).isCloseTo(9, within(0.3));
        leaking[3] = "head.movement=imagined";
        assertThat(change(take(leaking), T7, 1, 4)).isCloseTo(1, within(1e-6));
    }

    @Test
    @Tag("slow")
    void oneIntentDrivesTheBrainAndTheRightArmForAnyBlockSize() {
        RecordingPlan take =
                take("head.forearms=both", "head.slowUv=10", "task.repetitions=1", "behaviour.restingTone=0.002");
        assertThat(take.signal().description().names()).endsWith("T7", "EMG L1", "EMG L2", "EMG R1", "EMG R2");
        Block signal = take.signal().readAll();
        for (Segment gesture : take.schedule().gestures()) {
            int start = (int) (RATE_HZ * gesture.startS());
            int side = gesture.label().equals("left") ? 0 : 1;
            Block before = signal.slice(start - RATE_HZ / 2, start);
            Block after = signal.slice(start + RATE_HZ / 4, start + 3 * RATE_HZ / 4);
            assertThat(StatUtils.variance(after.channel(6 + 2 * side)))
                    .isGreaterThan(10 * StatUtils.variance(before.channel(6 + 2 * side)))
                    .isGreaterThan(10 * StatUtils.variance(after.channel(8 - 2 * side)));
            assertThat(StatUtils.mean(after.channel(1 - side)))
                    .isLessThan(StatUtils.mean(before.channel(1 - side)) - 2);
        }
        assertThat(following(take, BY_TURNS, 7).values())
                .containsExactly(following(take, BY_TURNS, 100).values(), within(1e-3));
    }

    @Test
    void theAmplifiersFaultsReachTheScalp() {
        Block signal = take("head.backgroundUv=15", "faults.dead=[2]", "noise.mains.amplitudeUv=20")
                .signal()
                .readAll();
        assertThat(Rig.rms(signal.channel(C4))).isLessThan(0.1 * Rig.rms(signal.channel(C3)));
        assertThat(Spectrum.of(signal.channel(C3), RATE_HZ, 1024).power(49, 51)).isGreaterThan(20);
    }

    @Test
    void aSlipNeedsForearmsAndIsMarkedOnTheirChannels() throws IOException {
        String slip = "shift={channels: 2, slip: {aroundMm: 1, atS: 1}}";
        assertThatThrownBy(() -> take(slip)).hasMessageContainingAll("--set shift=", "set head.forearms to both");
        HeadRecordingPlan plan = take(slip, "head.forearms=both", "task={repetitions: 1, holdS: 1, restS: 0.5}")
                .ofHead()
                .orElseThrow();
        assertThat(plan.faults()).containsExactly(new Segment("slip", 1, 1.5));
        JsonNode truth = plan.record(Source::readAll);
        assertThat(truth.get("faults").get(0).get("channels")).hasToString("[8,10]");
        assertThat(truth.get("trials").findValuesAsText("label")).containsExactlyInAnyOrder("rest", "left", "right");
    }

    /** The hand starts at 0 s, stops at 4 s and starts again at 8 s. */
    @Test
    void aHandThatStartsOrStopsJoltsTheCapInAClosedLoop() {
        Block signal = take("faults.motion={amplitudeUv: 100, perMin: 0}")
                .closedLoop(BY_TURNS, 12, 3)
                .readAll();
        for (int second = 0; second < 12; second++) {
            double spread = StatUtils.variance(
                    signal.slice(second * RATE_HZ, (second + 1) * RATE_HZ).channel(CZ));
            assertThat(spread > 0.01).as("second " + second).isEqualTo(second % 4 == 0);
        }
    }

    @Test
    void namesAWrongKey() {
        assertThatThrownBy(() -> take("head.sites=[C33]")).hasMessageContainingAll("sites", "C3");
        assertThatThrownBy(() -> take("task.labels=[left, up]")).hasMessageContaining("may hold only left and right");
    }
}
