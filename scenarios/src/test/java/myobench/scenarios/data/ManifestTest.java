package myobench.scenarios.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.signals.Segment;
import myobench.signals.Source;
import myobench.signals.format.Recordings;
import myobench.system.Trial;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManifestTest {
    @TempDir
    Path folder;

    /** Ten seconds at 10 Hz, in which the first channel counts the samples. */
    @BeforeEach
    void writeRecording() throws IOException {
        Files.createDirectory(folder.resolve("day 1"));
        Files.write(
                folder.resolve("day 1/arm.csv"),
                IntStream.range(0, 100).mapToObj(i -> i + ",-1").toList());
    }

    private Dataset read(String text) throws IOException {
        return Manifest.read(Files.writeString(
                folder.resolve("m.csv"), text.replace("ARM", "day 1/arm.csv").replace('~', '\n')));
    }

    private static List<Trial> trials(Dataset data) {
        List<Trial> trials = new ArrayList<>();
        try (TrialReader reader = new TrialReader(data.rows())) {
            reader.forEachRemaining(trials::add);
        }
        return trials;
    }

    @Test
    void trialsAreCutFromTheirFileInAnyOrderEvenIfTheyOverlap() throws IOException {
        Dataset data = read(
                "file,label,rate_hz,start_s,end_s,channels~ARM,c,10,9.8,,1~.\\day 1\\arm.csv,b,10,0.2,0.5,1~ARM,a,10,0.1,0.3,1");
        assertThat(trials(data).stream()
                        .map(trial ->
                                trial.label() + Arrays.toString(trial.samples().values())))
                .containsExactlyInAnyOrder("a[1.0, 2.0]", "b[2.0, 3.0, 4.0]", "c[98.0, 99.0]");
        assertThat(data.distinct(row -> row.recording().name())).hasSize(1);
    }

    @Test
    void aRowChoosesItsArrayAndOrientation() throws IOException {
        try (Source source = Recordings.open(folder.resolve("day 1/arm.csv"), 10.0, "")) {
            Recordings.format("mat").write(source, folder.resolve("arm.mat"));
        }
        String header = "file,label,variable,orientation~";
        assertThat(trials(read(header + "arm.mat,a,data,channels-in-rows"))
                        .get(0)
                        .samples()
                        .channels())
                .isEqualTo(100);
        assertThatThrownBy(() -> trials(read(header + "arm.mat,a,emg,"))).hasMessageContaining("no real matrix emg");
        assertThatThrownBy(() -> read(header + "arm.mat,a,,sideways")).hasMessageContaining("m.csv:2");
    }

    @Test
    void labelsStayTextButRestRolesAndSubjectsTakeAnyCase() throws IOException {
        Dataset data =
                read("file,label,subject,role~ARM,01,Ann,Train~ARM,1.0,ann,TEST~ARM,Rest,ANN,test~ARM,,Ann,calibrate");
        assertThat(data.rows()).extracting(Row::label).containsExactly("01", "1.0", "rest", "");
        assertThat(data.rows()).extracting(Row::role).containsExactly(Role.TRAIN, Role.TEST, Role.TEST, Role.CALIBRATE);
        assertThat(data.distinct(Row::subject)).containsExactly("Ann");
    }

    @Test
    void wordsTakeTheirFirstSpellingButSingleLettersKeepTheirCase() throws IOException {
        assertThat(read("file,label~ARM,Fist~ARM,FIST~ARM,a~ARM,A").distinct(Row::label))
                .containsExactly("Fist", "a", "A");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            file,label                                        | m.csv: has no trials
            file,label~ARM,a~gone.csv,b                       | gone.csv does not exist
            file,label~ARM,                                   | m.csv:2: label is missing
            file,label,role~ARM,a,tset                        | m.csv:2: unknown role tset, did you mean test?
            file,label,rate_hz~ARM,a,0                        | m.csv:2: rate_hz is 0; expected 1 to
            file,label,start_s~ARM,a,-1                       | m.csv:2: start_s is -1
            file,label,start_s,end_s~ARM,a,2,2                | m.csv:2: end_s is 2; expected more than start_s
            file,label~ARM,a                                  | does not state its sample rate
            file,label,rate_hz,start_s~ARM,a,10,10            | m.csv:2: the trial starts at 10 s, but
            file,label,rate_hz,end_s~ARM,a,10,11              | m.csv:2: the trial ends at 11 s, but
            file,label,rate_hz~ARM,a,10~ARM,b,20              | has 2 channels at 20 Hz, but
            """)
    void aMistakeIsNamedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> trials(read(text)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void segmentsComeFromTheTruthBesideAFileWhoseRestIsNeverRead() throws IOException {
        Recording recording = read("file,label~ARM,a").rows().get(0).recording();
        assertThat(recording.truth().segments()).isEmpty();
        Path truth = Files.writeString(folder.resolve("day 1/arm.truth.json"), """
                {"format": 1, "origin": {"segments": 3}, "segments": [
                  {"label": "rest", "startS": 0, "endS": 1.5}, {"label": "a", "startS": 1.5, "endS": 10}],
                 "units": [ cut short""");
        assertThat(recording.truth().segments())
                .containsExactly(new Segment("rest", 0, 1.5), new Segment("a", 1.5, 10));
        Files.writeString(truth, "{\"segments\": [\n{\"label\": \"a\"}]}");
        assertThatThrownBy(recording::truth).hasMessageContaining("arm.truth.json:2: expected a list of segments");
    }

    @Test
    void labelsAreKeptAndMerged() throws IOException {
        Dataset data = read("file,label,role~ARM,rest,~ARM,left,~ARM,right,~ARM,a+b,~ARM,,calibrate");
        assertThat(LabelMap.apply("Left, right,a+b", data).rows())
                .extracting(Row::label)
                .containsExactly("left", "right", "a+b", "");
        assertThat(LabelMap.apply("rest,move=left+right", data).rows())
                .extracting(Row::label)
                .containsExactly("rest", "move", "move", "");
        assertThatThrownBy(() -> LabelMap.apply("rest,lfet", data)).hasMessageContaining("did you mean left?");
        assertThatThrownBy(() -> LabelMap.apply("left,move=left", data)).hasMessageContaining("names left twice");
        assertThatThrownBy(() -> LabelMap.apply("rest,move=", data)).hasMessageContaining("expected a list");
    }
}
