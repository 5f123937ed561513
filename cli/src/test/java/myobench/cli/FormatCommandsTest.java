package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.signals.Source;
import myobench.signals.format.Recordings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatCommandsTest {
    @TempDir
    Path folder;

    private static Block read(Path file, Double rateHz, String channels) {
        try (Source source = Recordings.open(file, rateHz, channels)) {
            return source.readAll();
        }
    }

    /** Noise, a dead channel, noise cut off at one deviation, noise under hum, and a clean slow sine. */
    private Path table(int samples) throws IOException {
        Draws draws = new Seed(4).draws();
        StringBuilder text = new StringBuilder("time (s),=arm (mV),dead,cut,hum,sine\n");
        for (int i = 0; i < samples; i++) {
            text.append(String.format(
                    Locale.ROOT,
                    "%.3f,%.5f,7,%.4f,%.4f,%.0f%n",
                    i / 1000.0,
                    draws.normal(),
                    Math.max(-1, Math.min(1, draws.normal())),
                    draws.normal() + Math.sin(2 * Math.PI * 60 * i / 1000),
                    100 * Math.sin(2 * Math.PI * i / 1000)));
        }
        return Files.writeString(folder.resolve("arm.csv"), text);
    }

    @Test
    void inspectPointsOutFlatClippedAndHummingChannelsAlone() throws IOException {
        JsonNode found = Invocation.json("inspect", table(4000), "--out", folder.resolve("plots"));
        assertThat(found.path("warnings"))
                .extracting(warning -> warning.asText().split(":", 2)[0])
                .containsExactly("channel dead, flat", "channel cut, clipped", "channel hum, hum");
        assertThat(found.at("/channels/4/rms").asDouble()).isCloseTo(100 / Math.sqrt(2), within(0.1));
        assertThat(folder.resolve("plots/index.html")).content().contains("Spectra at 1000 Hz");
    }

    /** A prime number of samples fills no usual EDF record. */
    @ParameterizedTest
    @CsvSource({"csv, 0", "npy, 0", "mat, 0", "wav, 1e-7", "bdf, 2e-7", "edf, 2e-5"})
    void everyFormatKeepsTheValues(String format, double shareOfPeak) throws IOException {
        Path in = table(1009);
        Path out = folder.resolve("copy." + format.toUpperCase(Locale.ROOT));
        assertThat(Invocation.json("convert", in, out).path("samples").asInt()).isEqualTo(1009);
        Block original = read(in, null, "");
        Block copy = read(out, 1000.0, "");
        for (int c = 0; c < original.channels(); c++) {
            double peak =
                    Arrays.stream(original.channel(c)).map(Math::abs).max().orElseThrow();
            assertThat(copy.channel(c)).containsExactly(original.channel(c), within(shareOfPeak * peak));
        }
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactlyInAnyOrder(in, out);
        }
    }

    @Test
    void convertRefusesWhatWouldLoseData() throws IOException {
        Path in = Files.writeString(folder.resolve("big.csv"), "1,2\n3,4e12\n");
        Invocation.of("convert", in, in, "--rate", 100).assertRefused("is an input");
        Invocation.of("convert", in, folder.resolve("a.edf"), "--rate", 100).assertRefused("channel 2 reaches");
        Invocation.of("convert", in, folder.resolve("a.wav"), "--rate", 100.5).assertRefused("only whole rates");
        Invocation.of("convert", in, folder.resolve("a.xyz"), "--rate", 100).assertRefused("ends in .csv");
        assertThat(folder.toFile().list()).containsExactly("big.csv");
    }

    @Test
    void aBidsDataSetDescribesItsSignals() throws IOException {
        Invocation.json("simulate", "array", "--set", "task.durationS=0.5", "--bids", "--out", folder);
        String prefix = "sub-01/ses-day1/emg/sub-01_ses-day1_task-test_";
        JsonNode found = Invocation.json("inspect", folder.resolve(prefix + "emg.bdf"));
        assertThat(found.at("/annotations/0/durationS").asDouble()).isEqualTo(0.5);
        assertThat(Files.readAllLines(folder.resolve(prefix + "channels.tsv")).stream()
                        .skip(1))
                .containsExactlyElementsOf(found.findValuesAsText("name").stream()
                        .map(name -> name + "\tEMG\tuV")
                        .toList());
        assertThat(folder.resolve("manifest.csv")).content().contains(prefix + "emg.bdf");
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith(".myobench"));
    }

    /** The answers come from the programs that made or ship the files. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            test_generator.bdf,   ,    5,  1, 1000,     30000,  31.41064
            test_utf8.edf,        ,    1,  1, 128,      89344,  6.2473
            test.bdf,             ,    73, 1, 2048,     2048,   14660.58229
            test_uneven_samp.edf, ,    2,  2, 12.8,     1408,   1
            emg_healthy.hea,      ,    1,  1, 4000,     50860,  -33.3
            openbci.txt,          ,    8,  1, 250,      500,    61379.36
            brainflow.csv,        250, 24, 2, 250,      500,    58197.482907
            opensignals.txt,      ,    1,  1, 1000,     5000,   505
            delsys.csv,           ,    14, 8, 1259.259, 2519,   0
            vicon.csv,            ,    38, 1, 2000,     500,    -22051.6
            ninapro.mat,          100, 10, 1, 100,      100948, 0.1953
            spike-recorder.wav,   ,    1,  1, 10000,    471308, -416
            """)
    void realFilesGiveTheirKnownAnswers(
            String name, Double givenHz, int count, int channel, double rateHz, int samples, double first) {
        Path file = Invocation.realData("formats/" + name);
        JsonNode channels = (givenHz == null
                        ? Invocation.json("inspect", file)
                        : Invocation.json("inspect", file, "--rate", givenHz))
                .path("channels");
        assertThat(channels).hasSize(count);
        assertThat(channels.get(channel - 1).path("rateHz").asDouble()).isEqualTo(rateHz);
        assertThat(channels.get(channel - 1).path("samples").asInt()).isEqualTo(samples);
        assertThat(read(file, givenHz, Integer.toString(channel)).get(0, 0)).isCloseTo(first, within(1e-4));
    }

    @Test
    void realAnnotationsAreListed() {
        assertThat(Invocation.json("inspect", Invocation.realData("formats/SC4001EC-Hypnogram.edf"))
                        .path("annotations"))
                .hasSize(154);
        assertThat(Invocation.json("inspect", Invocation.realData("formats/test_utf8.edf"))
                        .at("/annotations/2/text")
                        .asText())
                .matches("\\p{IsHan}+");
    }
}
