package myobench.scenarios.twins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.scenarios.data.Role;
import myobench.signals.Draws;
import myobench.signals.Seed;
import org.junit.jupiter.api.Test;

/** What is measured of a person, before anything is fitted. */
class SessionsTest {
    private final Draws draws = new Seed(1).draws();

    @Test
    void whiteNoiseInEightBitsIsTakenForABandThatAliases() {
        DeviceTraits device = new KnownPerson(200, 2)
                .trial("fist", null, (i, c) -> Math.rint(20 * draws.normal()))
                .measured()
                .device();
        assertThat(device.bits()).isEqualTo(8);
        assertThat(device.fullScale()).isEqualTo(128);
        assertThat(device.aliases()).isTrue();
    }

    @Test
    void aSpectrumThatEndsBelowHalfTheRateIsNot() {
        DeviceTraits device = new KnownPerson(200, 2)
                .trial("fist", null, (i, c) -> 20 * Math.sin(i) + draws.normal())
                .measured()
                .device();
        assertThat(device.aliases()).isFalse();
    }

    @Test
    void spikesAreCountedApartAtRestAndLeftOutOfTheLevels() {
        Sessions person = new KnownPerson(1000, 1)
                .trial("rest", null, (i, c) -> draws.normal())
                .trial("fist", null, (i, c) -> i % 500 == 400 ? 900 : 10 * draws.normal())
                .measured();
        assertThat(person.device().spikesPerMinInGestures()).isCloseTo(3 * 60 / KnownPerson.TRIAL_S, within(1e-9));
        assertThat(person.device().spikesPerMinAtRest()).isZero();
        assertThat(person.device().spikeHeight()).isCloseTo(900, withinPercentage(1));
        // A level is that of a difference of two samples.
        assertThat(Math.exp(person.trials(false).toList().get(0).levels()[0]))
                .isCloseTo(10 * Math.sqrt(2), withinPercentage(6));
    }

    @Test
    void humIsFoundInEachRole() {
        KnownPerson person = new KnownPerson(1000, 1);
        for (Role role : List.of(Role.TRAIN, Role.TEST)) {
            double peak = role == Role.TRAIN ? 10 : 30;
            person.trial("fist", role, (i, c) -> peak * Math.sin(2 * Math.PI * 0.05 * i) + draws.normal());
        }
        Hum hum = person.measured().device().hum();
        assertThat(hum.frequencyHz()).isEqualTo(50);
        assertThat(hum.powers(false).get(0)[0]).isCloseTo(10 * 10 / 2.0, withinPercentage(5));
        assertThat(hum.powers(true).get(0)[0]).isCloseTo(30 * 30 / 2.0, withinPercentage(5));
    }

    @Test
    void aGainThatChangesBetweenRepetitionsIsCommonToAllChannels() {
        KnownPerson person = new KnownPerson(1000, 4);
        for (double logGain : new double[] {-0.3, 0, 0.3}) {
            person.trial("fist", null, (i, c) -> Math.exp(logGain) * draws.normal());
        }
        Variance repetitions = Dynamics.of(person.measured()).repetitions();
        assertThat(Math.sqrt(repetitions.common())).isCloseTo(0.3, within(0.03));
        assertThat(Math.sqrt(repetitions.spatial())).isLessThan(0.04);
    }

    @Test
    void aBurstIsBriefAndAHoldIsNot() {
        for (int lasting : new int[] {600, 1500}) {
            Sessions person = new KnownPerson(1000, 1)
                    .trial("snap", null, (i, c) -> (i < lasting ? 20 : 1) * draws.normal())
                    .measured();
            assertThat(Dynamics.of(person).brief()).isEqualTo(lasting == 600);
        }
    }

    @Test
    void shuffledChannelsAreOrderedAroundTheLimbAndAReversedLeadIsFound() {
        int[] places = {0, 3, 1, 5, 2, 4};
        KnownPerson person = new KnownPerson(200, places.length);
        for (int muscle = 0; muscle < places.length; muscle++) {
            int centre = muscle;
            double[] source =
                    IntStream.range(0, 300).mapToDouble(i -> draws.normal()).toArray();
            person.trial(
                    "g" + muscle,
                    null,
                    (i, c) -> (c == 2 ? -1 : 1)
                            * Math.exp(Math.cos(2 * Math.PI * (places[c] - centre) / places.length))
                            * (source[i] + draws.normal()));
        }
        Ring ring = Ring.of(person.measured(), false);
        assertThat(IntStream.of(ring.order()).map(c -> places[c]).boxed().toList())
                .isIn(List.of(0, 1, 2, 3, 4, 5), List.of(0, 5, 4, 3, 2, 1));
        assertThat(ring.signs()).containsExactly(1, 1, -1, 1, 1, 1);
    }

    @Test
    void whatNoTwinCouldMatchIsRefusedAtItsRow() {
        assertThatThrownBy(new KnownPerson(200, 1).trial("rest", null, (i, c) -> draws.normal())::measured)
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("row 1: this person has no gesture to fit");
        assertThatThrownBy(new KnownPerson(200, 1).trial("fist", null, (i, c) -> 7)::measured)
                .hasMessageContaining("no gesture to fit");
        assertThatThrownBy(new KnownPerson(50, 1).trial("fist", null, (i, c) -> draws.normal())::measured)
                .hasMessageContaining("a twin takes 100 to 50000 Hz");
    }
}
