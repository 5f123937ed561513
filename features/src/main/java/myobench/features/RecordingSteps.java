package myobench.features;

import java.util.List;
import myobench.documents.Names;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.LabelMap;
import myobench.scenarios.data.Manifest;
import myobench.scenarios.gestures.RecordedExperiment;
import myobench.scenarios.protocol.Protocol;
import myobench.scenarios.units.RecordedUnits;
import myobench.scoring.files.AnswerFile;
import org.jspecify.annotations.Nullable;

/** The steps that test on recordings. Their words are the channels, the file, the rate and its unit, and one more. */
final class RecordingSteps {
    private static final String CHANNELS = "^(?:channels? ([^\"]+) of )?";
    private static final String FILE = "\"([^\"]+)\"(?: at (\\d+(?:[.,]\\d+)?) ?(\\w+))?";

    private RecordingSteps() {}

    static List<Step> all() {
        return List.of(
                new Step(
                        CHANNELS + "the recordings in " + FILE + "(?:,? with the labels \"([^\"]+)\")?$",
                        "Given the recordings in \"arm/manifest.csv\"",
                        RecordingSteps::trials),
                new Step(
                        "^the \"([^\"]+)\" protocol$",
                        "And the \"cross-day\" protocol",
                        (plan, words) -> plan.use(Names.constant("protocol", words.get(0), Protocol.class))),
                new Step(
                        CHANNELS + "the recording " + FILE + "(?:,? with the true firings in \"([^\"]+)\")?$",
                        "Given channels 1-8 of the recording \"arm.npy\" at 2048 Hz, with the true firings in \"arm.truth.json\"",
                        RecordingSteps::contraction));
    }

    private static void trials(Plan plan, List<String> words) {
        Dataset all = Manifest.read(plan.file(words.get(1)), rateHz(words), words.get(0));
        Dataset data = words.get(4).isEmpty() ? all : LabelMap.apply(words.get(4), all);
        plan.test(now -> RecordedExperiment.of(data, now.protocol(), now.plugins(), now.settings()));
    }

    private static void contraction(Plan plan, List<String> words) {
        var input = new RecordedUnits.Input(plan.file(words.get(1)), rateHz(words), words.get(0));
        AnswerFile truth = words.get(4).isEmpty() ? null : new AnswerFile(plan.file(words.get(4)));
        plan.test(now -> new RecordedUnits(input, truth, now.plugins(), now.settings()));
    }

    private static @Nullable Double rateHz(List<String> words) {
        return words.get(2).isEmpty() ? null : Words.number(words.get(2), words.get(3), "rateHz");
    }
}
