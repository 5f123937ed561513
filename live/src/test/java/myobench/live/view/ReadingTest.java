package myobench.live.view;

import static myobench.live.Signals.chunk;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import myobench.live.feed.Range;
import myobench.live.view.Reading.Trouble;
import myobench.signals.Draws;
import myobench.signals.Layout;
import myobench.signals.Seed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
    private static final Optional<Range> TEN_BITS = Optional.of(new Range(0, 1023, 1));

    private final Draws draws = new Seed(5).draws();

    private static Reading read(double rateHz, Optional<Range> range, IntToDoubleFunction value) {
        History history = new History(new Layout(rateHz, 1));
        history.append(chunk(0, (int) (3 * rateHz), false, value));
        return Reading.of(history, 0, history.end(), range);
    }

    private static Reading read(IntToDoubleFunction value) {
        return read(1000, Optional.empty(), value);
    }

    private static double sine(double cyclesPerSample, int n) {
        return Math.sin(2 * Math.PI * cyclesPerSample * n);
    }

    @Test
    void aSineOnAnOffsetHasItsClosedForms() {
        Reading reading = read(n -> 40_000 + 100 * sine(0.125, n));
        assertThat(reading.offset()).isCloseTo(40_000, withinPercentage(0.001));
        assertThat(reading.rms()).isCloseTo(100 / Math.sqrt(2), withinPercentage(0.1));
        assertThat(reading.level()).isCloseTo(100 / Math.sqrt(2), withinPercentage(1));
        assertThat(reading.peakToPeak()).isCloseTo(200, withinPercentage(0.01));
        assertThat(reading.troubles()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"125,50", "200,60", "250,50", "1000,60", "2048,50.3", "10050,59.8", "48000,50"})
    void humIsFoundAndMeasuredAtAnyRate(double rateHz, double mainsHz) {
        Reading reading = read(rateHz, Optional.empty(), n -> 5 * draws.normal() + 30 * sine(mainsHz / rateHz, n));
        assertThat(reading.troubles()).containsExactly(Trouble.HUM);
        assertThat(reading.hum().orElseThrow().frequencyHz()).isEqualTo(Math.round(mainsHz));
        assertThat(reading.hum().orElseThrow().rms()).isCloseTo(30 / Math.sqrt(2), withinPercentage(6));
    }

    @Test
    void faintHumIsMeasuredButNoTrouble() {
        Reading reading = read(4000, Optional.empty(), n -> 10 * draws.normal() + 5 * sine(50 / 4000.0, n));
        assertThat(reading.hum()).isPresent();
        assertThat(reading.troubles()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 100, 125, 200, 1000})
    void noiseIsNeverInTroubleHoweverCoarseItsCounts(double rateHz) {
        for (int run = 0; run < 100; run++) {
            double size = 1 + run % 20;
            assertThat(read(rateHz, Optional.empty(), n -> Math.rint(size * draws.normal()))
                            .troubles())
                    .isEmpty();
        }
    }

    @Test
    void aChannelIsFlatWithinOneCountUnlessItLiesOnTheRail() {
        assertThat(read(n -> 3.7).troubles()).containsExactly(Trouble.FLAT);
        assertThat(read(1000, TEN_BITS, n -> 512 + n % 2).troubles()).containsExactly(Trouble.FLAT);
        assertThat(read(1000, TEN_BITS, n -> 512 + n % 3).troubles()).isEmpty();
        assertThat(read(1000, TEN_BITS, n -> 1023).troubles()).containsExactly(Trouble.CLIPPING);
    }

    @Test
    void oneSampleOnAKnownLimitIsClipping() {
        assertThat(read(1000, TEN_BITS, n -> n == 2900 ? 0 : 500 + n % 7).troubles())
                .containsExactly(Trouble.CLIPPING);
        assertThat(read(1000, TEN_BITS, n -> n == 2900 ? 1 : 500 + n % 7).troubles())
                .isEmpty();
    }

    @Test
    void anUnknownLimitShowsAsAPileOfEqualValues() {
        assertThat(read(n -> Math.min(200, 100 * draws.normal())).troubles()).containsExactly(Trouble.CLIPPING);
        assertThat(read(n -> Math.max(-90, Math.rint(100 * sine(0.0213, n)))).troubles())
                .containsExactly(Trouble.CLIPPING);
        for (double size = 20; size < 21; size += 0.1) {
            double amplitude = size;
            assertThat(read(n -> Math.rint(amplitude * sine(0.001, n))).troubles())
                    .isEmpty();
        }
        assertThat(read(n -> n % 500 < 20 ? 1 : 0).troubles()).isEmpty();
    }

    @Test
    void heldSamplesAreLossesAndNothingElse() {
        History history = new History(new Layout(1000, 1));
        history.append(chunk(0, 1000, false, n -> draws.normal()));
        history.append(chunk(0, 1000, true, n -> 9));
        assertThat(Reading.of(history, 0, history.end(), Optional.empty()).troubles())
                .containsExactly(Trouble.LOSSES);
        history.append(chunk(0, 3000, false, n -> draws.normal()));
        assertThat(Reading.of(history, 0, history.end(), Optional.empty()).troubles())
                .isEmpty();
        assertThat(history.lostSamples()).isEqualTo(1000);
    }
}
