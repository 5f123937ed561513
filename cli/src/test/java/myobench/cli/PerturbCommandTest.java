package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.scenarios.data.Manifest;
import myobench.scenarios.data.Role;
import myobench.signals.Block;
import myobench.signals.Source;
import myobench.signals.Spectrum;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PerturbCommandTest {
    @TempDir
    Path folder;

    private Path manifest;

    @BeforeEach
    void writeData() throws IOException {
        manifest = Bursts.write(folder);
    }

    private Path perturb(String out, Object... flags) {
        Object[] arguments = Stream.concat(
                        Stream.of("perturb", manifest, "--out", folder.resolve(out)), Stream.of(flags))
                .toArray();
        return Path.of(Invocation.json(arguments).get("manifest").asText());
    }

    /** The whole recording of the first trial, which trains, or of the last, which tests. */
    private static Block signal(Path manifest, Role role) {
        try (Source source = Manifest.read(manifest)
                .where(row -> row.role() == role)
                .rows()
                .get(0)
                .recording()
                .open()) {
            return source.readAll();
        }
    }

    private static double[] minus(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
    }

    @Test
    void noiseHasTheAskedRatioToTheGesturesAndCanSpareTheTraining() {
        Path noisy = perturb("noisy", "--set", "test.noise.snrDb=10");
        double[] original = signal(manifest, Role.TRAIN).values();
        double gesturePower = (80 * 80 + 10 * 10 + 10 * 10) / 3.0;
        assertThat(StatUtils.variance(minus(signal(noisy, Role.TEST).values(), original)))
                .isCloseTo(gesturePower / 10, withinPercentage(6));
        assertThat(signal(noisy, Role.TRAIN).values()).containsExactly(original, within(0.0));
    }

    @Test
    void aCopyWithAnUnlabelledCalibrationRowOpensAgain() throws IOException {
        Files.writeString(manifest, Files.readString(manifest).replaceFirst(",rest,test,", ",,calibrate,"));
        manifest = perturb("once", "--set", "noise.snrDb=30");
        Path twice = perturb("twice", "--set", "noise.snrDb=30");
        assertThat(Manifest.read(twice).rows().get(0).recording().truth().trials())
                .hasSize(Bursts.TRIALS - 1);
    }

    @Test
    void humLiesAtItsFrequency() {
        Path humming = perturb("hum", "--set", "noise.mains={frequencyHz: 60, amplitudeUv: 20}", "--format", "npy");
        double[] hum = minus(
                signal(humming, Role.TRAIN).channel(0),
                signal(manifest, Role.TRAIN).channel(0));
        Spectrum spectrum = Spectrum.of(hum, Bursts.RATE_HZ, 1024);
        assertThat(spectrum.power(59, 61))
                .isGreaterThan(0.99 * spectrum.power(0, 100))
                .isBetween(0.5 * 200, 2.0 * 200);
    }

    @Test
    void aTurnedBandMovesTheChannelsAndDefeatsTheBaseline() {
        Block original = signal(manifest, Role.TEST);
        Path turned = perturb("turned", "--set", "test.ring.turnDeg=120");
        assertThat(signal(turned, Role.TEST).channel(1)).containsExactly(original.channel(0), within(0.0));
        assertThat(Invocation.json("evaluate", "--data", turned)
                        .get("balancedTrialAccuracy")
                        .asDouble())
                .isLessThan(0.7);
        Block between = signal(perturb("between", "--set", "ring.turnDeg=-30"), Role.TEST);
        assertThat(between.get(7, 0)).isCloseTo(0.75 * original.get(7, 0) + 0.25 * original.get(7, 1), within(1e-4));
    }

    @Test
    void aFaultIsMarkedInTheTruthAndTheSeedAloneFixesTheNoise() throws IOException {
        Function<String, Path> run = name -> perturb(
                name,
                "--set",
                "faults.dead=2",
                "--set",
                "noise.snrDb=0",
                "--seed",
                name.length(),
                "--threads",
                name.equals("a") ? 1 : 2);
        Block first = signal(run.apply("a"), Role.TEST);
        assertThat(first.channel(1)).containsOnly(0);
        assertThat(new ObjectMapper()
                        .readTree(folder.resolve("a/arm.truth.json").toFile())
                        .at("/faults/0/kind")
                        .asText())
                .isEqualTo("dead");
        assertThat(signal(run.apply("b"), Role.TEST).values()).isEqualTo(first.values());
        assertThat(signal(run.apply("other"), Role.TEST).values()).isNotEqualTo(first.values());
    }

    @Test
    void theTruthBesideARecordingIsNotOverwritten() throws IOException {
        Path truth = Files.writeString(folder.resolve("arm.truth.json"), "{}");
        Path trials = Files.move(manifest, folder.resolve("trials.csv"));
        Invocation.of("perturb", trials, "--out", folder, "--format", "npy", "--set", "noise.snrDb=3")
                .assertRefused("is an input");
        assertThat(truth).hasContent("{}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            out | noise.snr=3                                   | did you mean snrDb?
            out | task.effort=0.2                               | unknown key task
            out | test.faults.dead=4                            | --set test.faults.dead=4
            out | faults.liftOff.atS=3000                       | faults.liftOff.atS is 3000, but the longest recording lasts
            out | test.faults.droppedSamples.atS=3000           | test.faults.droppedSamples.atS is 3000
            out | faults.saturation.atS=1                       | needs a scenario
            out | noise.mains={frequencyHz: 100, amplitudeUv: 1} | less than half the sample rate
            .   | noise.snrDb=3                                 | is an input of this command
            """)
    void badInputWritesNothing(String out, String setting, String message) {
        Invocation.of("perturb", manifest, "--out", folder.resolve(out), "--set", setting)
                .assertRefused(message);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("arm.csv", "manifest.csv");
    }
}
