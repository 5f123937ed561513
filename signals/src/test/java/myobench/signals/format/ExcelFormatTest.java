package myobench.signals.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExcelFormatTest {
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    @TempDir
    Path folder;

    private final Map<String, String> parts = new LinkedHashMap<>();

    /** The sheets are named S1, S2 and so on. In each, {@code ~} parts the rows and a comma the cells. */
    private Path workbook(String... sheets) throws IOException {
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/></Types>");
        parts.putIfAbsent(
                "xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='47'/></cellXfs></styleSheet>");
        StringBuilder listed = new StringBuilder();
        StringBuilder related = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            listed.append("<sheet name='S%d' sheetId='%d' r:id='r%d'/>".formatted(i, i, i));
            related.append("<Relationship Id='r%d' Target='worksheets/sheet%d.xml'/>".formatted(i, i));
            parts.putIfAbsent("xl/worksheets/sheet" + i + ".xml", sheet(sheets[i - 1]));
        }
        parts.put(
                "xl/workbook.xml", "<workbook xmlns:r='" + RELATIONS + "'><sheets>" + listed + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + related + "</Relationships>");
        Path file = folder.resolve("arm.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            add(zip, Map.entry("_rels/.rels", "<Relationships/>"));
            for (Map.Entry<String, String> part : parts.entrySet()) {
                add(zip, part);
            }
        }
        return file;
    }

    private static void add(ZipOutputStream zip, Map.Entry<String, String> part) throws IOException {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
    }

    /** A cell that starts with = is a formula with that value, @ a time in milliseconds, and # an error. */
    private static String sheet(String text) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        String[] rows = text.split("~", -1);
        for (int r = 0; r < rows.length; r++) {
            xml.append(rows[r].isEmpty() ? "" : "<row r='" + (r + 1) + "'>");
            String[] cells = rows[r].split(",", -1);
            for (int c = 0; c < cells.length; c++) {
                String cell = cells[c];
                String start = "<c r='" + (char) ('A' + c) + (r + 1) + "'";
                if (!cell.isEmpty()) {
                    xml.append(start)
                            .append(
                                    switch (cell.charAt(0)) {
                                        case '=' -> "><f>A1</f><v>" + cell.substring(1) + "</v>";
                                        case '@' ->
                                            " s='1'><v>" + (45_000.5 + Double.parseDouble(cell.substring(1)) / 864e5)
                                                    + "</v>";
                                        case '#' -> " t='e'><v>" + cell + "</v>";
                                        default ->
                                            cell.matches("[-\\d.]+")
                                                    ? "><v>" + cell + "</v>"
                                                    : " t='inlineStr'><is><t>" + cell + "</t></is>";
                                    })
                            .append("</c>");
                }
            }
            xml.append(rows[r].isEmpty() ? "" : "</row>");
        }
        return xml + "</sheetData></worksheet>";
    }

    private static ReadText read(Path file, Double rateHz, String sheet) {
        return ReadText.of(file, rateHz, "", new ArrayChoice(sheet, null), Overrides.NONE);
    }

    @Test
    void aSheetIsReadAsItsText() throws IOException {
        ReadText read = read(workbook("Arm; day 1~~Time (s),Left arm (mV),b~0,1.5,=2~0.002,3~0.004,#N/A,6"), null, "");
        assertThat(read.rateHz()).isEqualTo(500);
        assertThat(read.about().names()).containsExactly("Left arm", "b");
        assertThat(read.values()).containsExactly(1500, 2, 3000, Double.NaN, Double.NaN, 6);
    }

    @Test
    void aLoneColumnMayStandAnywhereAndHaveHoles() throws IOException {
        ReadText read = read(workbook("~,,Left arm~,,1~,,2~~,,4"), 100.0, "");
        assertThat(read.about().names()).containsExactly("Left arm");
        assertThat(read.values()).containsExactly(1, 2, Double.NaN, 4);
    }

    @Test
    void timesOfDayGiveTheRate() throws IOException {
        assertThat(read(workbook("when,a~@0,1~@10,2~@20,3"), null, "").rateHz()).isEqualTo(100);
    }

    @Test
    void theFirstSheetOfSamplesIsReadUnlessAnotherIsNamed() throws IOException {
        Path file = workbook("Notes~Age,30~Weight,70", "a~1~2", "a~3~4");
        assertThat(read(file, 100.0, "").values()).containsExactly(1, 2);
        assertThat(read(file, 100.0, "").warnings())
                .containsExactly("only the sheet S2 is read; --variable chooses among S2, S3");
        assertThat(read(file, 100.0, "S3").values()).containsExactly(3, 4);
        assertThatThrownBy(() -> read(file, 100.0, "S4")).hasMessageContaining("has no sheet S4");
    }

    @Test
    void damageIsRefusedAtItsRow() throws IOException {
        Path file = workbook("a,b~1,2~3,4~~5,#DIV/0!");
        assertThatThrownBy(() -> read(file, 100.0, "")).hasMessageContaining("arm.xlsx:5: column 2 is \"#DIV/0!\"");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 300));
        assertThatThrownBy(() -> read(file, 100.0, "")).hasMessageContaining("damaged or cut short");
    }

    @Test
    void aWorkbookCannotPullInAnotherFile() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "7");
        parts.put(
                "xl/worksheets/sheet1.xml",
                "<!DOCTYPE a [<!ENTITY x SYSTEM '" + other.toUri() + "'>]>"
                        + sheet("1~2~3").replace(">3<", ">&x;<"));
        Path file = workbook("");
        assertThatThrownBy(() -> read(file, 100.0, "")).hasMessageContaining("damaged");
    }

    @Test
    void whatUnpacksBeyondTheLimitIsRefused() throws IOException {
        parts.put("xl/sharedStrings.xml", " ".repeat(65 << 20));
        Path file = workbook("1~2");
        assertThatThrownBy(() -> read(file, 100.0, "")).hasMessageContaining("over 64 MB");
    }
}
