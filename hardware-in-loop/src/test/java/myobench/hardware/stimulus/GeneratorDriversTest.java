package myobench.hardware.stimulus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.hardware.ScriptedLink;
import myobench.hardware.bench.Bench;
import myobench.hardware.emulator.EmulatedLinks;
import myobench.hardware.emulator.Emulator;
import myobench.hardware.link.DeviceException;
import myobench.hardware.link.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What must hold for every family of generators, and then each family's own bytes. */
class GeneratorDriversTest {
    private static final double RATE_HZ = 8000;
    private static final double[] WAVE = {0, 0.50002, 1, 0.50002, 0, -0.50002, -1, -0.50002};

    /** An emulated generator that was left with other settings, and a driver that has to find out its family. */
    private record Station(Emulator emulator, EmulatedLinks links, TappedLink link, Generator generator) {
        static Station of(GeneratorModel model, UnaryOperator<String> change) {
            Emulator emulator = Bench.load(
                            "emulated-cyton", "output.model=" + Names.of(model), "faults.frontPanel=used")
                    .emulator();
            EmulatedLinks links = new EmulatedLinks(emulator);
            TappedLink link = new TappedLink(links.generator(), change);
            return new Station(emulator, links, link, new Generator(() -> link, null, 2, RATE_HZ));
        }

        static Station of(GeneratorModel model) {
            return of(model, UnaryOperator.identity());
        }
    }

    /** A second of a slow, lopsided swell, which starts and ends at rest. */
    private static double swell(double timeS) {
        return timeS < 0 || timeS > 1 ? 0 : Math.pow(Math.sin(Math.PI * timeS), 2) * (1.2 - 2 * timeS);
    }

    private static double[] sampled(double gain) {
        return IntStream.rangeClosed(0, (int) RATE_HZ)
                .mapToDouble(i -> gain * swell(i / RATE_HZ))
                .toArray();
    }

    @ParameterizedTest
    @EnumSource
    void eachOutputPlaysItsVoltsOnceWhateverWasLeftOnTheFrontPanel(GeneratorModel model) {
        Station station = Station.of(model);
        assertThat(station.emulator.generatorOn()).isTrue();
        for (double gain : new double[] {3, 0.2}) {
            station.generator.load(new double[][] {sampled(gain), sampled(-gain / 2)});
            double startS = station.link.nowS();
            station.generator.play();
            for (double timeS = -0.1; timeS < 3.5; timeS += 0.0137) {
                double expected = gain * swell(timeS);
                assertThat(station.emulator.generatorVolts(1, startS + timeS)).isCloseTo(expected, within(gain / 2000));
                assertThat(station.emulator.generatorVolts(2, startS + timeS))
                        .isCloseTo(-expected / 2, within(gain / 2000));
            }
            while (station.link.nowS() < startS + 1.1) {
                station.link.drain(1);
            }
            station.generator.stop();
            assertThat(station.emulator.generatorOn()).isFalse();
        }
        assertThat(station.generator.identity().orElseThrow()).startsWith("myobench,");
    }

    @ParameterizedTest
    @EnumSource
    void stoppingInMidBurstWaitsForNothingAndRaisesNoAlarm(GeneratorModel model) {
        Station station = Station.of(model);
        station.generator.load(
                new double[][] {new Random(1).doubles(80_000, -1, 1).toArray()});
        station.generator.play();
        Link other = station.links.generator();
        other.send("*OPC?\n");
        assertThat(other.await(Pattern.compile("1\n"), 1))
                .as("the emulator is busy")
                .isEmpty();
        double beforeS = station.link.nowS();
        station.generator.close();
        assertThat(station.link.nowS()).isEqualTo(beforeS);
        assertThat(station.emulator.generatorOn()).isFalse();
        assertThat(other.await(Pattern.compile("1\n"), 10)).isPresent();
    }

    @ParameterizedTest
    @EnumSource
    void afterABrokenConnectionANewOneSwitchesOffAndOnlyASecondFailureIsAnAlarm(GeneratorModel model) {
        Station station = Station.of(model);
        AtomicBoolean broken = new AtomicBoolean();
        Generator reconnecting = new Generator(
                () -> broken.get()
                        ? station.links.generator()
                        : new TappedLink(station.links.generator(), text -> broken.get() ? "" : text),
                null,
                2,
                RATE_HZ);
        reconnecting.load(new double[][] {WAVE, WAVE});
        broken.set(true);
        reconnecting.close();
        assertThat(station.emulator.generatorOn()).isFalse();

        AtomicBoolean deaf = new AtomicBoolean();
        Station stuck = Station.of(model, text -> deaf.get() && text.endsWith("OFF\n") ? "" : text);
        stuck.generator.load(new double[][] {WAVE});
        deaf.set(true);
        assertThatThrownBy(stuck.generator::close).hasMessageContaining("switch it off by hand");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            KEYSIGHT_33500B  | SOUR1:VOLT 2
            KEYSIGHT_33500B  | OUTP1:LOAD INF
            KEYSIGHT_33500B  | SOUR1:BURS:STAT ON
            KEYSIGHT_33500B  | SOUR1:FUNC:ARB EMG1
            RIGOL_DG1000Z    | :SOUR1:FUNC:ARB:SRAT 8000
            RIGOL_DG1000Z    | :SOUR1:FUNC:ARB:MODE SRATE
            RIGOL_DG1000Z    | :SOUR1:BURS:TRIG:SOUR MAN
            SIGLENT_SDG2000X | C1:SRATE MODE,TARB
            SIGLENT_SDG2000X | C1:BSWV AMP
            SIGLENT_SDG2000X | C1:BTWV TRSR,MAN
            """)
    void aSettingThatDoesNotHoldIsNamedAndTheOutputStaysOff(GeneratorModel model, String lost) {
        Station station = Station.of(model, text -> text.startsWith(lost) ? "" : text);
        assertThatThrownBy(() -> station.generator.load(new double[][] {WAVE}))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("was told " + lost);
        assertThat(station.emulator.generatorOn()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Agilent Technologies,33522B,MY00000001,3.05-1.19-2.00-52-00 | KEYSIGHT_33500B
            Keysight Technologies,33622A,MY00000001,5.01                | KEYSIGHT_33500B
            RIGOL TECHNOLOGIES,DG1062Z,DG1ZA000000001,03.01.12          | RIGOL_DG1000Z
            Siglent Technologies,SDG2122X,SDG2X000000001,2.01.01.37R6   | SIGLENT_SDG2000X
            Agilent Technologies,33220A,33522B,2.02                     |
            RIGOL TECHNOLOGIES,DG1022 ,DG1D000000001,,00.03             |
            Siglent Technologies,SDG1032X,SDG1X000000001,1.01           |
            """)
    void theModelInItsAnswerChoosesTheDriver(String identity, GeneratorModel expected) {
        assertThat(GeneratorModel.of(identity).orElse(null)).isEqualTo(expected);
    }

    @Test
    void anUnknownModelIsRefusedByNameAndIsSentNothingElse() {
        ScriptedLink link = new ScriptedLink("", Map.of("*IDN?\n", "TEKTRONIX,AFG1022,1,V1\r\n"));
        try (Generator generator = new Generator(() -> link, null, 1, RATE_HZ)) {
            assertThatThrownBy(() -> generator.load(new double[][] {WAVE}))
                    .isInstanceOf(DeviceException.class)
                    .hasMessageContainingAll("\"TEKTRONIX,AFG1022,1,V1\"", "Rigol DG1000Z");
        }
        assertThat(link.heard()).containsExactly("*IDN?\n");
    }

    @Test
    void aStatedFamilyDrivesAnUnknownModelButNotOneOfAnotherFamily() {
        // With this change the emulator calls itself "1".
        Station nameless = Station.of(GeneratorModel.RIGOL_DG1000Z, text -> text.replace("*IDN?", "*OPC?"));
        Generator stated = new Generator(() -> nameless.link, GeneratorModel.RIGOL_DG1000Z, 1, RATE_HZ);
        stated.load(new double[][] {WAVE});
        assertThat(nameless.link.commands()).contains(":OUTP1 ON\n");

        Station siglent = Station.of(GeneratorModel.SIGLENT_SDG2000X);
        Generator mistaken = new Generator(() -> siglent.link, GeneratorModel.RIGOL_DG1000Z, 1, RATE_HZ);
        assertThatThrownBy(() -> mistaken.load(new double[][] {WAVE}))
                .hasMessageContainingAll("SDG2042X", "output.model is rigol-dg1000z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            KEYSIGHT_33500B | SOUR1:DATA:ARB:DAC EMG1,#216       | 00 00 00 40 FF 7F 00 40 00 00 00 C0 01 80 00 C0
            RIGOL_DG1000Z   | :SOUR1:DATA:DAC16 VOLATILE,END,#216 | 00 20 FF 2F FF 3F FF 2F 00 20 00 10 00 00 00 10
            """)
    void aWaveformIsSentAsTheMakersBlock(GeneratorModel model, String command, String block) {
        Station station = Station.of(model);
        station.generator.load(new double[][] {WAVE});
        assertThat(station.link.commands()).contains(command + ScriptedLink.bytes(block) + "\n");
    }

    @ParameterizedTest
    @CsvSource({"8192, END 8192", "8193, CON 8185 END 8", "8200, CON 8192 END 8", "16391, CON 8192 CON 8191 END 8"})
    void noBlockForARigolHasMoreThan8192PointsOrFewerThanEight(int points, String blocks) {
        Station station = Station.of(GeneratorModel.RIGOL_DG1000Z);
        station.generator.load(new double[][] {new double[points]});
        List<String> sent = station.link.commands().stream()
                .filter(each -> each.contains("DAC16"))
                .map(each -> each.substring(each.indexOf(',') + 1))
                .map(each ->
                        each.substring(0, 3) + " " + Integer.parseInt(each.substring(6, 6 + each.charAt(5) - '0')) / 2)
                .toList();
        assertThat(String.join(" ", sent)).isEqualTo(blocks);
    }

    @Test
    void aSiglentGetsNoLineFeedAmongItsPointsAndEachIsRightToTwoCodes() {
        double[] ramp = IntStream.range(0, 70_000)
                .mapToDouble(i -> 3.6 * (i / 35_000.0 - 1))
                .toArray();
        Station station = Station.of(GeneratorModel.SIGLENT_SDG2000X);
        station.generator.load(new double[][] {ramp});
        station.generator.play();
        assertThat(station.link.heard()).allMatch(each -> each.indexOf('\n') == each.length() - 1);
        double codeV = 7.2 / (32_767 + 2559);
        double startS = station.link.nowS();
        assertThat(IntStream.range(2, ramp.length - 3)
                        .mapToDouble(i -> Math.abs(station.emulator.generatorVolts(1, startS + i / RATE_HZ) - ramp[i]))
                        .max()
                        .orElseThrow())
                .isLessThan(2 * codeV);
        assertThatThrownBy(() -> station.generator.load(new double[][] {{0, 3.7, -3.7, 0}}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("3.6 V");
    }
}
