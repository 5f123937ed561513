package myobench.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Seed;
import myobench.simulator.intent.Habits;
import myobench.simulator.intent.RestingTone;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

/** Each cause of the differences between people and between recordings has the size that its key states. */
class PopulationTest {
    private static final String RING = "electrodes={layout: ring, spacingMm: 16}";
    private static final String SMALL = "muscles={biceps: {units: 1}, brachialis: {units: 1}, triceps: {units: 1}}";

    /** The standard deviation of something over 300 subjects; its own error is 4 %. */
    private static double spread(ToDoubleFunction<Subject> figure, String... settings) {
        Setup setup = Rig.setup(settings);
        return deviation(IntStream.range(0, 300)
                .mapToDouble(seed -> figure.applyAsDouble(new Subject(setup, new Seed(seed), new Store(4, false)))));
    }

    private static double deviation(DoubleStream values) {
        return Math.sqrt(StatUtils.variance(values.toArray()));
    }

    private static CleanRecording recording(Subject subject, int day, String name) {
        return subject.take(subject.reference().onDay(day), name).cleanRecording();
    }

    private static double aroundMm(Subject subject, String name) {
        CleanRecording recording = recording(subject, 1, name);
        return Math.toRadians(recording.montage(0).leads().get(0).plus().angleDeg())
                * recording.anatomy().tissue().radiusMm();
    }

    @Test
    void peopleWearABandInTheirOwnWayAndKeepToIt() {
        String[] worn = {RING, SMALL, "electrodes.placement={aroundMm: 12, channelMm: 5}"};
        assertThat(spread(subject -> aroundMm(subject, "a"), worn)).isCloseTo(13, withinPercentage(12));
        assertThat(spread(subject -> aroundMm(subject, "a") - aroundMm(subject, "b"), worn))
                .isZero();
    }

    @Test
    void contactsDifferInGainAndDriftBetweenRecordings() {
        String[] uneven = {SMALL, "electrodes.contact={gainSpread: 0.3, gainDrift: 0.1}"};
        assertThat(spread(subject -> Math.log(recording(subject, 1, "a").gains()[0]), uneven))
                .isCloseTo(Math.hypot(0.3, 0.1), withinPercentage(12));
        assertThat(spread(
                        subject -> Math.log(recording(subject, 1, "a").gains()[0]
                                / recording(subject, 1, "b").gains()[0]),
                        uneven))
                .isCloseTo(0.1 * Math.sqrt(2), withinPercentage(12));
    }

    @Test
    void aContactsGainScalesTheMusclesButNotTheNoise() {
        String gains = "electrodes.contact.gains=[1, 1, -2, 1, 1, 1, 1, 1]";
        double[] usual = Rig.take().clean().readAll().channel(2);
        assertThat(Rig.take(gains).clean().readAll().channel(2))
                .containsExactly(Arrays.stream(usual).map(value -> -2 * value).toArray(), within(1e-9));
        assertThat(Rig.added(gains, "noise.snrDb=10").channel(2))
                .containsExactly(Rig.added("noise.snrDb=10").channel(2), within(1e-3));
    }

    /** Hum that leaks in through a mismatch follows the impedance, and a contact's own noise follows its root. */
    @Test
    void aPoorContactHasMoreHumAndMoreNoise() {
        String uneven = "electrodes.contact.impedanceSpread=0.8";
        String hum = "noise.mains.amplitudeUv=10";
        String cmrr = "amplifier.cmrrDb=200";
        double[] hums = ratios(Rig.added(hum, cmrr, uneven), Rig.added(hum, cmrr));
        double[] noises = ratios(Rig.added("noise.electrodeUv=5", uneven), Rig.added("noise.electrodeUv=5"));
        assertThat(StatUtils.max(hums) / StatUtils.min(hums)).isGreaterThan(3);
        assertThat(Rig.rms(hums)).isCloseTo(1, within(0.001));
        assertThat(noises).containsExactly(Arrays.stream(hums).map(Math::sqrt).toArray(), within(0.001));
    }

    private static double[] ratios(Block one, Block other) {
        return IntStream.range(0, one.channels())
                .mapToDouble(c -> Rig.rms(one.channel(c)) / Rig.rms(other.channel(c)))
                .toArray();
    }

    /** A hundred are expected, with a standard deviation of ten. */
    @Test
    void spikesComeAtTheirRateAndAreInTheTruth() {
        String[] spiking = {"noise.spikes={perMin: 3000, amplitudeUv: 300}"};
        RecordingPlan take = Rig.take(spiking);
        Block added = Rig.added(spiking);
        List<Long> marked = take.marks(take.frontEnd()).stream()
                .filter(mark -> mark.kind().equals("spike"))
                .map(mark -> Math.round(2000 * mark.startS()))
                .toList();
        assertThat(marked).hasSizeBetween(70, 130);
        double[] heights = marked.stream()
                .mapToDouble(sample -> IntStream.range(0, 8)
                        .mapToDouble(c -> Math.abs(added.get(sample.intValue(), c)))
                        .max()
                        .orElseThrow())
                .toArray();
        assertThat(StatUtils.percentile(heights, 50)).isCloseTo(300, withinPercentage(20));
    }

    /** Two muscles each vary by the key, so the logarithm of their ratio varies by that times the root of two. */
    @Test
    void strategiesDifferBetweenPeopleAndDriftWithinAndBetweenDays() {
        String[] varied = {
            SMALL,
            "gestures.biceps-alone.muscles.triceps=0.5",
            "behaviour={subjectSpread: 0.4, daySpread: 0.2, sessionSpread: 0.1}"
        };
        assertThat(spread(subject -> balance(subject, 1, "a"), varied))
                .isCloseTo(Math.sqrt(2) * Math.hypot(0.4, 0.1), withinPercentage(12));
        assertThat(spread(subject -> balance(subject, 1, "a") - balance(subject, 1, "b"), varied))
                .isCloseTo(2 * 0.1, withinPercentage(12));
        assertThat(spread(subject -> balance(subject, 1, "a") - balance(subject, 2, "a"), varied))
                .isCloseTo(2 * Math.hypot(0.2, 0.1), withinPercentage(12));
    }

    private static double balance(Subject subject, int day, String name) {
        Habits habits = recording(subject, day, name).habits();
        double[] held = habits.pattern("biceps-alone").held();
        return Math.log(
                held[habits.muscles().indexOf("biceps")] / held[habits.muscles().indexOf("triceps")]);
    }

    /** 3000 s hold about 250 independent values. */
    @Test
    void restingMusclesWanderAboutTheirTone() {
        RestingTone tone = Rig.take("behaviour={restingTone: 0.02, rest: {spread: 0.3, muscleSpread: 0.4}}")
                .cleanRecording()
                .restingTone();
        assertThat(deviation(
                        DoubleStream.generate(() -> Math.log(tone.next()[0])).limit(300_000)))
                .isCloseTo(0.5, withinPercentage(12));
    }
}
