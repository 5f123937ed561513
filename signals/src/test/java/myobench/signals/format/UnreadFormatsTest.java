package myobench.signals.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnreadFormatsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "arm.ACQ, 00002D000000, BIOPAC AcqKnowledge, MATLAB or text",
        "arm.hpf, 0010000000000000, Delsys EMGworks, File Utility",
        "arm, 5444536D0E000000, TDMS, CSV",
        "arm.csv.gz, 1F8B0800, compressed archive, unpack",
    })
    void isNamedWithTheWayToExportIt(String name, String start, String what, String advice) throws IOException {
        Path file = Files.write(folder.resolve(name), HexFormat.of().parseHex(start));
        assertThatThrownBy(() -> Recordings.open(file, 100.0, "")).hasMessageContainingAll(name, what, advice);
    }

    @ParameterizedTest
    @CsvSource({"pybv.eeg, pybv.vhdr", "pybv.vmrk, pybv.vhdr", "record.dat, record.hea", "eeglab.fdt, eeglab.set"})
    void aPartOfARecordingPointsToItsHeader(String part, String header) {
        assertThatThrownBy(() -> Recordings.open(Samples.FOLDER.resolve(part), 100.0, ""))
                .hasMessageEndingWith(header);
    }

    @Test
    void textIsReadWhateverItsNameEndsIn() throws IOException {
        assertThat(Recordings.formatOf(Files.writeString(folder.resolve("arm.acq"), "1,2\n"))
                        .name())
                .isEqualTo("csv");
    }
}
