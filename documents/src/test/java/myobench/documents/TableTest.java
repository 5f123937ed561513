package myobench.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TableTest {
    @TempDir
    Path folder;

    private List<Table.Row> read(String text, String charset) throws IOException {
        Path file = Files.write(folder.resolve("t.csv"), text.getBytes(Charset.forName(charset)));
        return Table.read(file, List.of("file", "label"), List.of("start_s", "subject"));
    }

    static Stream<Arguments> spellings() {
        String plain = "file,label,start_s\na.csv,Stück,1.5\n";
        return Stream.of(
                Arguments.of(plain, "UTF-8"),
                Arguments.of("\uFEFF" + plain, "UTF-8"),
                Arguments.of("\uFEFF" + plain, "UTF-16LE"),
                Arguments.of(plain, "UTF-16BE"),
                Arguments.of(plain.replace("\n", "\r\n"), "windows-1252"),
                Arguments.of("My trials\n\nFile;Label;Start (s);\n;;;\na.csv;Stück;1,500;\n", "UTF-8"),
                Arguments.of("notes\tstartS\tlabel\tfile\nx\t 1.5 \t\"Stück\"\ta.csv", "UTF-8"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameRow(String text, String charset) throws IOException {
        assertThat(read(text, charset)).singleElement().satisfies(row -> {
            assertThat(row.text("file")).isEqualTo("a.csv");
            assertThat(row.text("label")).isEqualTo("Stück");
            assertThat(row.number("start_s")).hasValue(1.5);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            file,name~a,b                | t.csv:1: expected a header row with the columns file and label
            file,label,start~a,b,1       | t.csv:1: unknown column start, did you mean start_s?
            file,label,subjcet~a,b,1     | t.csv:1: unknown column subjcet, did you mean subject?
            file,label,Label~a,b,c       | t.csv:1: the column label is given twice
            file,label,start_s~~a,b,1,5  | t.csv:3: has more cells than the header's 3
            """)
    void whatWouldBeMisreadIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n'), "UTF-8")).hasMessageContaining(message);
    }

    @Test
    void writtenCellsAreReadBack() throws IOException {
        String text = Table.format(List.of(List.of("file", "label"), List.of("a,b.csv", "say \"go\"")));
        assertThat(read(text, "UTF-8").get(0).cells()).isEqualTo(Map.of("file", "a,b.csv", "label", "say \"go\""));
    }

    @Test
    void formulasAreWrittenAsTextAndReadBackAsTheyWere(@TempDir Path place) throws IOException {
        List<String> labels = List.of("=SUM(A1)", "@x", "'=a", "-3", "'quoted");
        String text = Table.format(
                Stream.concat(Stream.of("label"), labels.stream()).map(List::of).toList());
        assertThat(text.lines()).containsExactly("label", "'=SUM(A1)", "'@x", "''=a", "-3", "'quoted");
        assertThat(Table.read(Files.writeString(place.resolve("t.csv"), text), List.of("label"), List.of()))
                .extracting(row -> row.text("label"))
                .isEqualTo(labels);
    }

    @Test
    void anAccentLateInALongWindowsTableIsRead() throws IOException {
        String text = "file,label\n" + "a-recording-with-a-long-name.csv,rest\n".repeat(2000) + "b.csv,\u00F6ffnen\n";
        Path file = Files.writeString(folder.resolve("long.csv"), text, Charset.forName("windows-1252"));
        assertThat(Table.read(file, List.of("label"), List.of()).get(2000).text("label"))
                .isEqualTo("\u00F6ffnen");
    }
}
