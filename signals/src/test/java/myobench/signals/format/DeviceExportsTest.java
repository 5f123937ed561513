package myobench.signals.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeviceExportsTest {
    @TempDir
    Path folder;

    private Source open(String text, Double rateHz, String channels) throws IOException {
        return Recordings.open(Files.writeString(folder.resolve("arm.txt"), text.replace('~', '\n')), rateHz, channels);
    }

    /** Each holds two samples of two signals at 500 Hz, beside what its program adds. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "%OpenBCI Raw EEG Data~%Number of channels = 2~%Sample Rate = 500.0 Hz~%First Column = SampleIndex~"
                        + "0, 1.50, -2.00, 0.1, 0.2, 0.3, 18:51:16.059~1, 3.00, 4.00",
                "%OpenBCI Raw EEG Data~%Number of channels = 2~%Sample Rate = 500.0 Hz~0, 1,50, -2,00, 0,1~1, 3,00, 4,00, 0,1",
                "# OpenSignals Text File Format. Version 1~"
                        + "# {\"b\": {\"position\": 1, \"sampling rate\": 500, \"column\": [\"nSeq\", \"DI\", \"CH1\"]},"
                        + " \"a\": {\"position\": 0, \"sampling rate\": 500, \"column\": [\"nSeq\", \"A3\"]}}~"
                        + "# EndOfHeader~0\t1.5\t0\t1\t-2\t~1\t3\t1\t1\t4\t",
                "Events~100~Subject,Context~Ann,Left~~Devices~500~,,Plate - Force,Arm - Voltage,~Frame,Sub Frame,Fx,1,2~"
                        + ",,N,mV,V~1,0,9,0.0015,-2e-6~1,1,,0.003,4e-6~~Trajectories~100~1,0,5,6,7",
                "X[s];\"EMG 1 [mV]\";X[s];\"ACC [g]\";X[s];\"EMG 2 [mV]\"~0;0,0015;0;1;0;-0,002~0,002;0,003;0,02;1;0,002;0,004",
                "Application:, Trigno Discover (1.6.5)~Sensor 1 (7), , , , Sensor 2 (8)~sensor mode: 50~"
                        + "EMG 1 Time Series (s), EMG 1 (mV), ACC X Time Series (s), ACC X (G), EMG 1 Time Series (s), EMG 1 (mV)~"
                        + ", 500 Hz, , 50 Hz, , 500 Hz~, 0.002 s, , 0.02 s, , 0.002 s, , Type, Name~"
                        + "0, 0.0015, 0, 1, 0, -0.002, , General, E1~0.002, 0.003, , , 0.002, 0.004",
                "Application:, Trigno Discover (1.4)~Sensor 1 (7), Sensor 2 (8)~sensor mode: 40, sensor mode: 40~"
                        + "EMG 1 (mV), EMG 1 (mV)~500 Hz, 500 Hz~0.0015, -0.002~0.003, 0.004",
                "Time,a,b,label~23:59:59.999,1.5,-2,fist~00:00:00.001,3,4,",
                "timestamp,a,b~1733955883000,1.5,-2~1733955883002,3,4",
                "# Sampling rate: 500 Hz~1.5,-2~3,4"
            })
    void everyExportGivesItsSignalsAlone(String text) throws IOException {
        try (Source source = open(text, null, "")) {
            assertThat(source.layout()).isEqualTo(new Layout(500, 2));
            assertThat(source.readAll().values()).containsExactly(new double[] {1.5, -2, 3, 4}, within(1e-9));
        }
    }

    @Test
    void aSlowerDelsysChannelEndsSooner() throws IOException {
        String text = "X[s],EMG,X[s],ACC~0,1,0,7~0.001,2,0.01,8~0.002,3,0,0~0.003,,,~0.004,5,,";
        try (Source source = open(text, null, "ACC")) {
            assertThat(source.layout().rateHz()).isEqualTo(100);
            assertThat(source.readAll().values()).containsExactly(7, 8);
        }
        assertThatThrownBy(() -> open(text, null, "1-2")).hasMessageContaining("1000 and 100 Hz");
        try (Source source = open(text, null, "")) {
            assertThat(source.readAll().values()).containsExactly(1, 2, 3, 3, 5);
        }
    }

    @ParameterizedTest
    @CsvSource({"2048,%.3f", "1925.926,%.7f", "1200,%.3f"})
    void roundedTimesGiveTheTrueRate(double rateHz, String form) throws IOException {
        String rows = IntStream.range(0, 5000)
                .mapToObj(i -> String.format(Locale.ROOT, form + ",1~", i / rateHz))
                .collect(Collectors.joining());
        try (Source source = open("time,a~" + rows, null, "")) {
            assertThat(source.layout().rateHz()).isEqualTo(rateHz);
        }
    }

    @Test
    void aTimeInNoClearUnitGivesNoRate() {
        assertThatThrownBy(() -> open("time,a~0,1~1,2~2,3", null, "")).hasMessageContaining("give --rate");
    }

    @Test
    void oneColumnMayHaveDecimalCommas() throws IOException {
        try (Source source = open("EMG~1,5~-0,25~3", 100.0, "")) {
            assertThat(source.readAll().values()).containsExactly(1.5, -0.25, 3);
        }
    }

    @Test
    void anEndlessLineIsRefused() {
        assertThatThrownBy(() -> open("1,".repeat(600_000), 100.0, ""))
                .hasMessageContaining("arm.txt:1: is over a million");
    }
}
