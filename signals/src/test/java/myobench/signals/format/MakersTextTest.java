package myobench.signals.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import myobench.signals.Annotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MakersTextTest {
    private static final String LABCHART = "Interval=\t0.002 s~ChannelTitle=\ta\tb~Range=\t2.000 mV\t500 \u00B5V~";

    @TempDir
    Path folder;

    /** Each holds 1.5, 3 and 5 uV in a, and -2, 4 and 6 uV in b, at 500 Hz. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                LABCHART + "0\t0.0015\t-2~0.002\t0.003\t4\t#* lift ~0.004\t0.005\t6",
                LABCHART + "0.0015\t-2\t#1 go, now~0.003\t4~0.005\t6",
                LABCHART
                        + "1/2/2024\t9:00:00.000\t0.0015\t-2~1/2/2024\t9:00:00.002\t0.003\t4~1/2/2024\t9:00:00.004\t0.005\t6",
                "Interval=\t0,002 s~ChannelTitle=\t\"a\"\t\"b\"~Range=\t10,000 V\t10,000 V~UnitName=\tmV\t*~"
                        + "0\t0,0015\t-2e-6~0,002\t0,003\t4e-6~0,004\t0,005\t6e-6",
                "Interval= 2 ms~ChannelTitle= a\tb~Range= 2 mV\t9 uV~0\t0.0015\t-2~2\t0.003\t4~4\t0.005\t6",
                "C:\\arm.acq~2 msec/sample~2 channels~a~mV~b~Volts~CH1\tCH2\t~3\t3\t~0.0015\t-2e-6\t~0.003\t4e-6\t~0.005\t6e-6\t",
                "arm.acq~Recording on: 2025-02-21 11:05:38.634~2 msec/sample~2 channels~a~mV~b~microVolts~"
                        + "sec,CH2,CH40,~,3 samples,3 samples,~0,0.0015,-2,~0.002,0.003,4,~0.004,0.005,6,",
                "arm.acq~0,002 sec/sample~2 channels~a~mV~b~uV~milliSec\tCH1\tCH2~\t3\t3~0\t0,0015\t-2~2\t0,003\t4~4\t0,005\t6",
                "\"type\";\"begin_time\";\"frequency\";\"count\"~\"record\";\"0,00000\";\"500\";\"3\"~~"
                        + "\"time\";\"Activity\";\"Marker\";\"a (uV)\";\"b (uV)\"~0,000;\"Walk\";;1,5;-2~0,002;;;3;4~0,004;;1;5;6",
                "\"type\",\"name\",\"time_units\",\"begin_time\",\"frequency\",\"count\",\"units\"~"
                        + "\"signal\",\"\",\"s\",0.0,500,3,\"uV\"~~\"time\",\"a\",\"b\"~0,1.5,-2~0.002,3,4~0.004,5,6",
                "Name\tWalk~Frequency\t500~~Time,s\ta,uV\tb, uV\tMarkers~0\t1.5\t-2\t~0.002\t3\t4\t~0.004\t5\t6\t",
                "BTS ASCII format~~Type:  \tEmg tracks~Measure unit: \tmV~~Tracks: \t2~Frequency: \t500 Hz~Frames: \t3~"
                        + "Start time: \t0.000~~ Frame\t Time\ta\tb\t~ 0\t 0.00\t 0.0015\t -0.002\t~"
                        + " 1\t 0.00\t 0.003\t 0.004\t~ 2\t 0.00\t 0.005\t 0.006\t",
                "arm.c3d~~~Time(s):\ta(uV):\tb(mV):~0\t1.5\t-0.002~0.002\t3\t0.004~0.004\t5\t0.006",
                "FILE_VERSION\t2.0.0~TOT_NO_OF_CHAN\t2~DATA_INCLUDED\tANALOG~CHANNEL_NAMES\ta\tb~CHANNEL_UNITS\tuV\tmV~"
                        + "CHANNEL_GAIN\t1\t1~CHANNEL_FREQUENCIES\t500\t500~CHANNEL_SAMPLE_COUNTS\t3\t3~FP_LOCATION~FP_GAIN\t~"
                        + "SAMPLE\tTIME\ta\tb~1\t0\t1.5\t-0.002~2\t0.002\t3\t0.004~3\t0.004\t5\t0.006",
                "NO_OF_SAMPLES\t3~TOT_NO_OF_CHAN\t2~FREQUENCY\t500~CHANNEL_NAMES\ta\tb~CHANNEL_UNITS\tuV\tuV~CHANNEL_GAIN\t1\t1~"
                        + "1\t0\t1.5\t-2~2\t0.002\t3\t4~3\t0.004\t5\t6",
                "LabVIEW Measurement~Y_Unit_Label\tVolts\tVolts~X0\t0\t0~Delta_X\t0.002\t0.002~***End_of_Header***~"
                        + "X_Value\ta\tb\tComment~0\t1.5e-6\t-2e-6~0.002\t3e-6\t4e-6~0.004\t5e-6\t6e-6",
                "Fs = 0.5 kHz~Units: mV~a,b~0.0015,-0.002~0.003,0.004~0.005,0.006",
                "Time (ms) a (uV) b (mV)~0 1.5 -0.002~2 3 0.004~4 5 0.006",
                "millis,packet,a [ uV ],b (microvolt)~10,7,1.5,-2~12,8,3,4~14,9,5,6",
                "9:00:00.000 -> Ready~9:00:00.000 -> a:1.5uV,b:-2uV~9:00:00.002 -> a:3uV,b:4uV~9:00:00.004 -> a:5uV,b:6uV"
            })
    void everyMakerGivesNamesUnitsAndRate(String text) throws IOException {
        ReadText read = ReadText.of(folder, text, null, "");
        assertThat(read.rateHz()).isEqualTo(500);
        assertThat(read.about().names()).containsExactly("a", "b");
        assertThat(read.about().units()).containsOnly("uV");
        assertThat(read.values()).containsExactly(new double[] {1.5, -2, 3, 4, 5, 6}, within(1e-9));
        assertThat(read.warnings()).isEmpty();
        assertThat(ReadText.of(folder, text, 500.0, "").values()).containsExactly(read.values());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"sep=\t\"~S_Timestamp_Unix_CAL\tS_Status1_CAL\tS_EMG_CH1_CAL\t~ms\tno_units\tmV\t~"
                        + "1600000000000\t128\t0.001\t~1600000000002\t128\t0.003\t",
                "sep=,~S_Timestamp_FormattedUnix_CAL,S_Accel_X_CAL,S_EMG_CH1_CAL,~yyyy/mm/dd hh:mm:ss.000,m/(s^2),mV,~"
                        + "2020/10/27 10:00:00.000,9.8,0.001,~2020/10/27 10:00:00.002,9.7,0.003,",
                "Shimmer\tShimmer\tShimmer~Timestamp\tTimestamp\tEMG CH1~RAW\tCAL\tCAL~no units\tmSecs\tmVolts~"
                        + "65\t10\t0.001~130\t12\t0.003"
            })
    void shimmerGivesItsVoltagesAlone(String text) throws IOException {
        ReadText read = ReadText.of(folder, text, null, "");
        assertThat(read.rateHz()).isEqualTo(500);
        assertThat(read.chosen()).containsExactly(2);
        assertThat(read.values()).containsExactly(1, 3);
    }

    /** Manifests that were written before these columns were known for times count them. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Time(s):;a(uV):;b(uV):~0;1;2~0.002;3;4                     | 3
            millis;a;b~0;1;2~2;3;4                                     | 3
            Interval=;0.002 s~Range=;2 uV;2 uV~0;1;2~0.002;3;4         | 3
            time;Activity;Marker;b~0;go;;2~0.002;;;4                   | 3
            time (s);a;b~0;1;2~0.002;3;4                               | 2
            9:00:00.000 -> 1,2,7~9:00:00.002 -> 3,4,8                  | 2
            9:00:00.000 -> 1 2 7~9:00:00.002 -> 3 4 8                  | 4
            """)
    void aColumnKeepsItsNumber(String text, String number) throws IOException {
        assertThat(ReadText.of(folder, text, 500.0, number).values()).containsExactly(2, 4);
    }

    @Test
    void labChartBlocksAreJoinedEachInItsOwnUnit() throws IOException {
        String first = LABCHART + "0\t1\t2~0.002\t3\t4\t#* lift #2 hold~";
        ReadText read = ReadText.of(folder, first + LABCHART.replace("mV", "V") + "0\t5\t6", null, "");
        assertThat(read.values()).containsExactly(1e3, 2, 3e3, 4, 5e6, 6);
        assertThat(read.notes())
                .containsExactly(
                        new Annotation(0.002, 0, "lift"),
                        new Annotation(0.002, 0, "hold"),
                        new Annotation(0.004, 0, "block 2"));
        assertThat(read.warnings()).singleElement().asString().contains("joined end to end");
        assertThatThrownBy(() -> ReadText.of(folder, first + LABCHART.replace("0.002", "0.001") + "0\t5\t6", null, ""))
                .hasMessageContaining("arm.txt:9: block 2 has another rate");
    }

    @Test
    void biopacMayLackAUnitAndSomeSamples() throws IOException {
        ReadText read = ReadText.of(folder, "a.acq~1 msec/sample~2 channels~a~~b~mV~CH1\tCH2~3\t3~7\t1~8\t2", null, "");
        assertThat(read.about().units()).containsExactly("", "uV");
        assertThat(read.values()).containsExactly(7, 1000, 8, 2000);
        assertThat(read.warnings()).containsExactly("the header announces 3 samples, but the file holds 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9:00:00.000 -> 2~9:00:00.000 -> 1,2~9:00:00.000 -> 3,4~9:00:00.000 -> Battery low~"
                        + "9:00:00.031 -> 5,67,8~9:00:00.031 -> 7,8~9:00:00.031 -> 9,10~9:00:00.031 -> 1",
                "[2024-01-02 09:00:00.000] 1\t2~[2024-01-02 09:00:00.000] 3\t4~[2024-01-02 09:00:00.000] nan\tovf~"
                        + "[2024-01-02 09:00:00.031] 7\t8~[2024-01-02 09:00:00.031] 9\t10",
                "env:9~raw:1,env:2~raw:3,env:4~raw:5?,en~raw:7,env:8~raw:9,env:10~raw:1",
                "Start~EMG 1 = 1  EMG 2 = 2~EMG 1 = 3  EMG 2 = 4~EMG 1 = nan  EMG 2 = nan~EMG 1 = 7  EMG 2 = 8~EMG 1 = 9  EMG 2 = 10",
                ">a:1~>b:2~>a:3~>b:4~>a:nan~>b:nan~>a:7~>b:8~>a:9~>b:10~>a:1"
            })
    void aSerialLogKeepsThePlaceOfAGarbledLine(String log) throws IOException {
        ReadText read = ReadText.of(folder, log, 500.0, "");
        assertThat(read.values()).containsExactly(1, 2, 3, 4, Double.NaN, Double.NaN, 7, 8, 9, 10);
        assertThat(read.warnings()).singleElement().asString().startsWith("missing samples in channels 1-2");
    }

    @Test
    void aLogOfRawCountsMayBeginMidwayAndHoldMessages() throws IOException {
        String counts = ReadText.rows(60, n -> n * 37 % 101 + "," + n * 53 % 103);
        ReadText read = ReadText.of(folder, "12~" + counts + "Button pressed~" + counts + "5", 500.0, "");
        assertThat(read.values()).hasSize(240).startsWith(0, 0, 37, 53);
        assertThat(read.warnings())
                .containsExactly(
                        "the first row is incomplete, and is left out",
                        "the last line, 123, is cut short and is left out",
                        "lines of words are passed over, 1 in all, first at line 62");
    }

    @Test
    void realExportsStartAsTheirSourcesSay() {
        Path formats = Path.of(System.getenv().getOrDefault("MYOBENCH_DATA", ""), "formats");
        assumeTrue(Files.exists(formats), "MYOBENCH_DATA does not name the folder of real recordings");
        ReadText chart = ReadText.of(formats.resolve("labchart.txt"), null, "EMG", ArrayChoice.ANY, Overrides.NONE);
        assertThat(chart.rateHz()).isEqualTo(100);
        assertThat(chart.values()).hasSize(500).startsWith(new double[] {647.6563}, within(1e-9));
        ReadText sheet = ReadText.of(formats.resolve("vicon.xlsx"), null, "", ArrayChoice.ANY, Overrides.NONE);
        assertThat(sheet.rateHz()).isEqualTo(2000);
        assertThat(sheet.values()).hasSize(2 * 994).startsWith(new double[] {-22_051.6}, within(1e-9));
    }
}
