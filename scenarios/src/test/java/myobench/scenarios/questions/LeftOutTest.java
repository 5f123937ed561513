package myobench.scenarios.questions;

import static myobench.scenarios.data.Role.TEST;
import static myobench.scenarios.data.Role.TRAIN;
import static myobench.scenarios.questions.Question.HALF_THE_CHANNELS;
import static myobench.scenarios.questions.Question.LOG_COVARIANCE;
import static myobench.scenarios.questions.Question.LOW_RATE;
import static myobench.scenarios.questions.Question.MAV_ALONE;
import static myobench.scenarios.questions.Question.OTHER_PEOPLE;
import static myobench.scenarios.questions.Question.SHORT_WINDOW;
import static myobench.scenarios.questions.Question.THREE_CHANNELS;
import static myobench.scenarios.questions.Question.TURNED;
import static myobench.scenarios.questions.SyntheticPerson.ask;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What cannot be asked is left out, with a reason, and the rest is still answered. */
class LeftOutTest {
    private static SyntheticPerson person(double rateHz, int channels) {
        return new SyntheticPerson(channels + " at " + rateHz, rateHz, channels);
    }

    private static List<Question> leftOut(DesignAnswers answers) {
        return Stream.of(Question.values())
                .filter(question -> answers.accuracy(question).isEmpty())
                .toList();
    }

    @Test
    void lowRatesAndFewChannelsLoseTheirQuestions() {
        assertThat(leftOut(ask(person(243.7, 3).ordinary()))).containsExactly(OTHER_PEOPLE);
        assertThat(ask(person(200, 2).ordinary()).notes())
                .containsExactly(
                        "Left out, as there are fewer than 3 channels: 3 channels.",
                        "Left out, as the rate is not above 200 Hz: 200 Hz.",
                        "Left out, as there is only one person: other people's model.");
        assertThat(leftOut(ask(person(40, 1).ordinary())))
                .containsExactly(HALF_THE_CHANNELS, THREE_CHANNELS, LOW_RATE, SHORT_WINDOW, TURNED, OTHER_PEOPLE);
        assertThat(leftOut(ask(person(1, 3).ordinary(), person(2, 3).ordinary())))
                .containsExactly(Question.values());
    }

    @Test
    void manyChannelsLoseTheQuestionsWithTooManyFeatures() {
        assertThat(leftOut(ask(person(100, 33).ordinary()))).containsExactly(LOW_RATE, LOG_COVARIANCE, OTHER_PEOPLE);
        DesignAnswers grid = ask(person(100, 600).lasting(1).ordinary());
        assertThat(leftOut(grid)).hasSize(10).doesNotContain(THREE_CHANNELS);
        assertThat(grid.notes()).anyMatch(note -> note.contains("more than 528 features"));
    }

    @Test
    void aPersonWithALayoutOfTheirOwnHasNoOtherPeople() {
        assertThat(leftOut(ask(person(400, 3).ordinary(), person(500, 3).ordinary())))
                .containsExactly(OTHER_PEOPLE);
        DesignAnswers three = ask(
                person(400, 3).ordinary(), person(400, 4).ordinary(), new SyntheticPerson("twin", 400, 3).ordinary());
        assertThat(three.accuracy(OTHER_PEOPLE)).contains(new DesignAnswers.Accuracy(1, 0, 2));
        assertThat(three.notes()).singleElement().asString().endsWith("other people's model (1 of 3 people).");
    }

    @Test
    void aDayWithAnotherLayoutIsNotUsed() {
        DesignAnswers answers = ask(
                new SyntheticPerson("1", 400, 3).on("Monday").ordinary(),
                new SyntheticPerson("1", 400, 5).on("Friday").ordinary());
        assertThat(answers.accuracy(MAV_ALONE)).contains(new DesignAnswers.Accuracy(1, 0, 1));
        assertThat(answers.notes().get(0)).startsWith("Days with another rate or number of channels");
    }

    @Test
    void shortTrialsAnswerNothing() {
        DesignAnswers brief = ask(person(400, 3).lasting(0.7).ordinary());
        assertThat(brief.notes())
                .contains("Trials of 0.7 s or less are not used.", "Left out, as no trial is usable: every accuracy.");
        assertThat(brief.distanceTo(ask(person(400, 3).ordinary()))).isEmpty();
    }

    @Test
    void tooFewLabelsOrTrialsAnswerNothing() {
        assertThat(ask(person(400, 3).loud("a", TRAIN, 0).loud("a", TEST, 0)).notes())
                .containsExactly(
                        "Left out, as there is only one label to train on: every accuracy.",
                        "Left out, as fewer than two gestures have a usable trial: strongest over weakest gesture.",
                        "Left out, as there is no usable rest trial: spread of log RMS between rests;"
                                + " whiteness of rest (white is 1).");
        assertThat(ask(person(400, 3).loud("a", null, 0).trial("rest", null, c -> 0))
                        .notes())
                .contains(
                        "Left out, as no label has a second trial to test on: every accuracy.",
                        "Left out, as there is only one rest trial: spread of log RMS between rests.",
                        "Left out, as the first rest trial is flat: whiteness of rest (white is 1).");
        assertThat(leftOut(ask(
                        person(400, 3).loud("a", TRAIN, 0).loud("b", TRAIN, 1).loud("c", TEST, 2))))
                .containsExactly(Question.values());
    }

    @Test
    void aCovarianceThatUnderflowsStillHasItsEigenvalues() {
        double[][] tiny = {{2e-318, 1e-318, 1e-318}, {1e-318, 2e-318, 1e-318}, {1e-318, 1e-318, 2e-318}};
        assertThat(Covariances.decompose(tiny).values())
                .containsExactly(new double[] {4e-318, 1e-318, 1e-318}, within(1e-321));
    }

    @Test
    void samplesThatWouldOverflowAreNotUsed() {
        DesignAnswers answers = ask(person(400, 3).ordinary().trial("hard", TRAIN, c -> 1e200));
        assertThat(answers.accuracy(LOG_COVARIANCE)).isPresent();
        assertThat(answers.notes()).contains("Trials with samples too large to compute with are not used.");
    }
}
