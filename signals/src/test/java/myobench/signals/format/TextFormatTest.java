package myobench.signals.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFormatTest {
    @TempDir
    Path folder;

    private Source open(String text, Double rateHz, String channels) throws IOException {
        return Recordings.open(Files.writeString(folder.resolve("arm.csv"), text.replace('~', '\n')), rateHz, channels);
    }

    private Block read(String text, String channels) throws IOException {
        try (Source source = open(text, 100.0, channels)) {
            return source.readAll();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5,-2,3~4,5,6",
                "\uFEFF1.5,-2,3\r~4,5,6\r~\r~",
                "1,5;-2;3;~~4;5;6;~;;;",
                "1,5\t-2\t3~4\t5\t6",
                "  1.5   -2 3~ 4 5  6",
                "\"1,5\",\"\u22122\",\"3\"~\"4\",\"5\",\"6\"",
                "Session 3 of 2024~~a,b,c~1.5,-2,3~# pause~4,5,6",
                "Rate,100~Gain,24~a,b,c~1.5,-2,3~4,5,6",
                "Subject 12 2024~a,b,c~1.5,-2,3~4,5,6",
                "Index,Time (s),a,b,c~1,0,1.5,-2,3~2,0.01,4,5,6",
                "time,a,b,c,unused~0,1.5,-2,3,~0.01,4,5,6,",
                "time,1,2,3~0,1.5,-2,3~0.01,4,5,6",
                ",0,1,2~0,1.5,-2,3~1,4,5,6",
                "0,1,2~1.5,-2.0,3.0~4.0,5.0,6.0",
                "a (mV),b (uV),c~0.0015,-2,3~0.004,5,6",
                "Time,a,b,c~ms,mV,uV,uV~0,0.0015,-2,3~10,0.004,5,6",
                "Time,a,b,c~seconds,millivolts,kg,-~0,0.0015,-2,3~0.01,0.004,5,6",
                "a,b,c~[mV],[g],[deg/s]~0.0015,-2,3~0.004,5,6",
                "Time (s),a (mV),b,c~s,mV,N,N~0,0.0015,-2,3~0.01,0.004,5,6",
                "Time stamp [hh:mm:ss.fff],a,b,c~12:00:00.000,1.5,-2,3~12:00:00.010,4,5,6",
            })
    void everySpellingGivesTheSameSamples(String text) throws IOException {
        Block block = read(text, "");
        assertThat(block.channels()).isEqualTo(3);
        assertThat(block.values()).containsExactly(new double[] {1.5, -2, 3, 4, 5, 6}, within(1e-12));
    }

    @Test
    void aFirstRowThatHappensToCountIsKept() throws IOException {
        assertThat(read("1,2,3~4,5,6", "").samples()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,x,y,z~1,2,3,4~5,6,7,8        | arm.csv:1: column 2 is "x"
            a,b,c~1,?,?~1,2,3~5,6,7        | arm.csv:2: column 2 is "?"
            7,3~1,2,3~5,6,7                | arm.csv:1: has 2 values, but the other rows have 3
            4,2,3~1,2~5,6,7~8,9,1          | arm.csv:2: has 2 values, but the other rows have 3
            4,2,3~5,6,7~8,1d,1             | arm.csv:3: column 2 is "1d"
            4,2,3~5,6,7~8,1e999,1          | arm.csv:3: column 2 is "1e999"
            just words                     | arm.csv: has no rows of numbers
            ''                             | arm.csv: has no rows of numbers
            """)
    void damageIsRefusedAtItsLine(String text, String message) {
        assertThatThrownBy(() -> read(text, ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void channelsAreChosenByNumberRangeAndName() throws IOException {
        String text = "C3,Cz,C4,note~1,2,3,go~4,5,6,stop";
        assertThat(read(text, "c4, 1-2").values()).containsExactly(3, 1, 2, 6, 4, 5);
        assertThatThrownBy(() -> read(text, "C5")).hasMessageContaining("did you mean C3?");
        assertThatThrownBy(() -> read(text, "0-2")).hasMessageContaining("expected 1 to 4");
        assertThatThrownBy(() -> read(text, "1,C3")).hasMessageContaining("one channel twice");
    }

    @Test
    void theRateComesFromATimeColumnOrTheUserAndIsNeverGuessed() throws IOException {
        String timed = "time_ms,a~0,1~4,2~8,3";
        try (Source source = open(timed, null, "")) {
            assertThat(source.layout()).isEqualTo(new Layout(250, 1));
        }
        assertThatThrownBy(() -> open(timed, 1000.0, "")).hasMessageContaining("own rate is 250 Hz, but 1000 Hz");
        assertThatThrownBy(() -> open("1,2~3,4", null, "")).hasMessageContaining("give --rate");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Time,a~microseconds,mV~0,1~4000,2~8000,3",
                "Time,a~hh:mm:ss,mV~9:00:00.000,1~9:00:00.004,2~9:00:00.008,3",
                "time_s,a~s,mV~0,1~0.004,2~0.008,3",
                "Time (min),a~0,1~6.6666667e-5,2~13.3333333e-5,3",
            })
    void aStepOfFourMillisecondsInAnyUnitIs250Hz(String text) throws IOException {
        try (Source source = open(text, null, "")) {
            assertThat(source.layout()).isEqualTo(new Layout(250, 1));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,a,b~0ms,1,2~4ms,3,4                        | has "0ms" at line 2, which is neither a number nor
            time,a~0,1~4,2~8,3                              | rises by 4 a row, but its name has no unit
            time_s,a~7,1~7,2~7,3                            | does not rise
            time,a~9:00:00,1~9:00:00,2~9:00:00,3~9:00:01,4  | is too coarse or uneven, with steps from 0 to 1
            """)
    void aTimeColumnThatGivesNoRateSaysWhy(String text, String cause) throws IOException {
        assertThatThrownBy(() -> open(text, null, "")).hasMessageContaining("arm.csv: the time column " + cause);
        assertThat(read(text, "a").get(0, 0)).isEqualTo(1);
    }

    @Test
    void aJumpInTimeIsPointedOutAtItsLine() throws IOException {
        String rows = IntStream.range(0, 20)
                .mapToObj(row -> (row < 15 ? row : row + 50) + ",1\n")
                .collect(Collectors.joining());
        Path file = Files.writeString(folder.resolve("arm.csv"), "time_ms,a\n" + rows);
        try (Recordings.FileSource source = Recordings.open(file, null, "", ArrayChoice.ANY, "")) {
            assertThat(source.layout().rateHz()).isEqualTo(1000);
            assertThat(source.readAll().samples()).isEqualTo(20);
            assertThat(source.remarks()).singleElement().asString().contains("jumps at line 17");
        }
    }

    @Test
    void aRealFileWithMergedLinesIsRefusedAtTheFirst() {
        Path file = Path.of(System.getenv().getOrDefault("MYOBENCH_DATA", ""), "formats", "merged-lines.txt");
        assumeTrue(Files.exists(file), "MYOBENCH_DATA does not name the folder of real recordings");
        try (Source source = Recordings.open(file, 200.0, "1-8")) {
            assertThatThrownBy(source::readAll).hasMessageContaining("merged-lines.txt:1032: has 11 values");
        }
    }
}
