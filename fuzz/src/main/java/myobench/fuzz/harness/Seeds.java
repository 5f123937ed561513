package myobench.fuzz.harness;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Layout;
import myobench.signals.Source;
import myobench.signals.format.Recordings;

/** Small sound inputs. */
public final class Seeds {
    private Seeds() {}

    public static List<byte[]> of(String... texts) {
        return Stream.of(texts)
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toList();
    }

    /** What our own writers make. An EDF+ or BDF+ file comes a second time, as one that may have gaps. */
    public static List<byte[]> written(String... formats) throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (String format : formats) {
            Path file = Path.of("written." + format);
            Source source = Source.of(new Layout(2, 2), new Block(2, new double[] {1, -2, 3, 4, -5, 6, 7, 8}))
                    .described(Description.of(List.of("a", "b"), "uV"), List.of(new Annotation(0.5, 1, "grip")));
            Recordings.format(format).exact().write(source, file);
            String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
            Stream.of(bytes, bytes.replace("DF+C", "DF+D"))
                    .distinct()
                    .forEach(each -> seeds.add(each.getBytes(StandardCharsets.ISO_8859_1)));
        }
        return seeds;
    }

    /** Some of the recordings that the readers' tests use. */
    public static List<byte[]> samples(String... names) throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (String name : names) {
            try (InputStream in = Seeds.class.getResourceAsStream("/samples/" + name)) {
                seeds.add(Objects.requireNonNull(in, name).readAllBytes());
            }
        }
        return seeds;
    }

    /** Each is its own marker file, and the second its own text of samples too, so that those are changed with it. */
    public static List<byte[]> brainVisionHeaders() {
        String start = """
                Brain Vision Data Exchange Header File Version 1.0
                [Marker Infos]
                Mk1=New Segment,,1,1,0,20200101120000000000
                Mk2=Stimulus,S 1,3,2,0
                [Channel Infos]
                Ch1=a,,0.1,mV
                Ch2=b
                [Common Infos]
                MarkerFile=input
                NumberOfChannels=2
                SamplingInterval=2000
                """;
        return of(
                start + "DataFile=a.dat\nDataOrientation=VECTORIZED\nDataPoints=20\n"
                        + "[Binary Infos]\nBinaryFormat=INT_16\nDataOffset=4\n",
                start
                        + "DataFile=input\nDataFormat=ASCII\n[ASCII Infos]\nSkipLines=16\nSkipColumns=1\na 1 2\nb 3,5 4\n");
    }

    public static List<byte[]> wfdbHeaders() {
        return of(
                "a 2 500 20\na.dat 16 200(3)/mV 12 0 0 0 0 biceps\na.dat 16 1e2/uV\n",
                "# note\na 2 250/10 10\na.dat 212x2:1+6 200 12 0 5\na.dat 212\n",
                "a 1\na.dat 8 10/V 8 0 7\n",
                "a 1 1000\na.dat 24\n",
                "a 1 1000\na.dat 32 1\n",
                "a 1 1000\na.dat 61\n",
                "a 1 1000\na.dat 80\n");
    }

    public static List<byte[]> tables() {
        List<byte[]> seeds = new ArrayList<>(of(
                "1,2\n3,4\n",
                "# Sampling rate: 500 Hz\n# a (mV),b (uV)\n1e3,-.5\n2,+7\n",
                "Title\r\n\r\nindex;\"time (s)\";EMG [V];\r\n1;0,000;1,5;\r\n2;0,002;-2;\r\n3;0,004;3;\r\n",
                "Time,a,label\n10:00:59.999,1,fist\n10:01:00.001,3,\n",
                "timestamp\ta\n1700000000.000\t1\n1700000000.004\t3\n",
                "%OpenBCI Raw EXG Data\n%Number of channels = 1\n%Sample Rate = 250 Hz\n0, 1.5, 0.1\n1, 3.0, 0.1\n",
                "# OpenSignals Text File Format\n# {\"a\": {\"position\": 0, \"sampling rate\": 100,"
                        + " \"column\": [\"nSeq\", \"A1\"]}}\n# EndOfHeader\n0\t5\n1\t6\n",
                "Devices\n1000\n,,Arm - Voltage\nFrame,Sub Frame,1\n,,V\n1,0,0.1\n1,1,0.2\n\nTrajectories\n100\n",
                "X[s],EMG 1 [V],X[s],ACC [g]\n0,1,0,7\n0.001,2,0.01,8\n0.002,3,,\n",
                "Application:, Trigno Discover\nSensor 1 (7)\nsensor mode: 40\nEMG 1 (mV)\n500 Hz\n0.1\n0.2\n",
                """
                Interval=\t0.002 s
                ChannelTitle=\ta
                Range=\t2 mV
                UnitName=\t*
                0\t1\t#* go
                0.002\t2
                Interval=\t0.002 s
                Range=\t2 V
                0\t3
                """,
                "a.acq\n2 msec/sample\n2 channels\na\nmV\nb\n\nsec\tCH1\tCH2\n\t2\t2\n0\t1\t2\n0.002\t3\t4\n",
                "type;begin_time;frequency;count\nrecord;0;500;2\ntime;Marker;a (uV)\n0;go;1,5\n0,002;;2\n",
                "sep=,\nS_Timestamp_Unix_CAL,S_EMG_CAL,\nms,mV,\n1600000000000,1,\n1600000000002,2,\n",
                "BTS ASCII format\nMeasure unit:\tmV\nFrequency:\t500 Hz\nFrames:\t2\nFrame\tTime\ta\n0\t0\t1\n1\t0.002\t2\n",
                "CHANNEL_NAMES\ta\tb\nCHANNEL_FREQUENCIES\t500\t250\nSAMPLE\tTIME\ta\tb\n1\t0\t1\t2\n2\t0.002\t3\t\n",
                "9:00:00.000 -> Ready\n9:00:00.000 -> 1,2\n9:00:00.002 -> 3,4\n9:00:00.004 -> 5\n9:00:00.006 -> 6,7\n",
                "raw:1,env:2\nraw:3,env:4\nraw:5\nraw:7,env:ovf\n",
                "packet,a,b\n1,\"1,234\",NaN\n,,\n4,12,\n5,7"));
        seeds.add("a b\n1 2\n3 4\n".getBytes(StandardCharsets.UTF_16));
        return seeds;
    }
}
