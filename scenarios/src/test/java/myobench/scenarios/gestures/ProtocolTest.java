package myobench.scenarios.gestures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Recording;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.scenarios.protocol.Fold;
import myobench.scenarios.protocol.Protocol;
import myobench.scenarios.protocol.Splits;
import myobench.scoring.Measurement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolTest {
    /** Two subjects on the days 10, 2 and 1, with four trials of two labels in one recording a day. No sample repeats. */
    private static List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (String subject : List.of("ann", "bob")) {
            for (String day : List.of("10", "2", "1")) {
                int first = 100 + 10 * rows.size();
                Recording recording = new Puppet.Script(
                        subject + day,
                        IntStream.range(first, first + 40)
                                .mapToObj(Character::toString)
                                .collect(Collectors.joining()));
                for (int i = 0; i < 4; i++) {
                    rows.add(new Row(
                            subject + day + "." + i,
                            recording,
                            i % 2 == 0 ? "a" : "b",
                            subject,
                            day,
                            i < 2 ? Role.TRAIN : Role.TEST,
                            i,
                            i + 1));
                }
            }
        }
        return rows;
    }

    /** Ann's folds, each as the recordings trained on and those tested, with their numbers of trials. */
    private static String folds(Protocol protocol, ToDoubleFunction<Fold> merit) {
        Function<List<Row>, String> names =
                rows -> Dataset.group(rows, row -> row.recording().name()).entrySet().stream()
                        .map(each -> each.getKey() + ":" + each.getValue().size())
                        .collect(Collectors.joining(" "));
        return new Splits(new Dataset("data", rows()), "ann")
                .folds(protocol, merit).stream()
                        .map(fold -> names.apply(fold.train()) + " > " + names.apply(fold.test()))
                        .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ROLES             | ann10:2 ann2:2 ann1:2 > ann10:2 ann2:2 ann1:2
            SAME_DAY          | ann10:2 > ann10:2; ann10:2 > ann10:2; ann2:2 > ann2:2; ann2:2 > ann2:2; ann1:2 > ann1:2; ann1:2 > ann1:2
            CROSS_DAY         | ann1:4 > ann10:4 ann2:4
            MULTI_DAY         | ann10:2 ann2:2 ann1:2 > ann10:2 ann2:2 ann1:2; ann10:2 ann2:2 ann1:2 > ann10:2 ann2:2 ann1:2
            LEAVE_DAY_OUT     | ann10:4 ann2:4 > ann1:4; ann10:4 ann1:4 > ann2:4; ann2:4 ann1:4 > ann10:4
            LEAVE_SUBJECT_OUT | bob10:4 bob2:4 bob1:4 > ann10:4 ann2:4 ann1:4
            """)
    void eachProtocolMakesItsFolds(Protocol protocol, String expected) {
        assertThat(folds(protocol, fold -> 0)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2"})
    void theBestDayIsChosenWithoutALookAtTheLast(String best) {
        ToDoubleFunction<Fold> merit = fold -> {
            assertThat(fold.train()).extracting(Row::day).doesNotContain("10");
            assertThat(fold.test()).extracting(Row::day).doesNotContain("10");
            return fold.train().get(0).day().equals(best) ? 0.9 : 0.5;
        };
        assertThat(folds(Protocol.BEST_DAY, merit)).isEqualTo("ann" + best + ":4 > ann10:4");
    }

    @ParameterizedTest
    @EnumSource(Protocol.class)
    void aRecognizerThatOnlyRemembersGetsNoWindowRight(Protocol protocol) {
        Measurement windows =
                Puppet.evaluate(rows(), protocol).findings().measurements().get(0);
        assertThat(windows.count()).isGreaterThanOrEqualTo(80);
        assertThat(windows.value()).isZero();
    }

    @Test
    void aTrialOnBothSidesIsRefused() {
        List<Row> rows = rows();
        rows.add(new Row("extra", rows.get(0).recording(), "a", "ann", "10", Role.TEST, 1.9, 2.5));
        assertThatThrownBy(() -> Puppet.evaluate(rows, Protocol.ROLES))
                .hasMessageStartingWith("extra: this test trial overlaps the training trial at ann10.1");
    }

    @Test
    void calibrationRowsAreNeitherLearntNorScored() {
        List<Row> rows = rows();
        rows.add(new Row("extra", rows.get(0).recording(), "a", "ann", "1", Role.CALIBRATE, 0, 4));
        assertThat(Puppet.evaluate(rows, Protocol.CROSS_DAY).findings().details())
                .isEqualTo(
                        Puppet.evaluate(rows(), Protocol.CROSS_DAY).findings().details());
    }

    @Test
    void aSubjectWhomTheProtocolDoesNotFitIsNamed() {
        List<Row> rows = rows();
        rows.removeIf(row -> row.subject().equals("bob") && !row.day().equals("1"));
        assertThat(Puppet.evaluate(rows, Protocol.CROSS_DAY).notes())
                .filteredOn(note -> note.contains("left out"))
                .singleElement()
                .asString()
                .startsWith("Subject bob is left out");
        rows.removeIf(row -> !row.day().equals("1"));
        assertThatThrownBy(() -> Puppet.evaluate(rows, Protocol.CROSS_DAY))
                .hasMessageContaining("needs two or more days");
    }
}
