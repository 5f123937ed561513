package myobench.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeopleTest {
    private static final String TWO = """
            task: {effort: 0.3}
            body: {fatMm: 3}
            test: {task: {repetitions: 2}}
            people:
              ann: {body: {fatMm: 5, seed: 7}, test: {task: {effort: 0.6}}}
              bob: {task: {effort: 0.4}}
            newPeople: {body: {seed: null, skinMm: 2}}
            """;

    private static Scenario read(String yaml, String... settings) {
        return Scenario.of("team.yaml", Documents.parse("team.yaml", yaml), PluginRegistry.NONE, List.of(settings));
    }

    private static <T> List<T> each(Scenario scenario, Function<Person, T> key) {
        return IntStream.rangeClosed(1, scenario.heading().subjects())
                .mapToObj(scenario.people()::subject)
                .map(key)
                .toList();
    }

    @Test
    void eachPersonsKeysLieOverTheCommonOnes() {
        Scenario scenario = read(TWO);
        assertThat(each(scenario, person -> person.train().body().fatMm())).containsExactly(5.0, 3.0);
        assertThat(each(scenario, person -> person.train().task().effort())).containsExactly(0.3, 0.4);
        assertThat(each(scenario, person -> person.test().task().effort())).containsExactly(0.6, 0.4);
        assertThat(each(scenario, person -> person.test().task().repetitions())).containsExactly(2, 2);
    }

    @Test
    void furtherSubjectsAreThePeopleInTurnUnderTheKeysOfNewPeople() {
        Scenario five = read(TWO, "subjects=5");
        assertThat(each(five, person -> person.train().body().fatMm())).containsExactly(5.0, 3.0, 5.0, 3.0, 5.0);
        assertThat(each(five, person -> person.train().body().skinMm())).containsExactly(1.0, 1.0, 2.0, 2.0, 2.0);
        assertThat(each(five, person -> person.train().body().seed())).containsExactly(7, null, null, null, null);
        assertThat(each(read(TWO, "subjects=1"), person -> person.train().body().fatMm()))
                .containsExactly(5.0);
    }

    @Test
    void aSettingHoldsForEveryoneUnlessItNamesAPerson() {
        assertThat(each(
                        read(TWO, "subjects=3", "body.fatMm=4", "body.skinMm=3"),
                        person -> person.train().body()))
                .allMatch(body -> body.fatMm() == 4 && body.skinMm() == 3);
        assertThat(each(
                        read(TWO).with("test.task.effort=0.9"),
                        person -> person.test().task().effort()))
                .containsExactly(0.9, 0.9);
        assertThat(each(
                        read(TWO, "people.bob.body.fatMm=8"),
                        person -> person.train().body().fatMm()))
                .containsExactly(5.0, 8.0);
    }

    @Test
    void aBodysSeedFixesItsAnatomyWhateverTheScenariosSeed() {
        Cohort first = Cohort.of(read(TWO, "seed=1"));
        Cohort second = Cohort.of(read(TWO, "seed=2"));
        assertThat(first.recordings().get(0).take().anatomy().tissue())
                .isEqualTo(second.recordings().get(0).take().anatomy().tissue());
        assertThat(first.recordings().get(2).take().anatomy().tissue())
                .isNotEqualTo(second.recordings().get(2).take().anatomy().tissue());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            newPeople: {body: {fatMm: 3}}                          | needs people
            people: {ann: {body: {fatMM2: 3}}}                     | fatMm
            people: {ann: {seed: 3}}                               | seed
            people: {ann: {test: {amplifier: {rateHz: 500}}}}      | must be the same in training and testing
            people: {ann: {}, bob: {task: {kind: contraction}}}    | differs from another person in task.kind
            {people: {ann: {}}, newPeople: {body: {fatMM2: 3}}}    | fatMm
            """)
    void aMistakeIsRefusedAtItsLine(String yaml, String message) {
        assertThatThrownBy(() -> read(yaml))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("team.yaml:1", message);
    }
}
