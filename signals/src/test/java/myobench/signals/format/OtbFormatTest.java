package myobench.signals.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtbFormatTest {
    @TempDir
    Path folder;

    /** The microvolts of a count are those in the maker's script, except for the EMG-USB: 5 V / 2^12 / 500. */
    @ParameterizedTest
    @CsvSource({
        "QUATTROCENTO, Direct connection, 16, FFFF, 152.6, false",
        "DUE, a, 16, FFFF, 0.38147, false",
        "SYNCSTATION, Due+; ID=3, 16, FFFF, 0.24928, false",
        "SYNCSTATION, AdapterLoadCell, 16, FFFF, 0.37217, false",
        "SESSANTAQUATTRO+, a, 24, FFFFFFFF, 0.2861, false",
        "MUOVI, a, 24, FFFFFF123456, 0.2861, false",
        "EMG-USB, a, 12, FFFF, 2.4414, true",
    })
    void aCountHasItsDevicesScale(String device, String adapter, int bits, String data, double uv, boolean doubted)
            throws IOException {
        Path file = write(Map.of(
                "a.xml", xml(device, adapter, bits), "a.sig", HexFormat.of().parseHex(data)));
        try (Recordings.FileSource source = Samples.open(file, "", "")) {
            assertThat(source.readAll().get(0, 0)).isCloseTo(-uv, withinPercentage(0.01));
            assertThat(source.columns().remarks()).hasSize(doubted ? 1 : 0);
        }
    }

    @Test
    void ofSeveralRecordingsOneIsChosenAndItsForceIsReadOnRequest() throws IOException {
        byte[] xml = xml("DUE", "a", 16);
        byte[] force = Bytes.littleEndian(16).putDouble(7).putDouble(8).array();
        Path file = write(
                Map.of("a.xml", xml, "a.sig", new byte[2], "in/b.xml", xml, "in/b.sig", new byte[4], "b_1.sip", force));
        try (Recordings.FileSource first = Samples.open(file, "", "");
                Recordings.FileSource second = Samples.open(file, "b", "")) {
            assertThat(first.columns().remarks()).singleElement().asString().contains("a, b", "--variable");
            assertThat(second.chosen()).containsExactly(0);
            assertThat(second.choosing(new int[] {1}).readAll().values()).containsExactly(7, 8);
        }
    }

    /** A count is 4 V / 2^2 / 10, and the factor turns volts into millivolts. */
    @Test
    void anOtb4PlacesItsTracksAndStatesTheirUnit() throws IOException {
        String xml =
                "<a><TrackInfo SignalStreamPath='a.sig' TotalChannelsInFile='2' SampleSize='3' AcquisitionChannel='1'"
                        + " NumberOfChannels='1' SamplingFrequency='500' ADC_Range='4' ADC_Nbits='2' Gain='10'"
                        + " UnitOfMeasurement='mV' UnitOfMeasurementFactor='1000'/></a>";
        Path file = write(Map.of(
                "Tracks_000.xml", xml.getBytes(UTF_8), "a.sig", HexFormat.of().parseHex("010000FEFFFF")));
        try (Recordings.FileSource source = Samples.open(file, "", "")) {
            assertThat(source.readAll().values()).containsExactly(-200_000);
        }
    }

    @Test
    void anEntityIsNeverFetched() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "DUE");
        String xml = "<!DOCTYPE a [<!ENTITY b SYSTEM \"" + other.toUri() + "\">]><Device><Name>&b;</Name></Device>";
        Path file = write(Map.of("a.xml", xml.getBytes(UTF_8), "a.sig", new byte[2]));
        assertThatThrownBy(() -> Samples.open(file, "", "")).hasMessageContaining("a.xml is damaged");
    }

    private static byte[] xml(String device, String adapter, int bits) {
        return ("\uFEFF<Device Name='" + device + "' SampleFrequency='2000' DeviceTotalChannels='1' ad_bits='" + bits
                        + "'><Channels><Adapter ID='" + adapter + "' Gain='500' ChannelStartIndex='0'>"
                        + "<Channel Index='0'/></Adapter></Channels></Device>")
                .getBytes(UTF_8);
    }

    private Path write(Map<String, byte[]> members) throws IOException {
        Path file = folder.resolve("a.otb+");
        try (TarArchiveOutputStream tar =
                new TarArchiveOutputStream(new GZIPOutputStream(Files.newOutputStream(file)))) {
            for (Map.Entry<String, byte[]> member : members.entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(member.getKey());
                entry.setSize(member.getValue().length);
                tar.putArchiveEntry(entry);
                tar.write(member.getValue());
                tar.closeArchiveEntry();
            }
        }
        return file;
    }
}
