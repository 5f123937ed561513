package myobench.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinderTest {
    enum Contact {
        DRY,
        NON_CONTACT
    }

    record Noise(
            @Key(fallback = "20", min = -60, max = 100, help = "")
            double snrDb,

            @Key(help = "") @Nullable Double humUv) {
        Noise {
            if (humUv != null && humUv < 0) {
                throw new BadKeyException("humUv", "is negative");
            }
        }
    }

    record Rig(
            @Key(help = "") int channels,
            @Key(fallback = "dry", help = "") Contact contact,
            Noise noise,
            List<String> labels,
            Map<String, Double> gains) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'band: {lowHz: 9, rateHz: 1}'   | mine.yaml:1
            'band:\\n  bits: 1\\n  rateHz: 1' | mine.yaml:3
            'other: 1\\nband: {bits: 1}'     | mine.yaml:2
            'other: 1'                      | base:1
            """)
    void aConflictIsBlamedOnAKeyThatTheUserSet(String yaml, String place) {
        Node document = Documents.parse("base", "band: {lowHz: 5, rateHz: 8}")
                .asBuiltIn()
                .overlay(Documents.parse("mine.yaml", yaml.replace("\\n", "\n")));
        assertThat(document.locate(new BadKeyException("band.lowHz", "is too high", "band.rateHz")))
                .hasMessage(place + ": band.lowHz is too high");
    }

    private static Rig bind(String yaml, String... settings) {
        Node document = Documents.parse("rig.yaml", yaml);
        for (String setting : settings) {
            document = document.overlay(Documents.setting(setting));
        }
        return Binder.bind(document, Rig.class);
    }

    @Test
    void aMappingHasAtMost5000Keys() {
        String keys = IntStream.range(0, 5000).mapToObj(i -> "k" + i + ": 1\n").collect(Collectors.joining());
        assertThat(Documents.parse("a.yaml", keys).entries()).hasSize(5000);
        assertThatThrownBy(() -> Documents.parse("a.yaml", keys + "last: 1"))
                .hasMessageStartingWith("a.yaml:5001: the document has over 5000 keys");
    }

    @Test
    void keysLeftOutTakeTheirDefaults() {
        assertThat(bind("channels: 8")).isEqualTo(new Rig(8, Contact.DRY, new Noise(20, null), List.of(), Map.of()));
    }

    @Test
    void readsWhatPeopleType() {
        Rig rig = bind(
                "Channels: '8'\ncontact: Non-Contact\nnoise:\n  SNRDB: 1,5\nlabels: [007, no, 1.50]\ngains: {a: 2e1}");
        assertThat(rig)
                .isEqualTo(new Rig(
                        8, Contact.NON_CONTACT, new Noise(1.5, null), List.of("007", "no", "1.50"), Map.of("a", 20.0)));
    }

    @Test
    void aNoBreakSpaceIsASpace() {
        String yaml = "channels: 8\nnoise:\n  snrDb: 3\nlabels:\n  - a\n";
        assertThat(bind(yaml.replace(' ', '\u00A0'))).isEqualTo(bind(yaml));
    }

    @Test
    void aSettingReplacesOneKeyAndKeepsItsNeighbours() {
        Rig rig = bind("channels: 8\nnoise: {snrDb: 3, humUv: 2}", "noise.snrdb=-40", "labels=[a, b]");
        assertThat(rig.noise()).isEqualTo(new Noise(-40, 2.0));
        assertThat(rig.labels()).containsExactly("a", "b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            channels: 8.7                          | rig.yaml:1: channels is 8.7; expected a whole number
            channels: 1e12                         | rig.yaml:1: channels is 1e12; expected a whole number
            contact: dry                           | rig.yaml:1: channels is missing
            channels: 8~channels: 9                | rig.yaml:2: channels is given twice
            channels: 8~noise:~  snr: 3            | rig.yaml:3: unknown key noise.snr, did you mean snrDb?
            channels: 8~snrDb: 3                   | rig.yaml:2: unknown key snrDb, did you mean noise.snrDb?
            channels: 8~noise: {snrDb: 101}        | rig.yaml:2: noise.snrDb is 101; expected -60 to 100
            channels: 8~noise: {snrDb: .nan}       | rig.yaml:2: noise.snrDb is ".nan"; expected a plain number
            channels: 1,000                        | rig.yaml:1: channels is "1,000"; expected a plain number
            channels: 8~noise:~  humUv: -1         | rig.yaml:3: noise.humUv is negative
            channels: 8~contact: dyr               | rig.yaml:2: contact is "dyr", did you mean dry?
            channels: 8~noise: loud                | rig.yaml:2: noise is "loud"; expected keys such as snrDb
            channels: &n 8~labels: *n              | rig.yaml:2: YAML aliases are not supported
            channels: 8~---~channels: 9            | rig.yaml:3: a second document
            channels: 8~  noise: 3                 | rig.yaml:2: not valid YAML
            """)
    void aMistakeIsBlamedOnItsLineAndKey(String yaml, String message) {
        assertThatThrownBy(() -> bind(yaml.replace('~', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aMistakeInASettingIsBlamedOnTheFlag() {
        assertThatThrownBy(() -> bind("channels: 8", "noise.snrDb=high"))
                .hasMessageStartingWith("--set noise.snrDb=high: noise.snrDb is");
        assertThatThrownBy(() -> Documents.setting("noise.snrDb")).hasMessageContaining("expected KEY=VALUE");
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> Documents.parse("deep.json", "[".repeat(500) + "]".repeat(500)))
                .hasMessageContaining("nested more than");
    }
}
