package myobench.signals.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What every reader in the service file must do. A format that is added there fails until it has a sample here. */
@ParameterizedClass
@MethodSource("samples")
class ReaderContractTest {
    private static final String NAMES = "Biceps,Triceps";
    private static final String TRIALS = "rest@0,grip@0.08,open@0.16";

    /** What a sample states besides the signal. One without a file is written by its own format. */
    record Sample(String format, String file, String names, String unit, String events, String traits, double scale) {
        Sample(String format, String file, String names, String unit, String events, String traits) {
            this(format, file, names, unit, events, traits, 1);
        }

        @Override
        public String toString() {
            return format + " " + file;
        }
    }

    private static final List<Sample> SAMPLES = List.of(
            new Sample("csv", "", NAMES, "uV", "", "no rate"),
            new Sample("xlsx", "sheet.xlsx", NAMES, "uV", "grip@0.2", ""),
            new Sample("edf", "", NAMES, "uV", "grip@0.2", ""),
            new Sample("bdf", "", NAMES, "uV", "grip@0.2", ""),
            new Sample("wav", "", ",", "", "", ""),
            new Sample("wfdb", "record.hea", NAMES, "uV", "", ""),
            new Sample("npy", "", ",", "", "", "no rate"),
            new Sample("npy", "trials.npy", ",", "", "trial 1@0,trial 2@0.08,trial 3@0.16", "no rate, warns"),
            new Sample("npz", "trials.npz", ",", "", TRIALS, ""),
            new Sample("mat", "", ",", "", "", ""),
            new Sample("mat", "lone-7.3.mat", ",", "", "", ""),
            new Sample("mat", "cells-7.3.mat", NAMES, "", "trial 1@0,trial 2@0.08,trial 3@0.16", ""),
            new Sample("mat", "structures-7.3.mat", ",", "", TRIALS, ""),
            new Sample("mat", "epochs.mat", ",", "", TRIALS, ""),
            new Sample("mat", "labchart.mat", NAMES, "uV", "block 2@0.16,grip@0.2", "dated, warns"),
            new Sample("mat", "biopac.mat", NAMES, "uV", "", ""),
            new Sample("mat", "otbiolab.mat", NAMES, "uV", "", ""),
            new Sample("mat", "qualisys.mat", NAMES, "", "grip@0.2", ""),
            new Sample("mat", "noraxon.mat", NAMES, "uV", "", ""),
            new Sample("mat", "spike2.mat", NAMES, "uV", "grip@0.2", ""),
            new Sample("mat", "eeglab.set", NAMES, "", "grip@0.2", ""),
            new Sample("hdf5", "matrix.h5", NAMES, "uV", "", ""),
            new Sample("hdf5", "table.h5", ",", "", "", ""),
            new Sample("hdf5", "channels.h5", "ch2,ch10", "", "", ""),
            new Sample("hdf5", "trials.h5", ",", "", TRIALS, ""),
            new Sample("c3d", "ezc3d.c3d", NAMES, "uV", "grip@0.2", ""),
            new Sample("xdf", "streams.xdf", NAMES, "uV", "grip@0.2", "dated"),
            new Sample("brainvision", "pybv.vhdr", NAMES, "uV", "Comment/grip@0.2", "dated"),
            new Sample("otb", "quattrocento.otb+", "Biceps 1,Biceps 2", "uV", "", "dated", 0.50863),
            new Sample("otb", "muovi.otb4", "Biceps 1,Biceps 2", "uV", "", "", 0.28610));

    @Parameter
    Sample sample;

    @TempDir
    Path folder;

    private Path file;

    static Stream<Sample> samples() {
        return ServiceLoader.load(RecordingFormat.class).stream().flatMap(provider -> {
            String name = provider.get().name();
            List<Sample> own =
                    SAMPLES.stream().filter(each -> each.format.equals(name)).toList();
            assertThat(own).as("samples of " + name).isNotEmpty();
            return own.stream();
        });
    }

    @BeforeEach
    void placeTheSample() throws IOException {
        file = sample.file.isEmpty() ? folder.resolve("written." + sample.format) : Samples.copy(sample.file, folder);
        if (sample.file.isEmpty()) {
            Source signal = Source.of(new Layout(100, 2), new Block(2, Samples.signal()))
                    .described(
                            Description.of(List.of("Biceps", "Triceps"), "uV"),
                            List.of(new Annotation(0.2, 0, "grip")));
            Recordings.format(sample.format).write(signal, file);
        }
    }

    @Test
    void isKnownByItsContent() throws IOException {
        assertThat(Recordings.formatOf(Files.move(file, folder.resolve("renamed.acq.1")))
                        .name())
                .isEqualTo(sample.format);
    }

    @Test
    void givesTheSignalWithWhatTheFileSaysOfIt() throws IOException {
        try (Recordings.FileSource source = open("")) {
            assertThat(source.layout()).isEqualTo(new Layout(100, 2));
            assertThat(source.description())
                    .isEqualTo(Description.of(List.of(sample.names.split(",", -1)), sample.unit));
            assertSignal(source.readAll(), new int[] {0, 1});
            assertThat(source.next()).isNull();
            assertThat(String.join(",", Samples.events(source))).isEqualTo(sample.events);
            assertThat(source.columns().remarks()).hasSize(sample.traits.contains("warns") ? 1 : 0);
            if (sample.traits.contains("dated")) {
                assertThat(source.columns().startTime()).contains(LocalDateTime.of(2020, 1, 1, 12, 0));
            }
        }
    }

    @Test
    void givesTheChosenChannelsInTheirOrder() {
        try (Source turned = open("2,1");
                Source second = open("2")) {
            assertSignal(turned.readAll(), new int[] {1, 0});
            assertSignal(second.readAll(), new int[] {1});
        }
    }

    @Test
    void neverGuessesARateAndRefusesAWrongOne() {
        assertThatThrownBy(() -> Recordings.open(file, sample.traits.contains("no rate") ? null : 150.0, ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file.toString(), "rate");
    }

    @Test
    void readsADamagedFileOrRefusesItByName() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        int refused = 0;
        for (int part = 0; part < 8; part++) {
            int at = 1 + part * (whole.length - 2) / 7;
            byte[] changed = whole.clone();
            changed[at] ^= 0x55;
            for (byte[] bytes : List.of(Arrays.copyOf(whole, at), changed)) {
                Files.delete(file);
                Files.write(file, bytes);
                try (Source source = open("")) {
                    Block first = source.next();
                    assertThat(first == null || Arrays.stream(first.values()).allMatch(Double::isFinite))
                            .isTrue();
                } catch (BadInputException e) {
                    assertThat(e).hasMessageContaining(folder.toString());
                    refused++;
                }
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void leavesNoFileOpen() throws IOException {
        Path handles = Path.of("/proc/self/fd");
        assumeTrue(Files.isDirectory(handles), "only Linux lists a process's open files");
        open("").close();
        assertThatThrownBy(() -> open("99")).isInstanceOf(BadInputException.class);
        try (Stream<Path> open = Files.list(handles)) {
            assertThat(open.filter(this::isInFolder)).isEmpty();
        }
    }

    private boolean isInFolder(Path handle) {
        try {
            return handle.toRealPath().startsWith(folder.toRealPath());
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }

    private Recordings.FileSource open(String channels) {
        return Recordings.open(file, sample.traits.contains("no rate") ? 100.0 : null, channels, ArrayChoice.ANY, "");
    }

    /** Within the 16 bits of EDF. */
    private void assertSignal(Block read, int[] channels) {
        double[] expected = new Block(2, Samples.signal()).pick(channels).values();
        assertThat(read.values()).hasSameSizeAs(expected);
        IntStream.range(0, expected.length)
                .forEach(
                        i -> assertThat(read.values()[i]).isCloseTo(expected[i] * sample.scale, withinPercentage(0.1)));
    }
}
