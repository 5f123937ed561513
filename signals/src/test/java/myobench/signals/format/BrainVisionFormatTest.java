package myobench.signals.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import myobench.signals.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrainVisionFormatTest {
    private static final String INT_16 = "[Binary Infos];BinaryFormat=INT_16";

    @TempDir
    Path folder;

    /** The stored numbers are 2 and 4, then 6 and 8. The first channel has half a microvolt, the second a millivolt. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                INT_16 + " | 0200040006000800",
                "DataOrientation=VECTORIZED;" + INT_16 + " | 0200060004000800",
                INT_16 + ";UseBigEndianOrder=YES;DataOffset=1 | FF0002000400060008",
                "[Binary infos];binaryformat = int_32 | 02000000040000000600000008000000",
                "DataFormat=ASCII;[ASCII Infos];SkipLines=1 | a b;2,0 4;6 8",
                "DataFormat=ASCII;DataOrientation=VECTORIZED;[ASCII Infos];SkipColumns=1 | a 2 6;b 4 8.0;",
            })
    void everyLayoutGivesTheSameValues(String keys, String data) throws IOException {
        try (Source source = Recordings.open(write(keys, data), null, "")) {
            assertThat(source.layout().rateHz()).isEqualTo(2048);
            assertThat(source.description().names()).containsExactly("Gr\u00F6\u00DFe, left", "b");
            assertThat(source.readAll().values()).containsExactly(1, 4000, 3, 8000);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DataOrientation=VECTORIZED;" + INT_16 + " | 020006000400 | cut short",
                "DataType=FREQUENCYDOMAIN | 00 | a.vhdr:6: DataType",
                "DataFile=b.dat;" + INT_16 + " | 00 | lies beside the header",
                "DataFormat=ASCII | 1 2;3 | a.eeg:2: has 1 values; expected 2",
            })
    void whatCannotBeReadRightlyIsRefused(String keys, String data, String why) throws IOException {
        Path file = write(keys, data);
        assertThatThrownBy(() -> Recordings.open(file, null, "")).hasMessageContaining(why);
    }

    @Test
    void renamedFilesAreFoundAndAPauseIsPointedOut() throws IOException {
        Path file = write("DataFile=old.eeg;MarkerFile=$b.vmrk;" + INT_16, "0200040006000800");
        Files.writeString(
                folder.resolve("a.vmrk"),
                "[Marker Infos]\nMk1=New Segment,,1,1,0,00000000000000000000\nMk2=New Segment,,2049,1,0\n");
        try (Recordings.FileSource source = Samples.open(file, "", "")) {
            assertThat(Samples.events(source)).containsExactly("New Segment@1");
            assertThat(String.join(" ", source.columns().remarks())).contains("a.eeg is read instead", "paused");
            assertThat(source.columns().companions()).hasSize(2);
        }
    }

    private Path write(String keys, String data) throws IOException {
        Files.write(
                folder.resolve("a.eeg"),
                data.contains(" ")
                        ? data.replace(";", "\r\n").getBytes(ISO_8859_1)
                        : HexFormat.of().parseHex(data));
        String header = "Brain Vision Data Exchange Header File Version 1.0;[Common Infos];DataFile=a.eeg;"
                + "NumberOfChannels=2;SamplingInterval=488.28125;" + keys
                + ";[Channel Infos];Ch1=Gr\u00F6\u00DFe\\1 left,,0.5;Ch2=b,,,mV;[Comment];[Channel Infos];Ch2=c";
        return Files.writeString(folder.resolve("a.vhdr"), header.replace(";", "\r\n"), ISO_8859_1);
    }
}
