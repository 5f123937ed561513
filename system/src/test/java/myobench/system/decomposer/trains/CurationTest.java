package myobench.system.decomposer.trains;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.system.math.Interleaved;
import org.junit.jupiter.api.Test;

/** Known units in white noise of variance one, handed over as trains that are wrong in one way each. */
class CurationTest {
    private static final double RATE_HZ = 2000;
    private static final int SAMPLES = 60_000;
    private static final int LENGTH = 60;

    private final Random random = new Random(1);
    private final Interleaved signal = Interleaved.of(
            DoubleStream.generate(random::nextGaussian).limit(SAMPLES).toArray());

    @Test
    void noiseAnEchoAndATrainOfFewFiringsAreDropped() {
        Train unit = placed(rhythm(200), 3);
        Train small = placed(rhythm(170), 6);
        Train few = placed(part(rhythm(310), i -> i < 14), 4);
        // Every third firing has a late wave, which is strong but no unit of its own.
        Train echo = placed(part(unit, i -> i % 3 == 0).shifted(45 * Train.TICKS_PER_SAMPLE), 2);
        Mixture mixture = fitted(echo, unit, rhythm(230), small, few);
        new Curation(mixture, RATE_HZ).prune();
        assertThat(mixture.trains()).map(Train::ticks).containsExactly(unit.ticks(), small.ticks());
    }

    @Test
    void twoHalvesOfAUnitAreJoinedAtTheirLag() {
        Train unit = placed(rhythm(200), 3);
        Train other = placed(rhythm(170), 8);
        Mixture mixture = fitted(part(unit, i -> i % 2 == 0).shifted(8), other, part(unit, i -> i % 2 == 1));
        new Curation(mixture, RATE_HZ).merge();
        assertThat(mixture.trains()).map(Train::ticks).containsExactly(other.ticks(), unit.ticks());
    }

    @Test
    void unitsOfOneShapeThatFireIndependentlyStayApart() {
        Mixture mixture = fitted(placed(rhythm(200), 3), placed(rhythm(170), 3));
        new Curation(mixture, RATE_HZ).merge();
        assertThat(mixture.size()).isEqualTo(2);
    }

    @Test
    void aUnitThatStartsWhenAnotherStopsIsJoinedToItOnlyIfTheyAreAlike() {
        Train early = placed(part(rhythm(200), i -> i < 90), 3);
        Train middle = placed(part(rhythm(200), i -> i > 100 && i < 190), 3);
        Train late = placed(part(rhythm(200), i -> i > 200), 4.5);
        Mixture mixture = fitted(late, early, middle);
        new Curation(mixture, RATE_HZ).merge();
        assertThat(mixture.trains())
                .map(Train::ticks)
                .containsExactly(late.ticks(), early.with(middle).ticks());
    }

    @Test
    void aTemplateThatHasDriftedFromOneUnitToAnotherIsCutWhereItDid() {
        Train early = placed(part(rhythm(200), i -> i < 120), 3);
        Train late = placed(part(rhythm(200), i -> i > 121), 3.6);
        Train steady = placed(rhythm(170), 8);
        List<Track> tracks = List.of(new Track(early.with(late), 3, Track.NEW), new Track(steady, 3, Track.NEW));
        Mixture mixture = Mixture.fit(signal, LENGTH, tracks, 10);
        new Curation(mixture, RATE_HZ).split();
        assertThat(mixture.trains()).map(Train::ticks).containsExactly(steady.ticks(), early.ticks(), late.ticks());
    }

    @Test
    void aBlendOfTwoUnitsIsParted() {
        Train whole = placed(rhythm(260), 10);
        Train one = placed(rhythm(400), 2);
        Train other = placed(rhythm(470), 4);
        Mixture mixture = fitted(one.with(other), whole);
        new Curation(mixture, RATE_HZ).split();
        assertThat(mixture.size()).isEqualTo(3);
        assertThat(mixture.train(0).ticks()).isEqualTo(whole.ticks());
        for (Train unit : List.of(one, other)) {
            assertThat(mixture.trains())
                    .anyMatch(found ->
                            found.size() + unit.size() > 1.8 * found.with(unit).size());
        }
    }

    /** Intervals that scatter by a tenth around {@code interval} samples. */
    private Train rhythm(int interval) {
        return Train.at(DoubleStream.iterate(
                interval, at -> at < SAMPLES - 2 * LENGTH, at -> at + interval * (1 + 0.1 * random.nextGaussian())));
    }

    private static Train part(Train train, IntPredicate kept) {
        return Train.of(IntStream.range(0, train.size()).filter(kept).map(i -> train.ticks()[i]));
    }

    private Train placed(Train train, double width) {
        Firings.at(train.samples()).place(signal, PursuitTest.pulse(width), 0.5);
        return train;
    }

    private Mixture fitted(Train... trains) {
        return Mixture.fit(signal, LENGTH, Stream.of(trains).map(Track::of).toList(), 10);
    }
}
