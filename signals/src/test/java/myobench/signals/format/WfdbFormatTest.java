package myobench.signals.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import myobench.documents.BadInputException;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bytes are worked out from the signal and header pages of the WFDB Applications Guide. */
class WfdbFormatTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "8, 05f866",
        "16, 0500fdff6300",
        "24, 050000fdffff630000",
        "32, 05000000fdffffff63000000",
        "61, 0005fffd0063",
        "80, 857de3",
        "160, 0580fd7f6380",
        "212, 05f0fd6300",
        "310, 0a18fa1f",
        "311, 05f43f06"
    })
    void everyFormatGivesTheSameThreeSamples(int format, String hex) throws IOException {
        assertThat(open("r 1 1000 3\nr.dat " + format + " 1/uV\n", hex)
                        .readAll()
                        .values())
                .containsExactly(5, -3, 99);
    }

    @Test
    void gainBaselineAndUnitGiveMicrovolts() throws IOException {
        String header = "# comment\rr 3 500/100(2) 1 10:00:00\rr.dat 80\rr.dat 80 4(2)/V 8 7\rr.dat 80 2/mmHg 8 4\r";
        Source source = open(header, "8a8a8a");
        assertThat(source.layout()).isEqualTo(new Layout(500, 3));
        assertThat(source.readAll().values()).containsExactly(50, 2e6, 3);
    }

    @Test
    void framesSkewAndOffsetPlaceEachSample() throws IOException {
        Source source = open("r 2 100\nr.dat 80x2+1 1/uV\nr.dat 80:1+1 1/uV\n", "ff" + "81828a" + "83848b" + "85868c");
        assertThat(source.layout().rateHz()).isEqualTo(200);
        assertThat(source.readAll().values()).containsExactly(1, 11, 2, 11, 3, 12, 4, 12);
    }

    @Test
    void signalsInSeparateFilesAreChosenByName() throws IOException {
        Files.write(folder.resolve("s.dat"), new byte[] {1, 1});
        open("r 2 100\nr.dat 80\ns.dat 8 1/uV 8 0 40 0 0 left biceps\n", "8182").close();
        assertThat(Recordings.open(folder.resolve("r.hea"), null, "left biceps")
                        .readAll()
                        .values())
                .containsExactly(41, 42);
    }

    @ParameterizedTest
    @CsvSource({
        "r 1 100 3|r.dat 16, cut short",
        "r 1 100|r.dat 516, r.hea:2: format 516",
        "r 2 100|r.dat 16, announces 2 signals",
        "r 1 100|gone.dat 16, gone.dat is not beside it",
        "r 1025 100|r.dat 16, r.hea:1: announces 1025 signals; expected at most 1024",
        "r 1|r.dat 16, give --rate",
        "r 1 100|r.dat 32 1e-228, r.hea:2: the gain is 1e-228",
        "r/2 1 100|a 10|b 10, several segments"
    })
    void damageIsNamed(String header, String message) {
        assertThatThrownBy(() -> open(header.replace('|', '\n'), "01000080").readAll())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMissingSampleIsNaNForWhoeverAsks() throws IOException {
        open("r 1 100\nr.dat 16 1/uV\n", "01000080").close();
        try (Recordings.FileSource source = Recordings.open(folder.resolve("r.hea"), null, "", ArrayChoice.ANY, "")) {
            source.reader().fillMissing(MissingSamples.Filling.KEEP);
            assertThat(source.readAll().values()).containsExactly(1, Double.NaN);
        }
    }

    @Test
    void aPhysioNetRecordMatchesItsHeader() {
        Path file = Path.of(System.getenv().getOrDefault("MYOBENCH_DATA", ""), "formats", "emg_healthy.hea");
        assumeTrue(Files.exists(file), "MYOBENCH_DATA does not name the folder of real recordings");
        Block emg = Recordings.open(file, 4000.0, "EMG").readAll();
        assertThat(emg.samples()).isEqualTo(50_860);
        assertThat(emg.get(0, 0)).isCloseTo(-33.3, within(1e-9));
        long checksum = Math.round(10 * Arrays.stream(emg.values()).sum());
        assertThat((short) checksum).isEqualTo((short) -29_438);
    }

    private Source open(String header, String hex) throws IOException {
        Files.write(folder.resolve("r.dat"), HexFormat.of().parseHex(hex));
        return Recordings.open(Files.writeString(folder.resolve("r.hea"), header), null, "");
    }
}
