package myobench.scenarios.questions;

import static myobench.scenarios.data.Role.TEST;
import static myobench.scenarios.data.Role.TRAIN;
import static myobench.scenarios.questions.SyntheticPerson.ask;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import myobench.scenarios.data.Role;
import myobench.scenarios.realism.Comparison;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import org.junit.jupiter.api.Test;

/** Sets whose answers are known in closed form. */
class DesignAnswersTest {
    /** Gesture a is loud on one channel and b on another. */
    private static SyntheticPerson twoGestures(String subject, int channels, int a, int b) {
        SyntheticPerson person = new SyntheticPerson(subject, 400, channels);
        for (Role role : List.of(TRAIN, TRAIN, TRAIN, TEST)) {
            person.loud("a", role, a).loud("b", role, b);
        }
        return person;
    }

    private static double mean(DesignAnswers answers, Question question) {
        return answers.accuracy(question).orElseThrow().mean();
    }

    @Test
    void aTurnPutsEachGestureOnTheNextChannel() {
        // Turned, each gesture looks like the next. Only the last trial, which lay one channel behind, is right.
        SyntheticPerson person = new SyntheticPerson("1", 400, 3).lasting(6);
        person.loud("a", TRAIN, 0).loud("b", TRAIN, 1).loud("c", TRAIN, 2);
        person.loud("a", TEST, 0).loud("b", TEST, 1).loud("c", TEST, 2).loud("b", TEST, 0);
        DesignAnswers answers = ask(person);
        assertThat(mean(answers, Question.AS_RECORDED)).isEqualTo(0.75);
        assertThat(mean(answers, Question.TURNED)).isEqualTo(0.25);
    }

    @Test
    void fewerChannelsSeeOnlyWhatLiesUnderThem() {
        // Only one channel is alive. Where it is dropped, every window gets one answer, which is right for half.
        for (int live : new int[] {2, 3}) {
            SyntheticPerson person = new SyntheticPerson("1", 400, 8);
            for (Role role : List.of(TRAIN, TEST)) {
                person.trial("a", role, c -> c == live ? 1 : 0).trial("b", role, c -> c == live ? 20 : 0);
            }
            DesignAnswers answers = ask(person);
            assertThat(mean(answers, Question.LOG_COVARIANCE)).isEqualTo(1);
            assertThat(mean(answers, Question.HALF_THE_CHANNELS)).isEqualTo(live == 2 ? 1 : 0.5);
            assertThat(mean(answers, Question.THREE_CHANNELS)).isEqualTo(live == 3 ? 1 : 0.5);
        }
    }

    @Test
    void withoutRolesTheFirstHalfOfEachLabelTrains() {
        // Of five trials three train. The last has the other's pattern, so half of the test is wrong.
        SyntheticPerson person = new SyntheticPerson("1", 400, 2);
        IntStream.of(0, 0, 0, 0, 1).forEach(channel -> person.loud("a", null, channel));
        IntStream.of(1, 1, 1, 1, 0).forEach(channel -> person.loud("b", null, channel));
        DesignAnswers answers = ask(person);
        assertThat(mean(answers, Question.AS_RECORDED)).isEqualTo(0.5);
        assertThat(answers.notes())
                .contains("Without both train and test roles, the first half of each label's trials trains.");
    }

    @Test
    void oneRepetitionKnowsOnlyTheFirstTrial() {
        SyntheticPerson person = new SyntheticPerson("1", 400, 2);
        IntStream.of(1, 0, 0, 0, 0).forEach(c -> person.loud("a", TRAIN, c).loud("b", TRAIN, 1 - c));
        DesignAnswers answers = ask(person.loud("a", TEST, 0).loud("b", TEST, 1));
        assertThat(mean(answers, Question.MAV_ALONE)).isEqualTo(1);
        assertThat(mean(answers, Question.ONE_REPETITION)).isZero();
    }

    @Test
    void opposedPeopleFailEachOthersModelAndSetTheDistance() {
        DesignAnswers alike = ask(twoGestures("1", 2, 0, 1), twoGestures("2", 2, 0, 1));
        DesignAnswers opposed = ask(twoGestures("1", 2, 0, 1), twoGestures("2", 2, 1, 0));
        assertThat(alike.accuracy(Question.OTHER_PEOPLE)).contains(new DesignAnswers.Accuracy(1, 0, 2));
        assertThat(opposed.accuracy(Question.OTHER_PEOPLE)).contains(new DesignAnswers.Accuracy(0, 0, 2));
        // Two channels leave ten questions. ZC and SSC cannot see a size, so that one differs by chance.
        double chance = alike.pointsApart(opposed, Question.ZC_AND_SSC_ALONE).orElseThrow();
        DesignAnswers.Distance distance = alike.distanceTo(opposed).orElseThrow();
        assertThat(distance.worst()).isEqualTo(Question.OTHER_PEOPLE);
        assertThat(distance.worstPoints()).isEqualTo(100);
        assertThat(distance.questions()).isEqualTo(10);
        assertThat(distance.meanPoints()).isCloseTo((100 + chance) / 10, within(0.5));
    }

    @Test
    void sinesGiveTheirKnownLevels() {
        SyntheticPerson person = new SyntheticPerson("1", 1000, 2).at(100);
        person.trial("rest", TRAIN, c -> 1).trial("soft", TRAIN, c -> c == 0 ? 2 : 8);
        person.at(250).trial("rest", TEST, c -> Math.E).trial("hard", TEST, c -> 12);
        DesignAnswers answers = ask(person);
        assertThat(answers.level(Level.GESTURE_RANGE).orElseThrow()).isCloseTo(3, within(1e-6));
        assertThat(answers.level(Level.REST_SPREAD).orElseThrow()).isCloseTo(0.5, within(1e-6));
        assertThat(answers.level(Level.REST_WHITENESS).orElseThrow())
                .isCloseTo(1 - Math.cos(2 * Math.PI / 10), within(1e-3));
    }

    @Test
    void aWholeComparisonOpensEachRecordingOnce() {
        SyntheticPerson[] people = {twoGestures("1", 2, 0, 1), twoGestures("2", 2, 0, 1), twoGestures("3", 2, 0, 1)};
        Comparison.of(
                SyntheticPerson.dataset(people[0], people[1]),
                SyntheticPerson.dataset(people[2]),
                new Workers(2, Progress.NONE));
        assertThat(people).extracting(person -> person.opened.get()).containsOnly(1);
    }

    @Test
    void aModelComesFromTheNextNineAndOnlyAFewPeopleAreKept() {
        Person usual = Person.read(twoGestures("1", 2, 0, 1).rows, (row, trial, layout) -> {});
        Person wider = Person.read(twoGestures("2", 3, 0, 1).rows, (row, trial, layout) -> {});
        OtherPeople others = new OtherPeople(60);
        for (int place = 0; place < 60; place++) {
            others.add(place, List.of(4, 14, 55).contains(place) ? wider : usual);
            // The first nine wait for the last, and the latest nine for the next.
            assertThat(others.kept()).isLessThanOrEqualTo(18);
        }
        assertThat(others.kept()).isZero();
        assertThat(others.answer(55).value()).as("4 is the ninth after 55").isEqualTo(1);
        assertThat(others.answer(4).isLeftOut()).as("14 is the tenth after 4").isTrue();
    }
}
