package myobench.signals.format;

import static java.lang.Double.NaN;
import static myobench.signals.format.ReadText.noise;
import static myobench.signals.format.ReadText.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import myobench.signals.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoubtfulTablesTest {
    private static final ArrayChoice IN_ROWS = ArrayChoice.named("", "channels-in-rows");

    @TempDir
    Path folder;

    private ReadText read(String text) throws IOException {
        return ReadText.of(folder, text, 1000.0, "");
    }

    private ReadText read(String text, Double rateHz, String unit, String timeUnit) throws IOException {
        return ReadText.of(ReadText.write(folder, text), rateHz, "", ArrayChoice.ANY, new Overrides(unit, timeUnit));
    }

    private List<String> warnings(String header, IntFunction<String> row) throws IOException {
        return read(header + rows(1000, row)).warnings();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b~1,2~,~5,~7,8~,~,",
                "1,2~NaN,nan~5,#N/A~7,8",
                "a;b~1;2~NA;null~5;-Inf~7;8",
                "time,a,b~0,1,2~0.001,,~0.002,5,None~0.003,7,8",
                "a\tb\tnote~1\t2\tgo~\t\t~5\t\t~7\t8"
            })
    void aMissingSampleKeepsItsPlace(String text) throws IOException {
        ReadText read = read(text);
        assertThat(read.values()).containsExactly(1, 2, NaN, NaN, 5, NaN, 7, 8);
        assertThat(read.warnings()).singleElement().asString().contains("up to 2 of 4, the first at 0.001 s");
    }

    @Test
    void aMissingSampleHoldsTheLastValueOrElseTheFirst() throws IOException {
        try (Source source = Recordings.open(ReadText.write(folder, "a,b~,2~3,~,6~7,8"), 100.0, "")) {
            assertThat(source.readAll().values()).containsExactly(3, 2, 3, 2, 3, 6, 7, 8);
        }
    }

    @Test
    void aValueIsHeldFromOneBlockIntoTheNext() throws IOException {
        String text = rows(20_000, row -> row < 16_000 ? "" + row : "NaN");
        try (Source source = Recordings.open(ReadText.write(folder, text), 100.0, "")) {
            assertThat(source.readAll().get(19_999, 0)).isEqualTo(15_999);
        }
    }

    @Test
    void anEmptyRowIsNoSampleWhereTheTimesGoOn() throws IOException {
        assertThat(read("time_ms,a~0,1~1,2~,~2,3~3,4").values()).containsExactly(1, 2, 3, 4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,x,9~2,?,8~3,#####,7",
                "1\t5\t9~2\t6\t8~3\t\t",
                "a,who,what,how~1,Ann,fist,firm~2,Ann,fist,firm~3,Ann,rest,soft",
                "1,5~2,6,moved the cable~3,7"
            })
    void aBadColumnThatWasNotAskedForIsNoObstacle(String text) throws IOException {
        assertThat(ReadText.of(folder, text, 100.0, "1").values()).containsExactly(1, 2, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,b~"1,234",999~"-2,345",12           | 1234   | read as thousands
            a;b~1,234;999~2,345;12                | 1234   | read as thousands
            a,b~"1,234.5",9~"2,345.0",12          | 1234.5 |
            a;b~1.234,5;9~2.345,0;12              | 1234.5 |
            a;b~1'234.5;9~2'345.0;12              | 1234.5 |
            a;b~1,234;0,125~2,345;1,5             | 1.234  |
            a;b~1,234;2,125~2,345;1,500           | 1.234  | read as fractions
            a;b~1.234;999~2.345;12                | 1.234  | read as fractions
            EMG~1,5~2,25~-3,75                    | 1.5    |
            Ready~512,490~530,501~498,522         | 512    |
            a,b,c~1,2,3~4,5,6~7,8                 | 1      | the last line, 4, is cut short
            a (mV),b (mV)~1,2,3,4~5,6,7,8         | 1      | its names and units are not used
            1~2~3~4~~5~6                          | 1      | empty lines are passed over
            1,2,fist~3,4,fist                     | 1      | left out: column 3, which holds words
            """)
    void whatCouldBeReadTwoWaysIsSaid(String text, double first, String warning) throws IOException {
        ReadText read = read(text);
        assertThat(read.values()[0]).isEqualTo(first);
        assertThat(read.warnings()).hasSize(warning == null ? 0 : 1).allMatch(each -> each.contains(warning));
    }

    @Test
    void theLastColumnsMayEndEarlyButNotReturn() throws IOException {
        assertThat(read("1,2~3,4~5~7").values()).containsExactly(1, 2, 3, 4, 5, NaN, 7, NaN);
        assertThatThrownBy(() -> read("1,2~3,4~5~7,8")).hasMessageContaining("arm.txt:3: has 1 value, but");
    }

    @Test
    void hashesAreDamageAndNoComment() {
        assertThatThrownBy(() -> read("a,b~1,2~#######,3~5,6")).hasMessageContaining("arm.txt:3: column 1 is \"####");
        assertThatThrownBy(() -> read("a~1~2~####~5")).hasMessageContaining("arm.txt:4: column 1 is \"####");
    }

    @Test
    void aSoundTableHasNoWarning() throws IOException {
        assertThat(warnings("", n -> noise(n) + "," + noise(-n))).isEmpty();
        assertThat(warnings("", n -> "" + Math.round(noise(n) / 120))).isEmpty();
        assertThat(warnings("", n -> "" + noise(n) * (n > 400 && n < 600 ? 50 : 1)))
                .isEmpty();
        assertThat(warnings("", n -> "" + (noise(n) + (n % 100 == 0 ? 5000 : 0))))
                .isEmpty();
        assertThat(warnings("", n -> "" + 100 * Math.sin(n / 100.0))).isEmpty();
    }

    @Test
    void aClockACounterAndLabelsAreNamed() throws IOException {
        assertThat(warnings("", n -> noise(n) + "," + n / 1000.0 + "," + n % 256 + "," + n % 4 + "," + n / 30 * 31))
                .singleElement()
                .asString()
                .startsWith("a clock or counter seems to be in channels 2-5");
        assertThat(warnings("a,b,class~", n -> noise(n) + "," + n / 200 % 3 + ",4"))
                .singleElement()
                .asString()
                .startsWith("labels or a trigger seem to be in channels 2-3 (b, class)");
    }

    @Test
    void repeatedRowsStallsAndPopsAreNamed() throws IOException {
        assertThat(warnings("", n -> "" + noise(n / 4)))
                .singleElement()
                .asString()
                .startsWith("repeated rows: 75 %");
        assertThat(warnings("", n -> n + "," + noise(n / 2) + "," + noise(-n / 2)))
                .anyMatch(each -> each.startsWith("repeated rows: 50 %"));
        assertThat(warnings("", n -> n >= 300 && n <= 400 ? "0,0" : noise(n) + "," + noise(-n)))
                .singleElement()
                .asString()
                .startsWith("every channel stands still for 100 samples in all, first at 0.301 s");
        assertThat(warnings("", n -> noise(-n) + "," + (noise(n) + (n < 600 ? 0 : 3000 * Math.exp((600 - n) / 50.0)))))
                .singleElement()
                .asString()
                .startsWith("electrode pop or spike in channel 2: a step near 0.60 s");
    }

    @Test
    void lostSamplesShowInATimeOrACounter() throws IOException {
        IntFunction<Integer> kept = n -> n + (n >= 100 ? 1 : 0) + (n >= 700 ? 1 : 0);
        String lost = "lost samples, about 2: ";
        assertThat(warnings("time_ms,a~", n -> kept.apply(n) + "," + noise(n)))
                .containsExactly(
                        lost + "the time column jumps at line 102 and 1 more; the rows are read as evenly spaced");
        assertThat(warnings("packet,a~", n -> kept.apply(n) % 256 + "," + noise(n)))
                .singleElement()
                .asString()
                .startsWith(lost + "the sample counter jumps at line 102");
        assertThat(ReadText.of(folder, rows(1000, n -> kept.apply(n) + "," + noise(n)), 1000.0, "2")
                        .warnings())
                .singleElement()
                .asString()
                .startsWith(lost);
        assertThat(warnings("millis,a~", n -> n * 3 / 2 + "," + noise(n)))
                .singleElement()
                .asString()
                .startsWith("the time column spans 1.498 s, but its rows last 0.999 s");
    }

    @Test
    void lostSamplesShowInAnArrayOfTimesToo() {
        List<String> warnings = new ArrayList<>();
        assertThat(StoredTimes.rateHz("time_ms", 30_000, n -> 2.0 * (n < 25_000 ? n : n + 7), warnings::add))
                .hasValue(500);
        assertThat(warnings).singleElement().asString().contains("about 7", "jumps at sample 25001");
    }

    @ParameterizedTest
    @ValueSource(doubles = {990, 1010, 800, 2048})
    void roundedTimesLoseNothing(double rateHz) throws IOException {
        String text = "time,a~" + rows(3000, n -> String.format(Locale.ROOT, "%.3f,%s", n / rateHz, noise(n)));
        ReadText read = ReadText.of(folder, text, null, "");
        assertThat(read.rateHz()).isEqualTo(rateHz);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void theUserSuppliesOrReplacesAUnit() throws IOException {
        ReadText supplied = read("a,b (uV),c (N)~1,2,3~4,5,6", 100.0, "0.5 mV", "");
        assertThat(supplied.values()).containsExactly(500, 2, 3, 2000, 5, 6);
        assertThat(supplied.about().units()).containsExactly("uV", "uV", "N");
        ReadText replaced = read("a (V)~1~4", 100.0, "mV", "");
        assertThat(replaced.values()).containsExactly(1000, 4000);
        assertThat(replaced.warnings()).containsExactly("the stated unit is replaced by mV");
        assertThatThrownBy(() -> new Overrides("kg", "")).hasMessageContaining("expected V, mV");
    }

    @Test
    void theUserOverridesTheTimes() throws IOException {
        String text = "time (ms),a~0,1~50,2~100,3";
        assertThatThrownBy(() -> read(text, 20_000.0, "", "")).hasMessageContaining("--time-unit");
        assertThat(read(text, null, "", "us").rateHz()).isEqualTo(20_000);
        assertThat(read(text, 77.0, "", "none").rateHz()).isEqualTo(77);
        assertThat(read("time (ms),a~0,1~2000,2~4000,3", 500.0, "", "").warnings())
                .singleElement()
                .asString()
                .contains("its unit is taken to be wrong");
        ReadText unnamed = read(rows(20, n -> 4 * n + "," + noise(n)), null, "", "ms");
        assertThat(unnamed.rateHz()).isEqualTo(250);
        assertThat(unnamed.chosen()).containsExactly(1);
    }

    @Test
    void channelsInRowsAreReadOrPointedOut() throws IOException {
        Path file = ReadText.write(folder, "Subject;12~time (ms);0;2;4\r~a (mV);1,5;;3;\r~# b is shorter~b;4;5");
        ReadText read = ReadText.of(file, null, "", IN_ROWS, Overrides.NONE);
        assertThat(read.rateHz()).isEqualTo(500);
        assertThat(read.about().names()).containsExactly("a", "b");
        assertThat(read.values()).containsExactly(1500, 4, NaN, 5, 3000, NaN);
        assertThat(read(rows(2, row -> "7,3,".repeat(10))).warnings())
                .singleElement()
                .asString()
                .contains("--orientation channels-in-rows");
        file = ReadText.write(folder, rows(2, row -> (row + ".125 ").repeat(200_000)));
        assertThat(ReadText.of(file, 100.0, "", IN_ROWS, Overrides.NONE).values())
                .hasSize(400_000)
                .endsWith(0.125, 1.125);
    }
}
