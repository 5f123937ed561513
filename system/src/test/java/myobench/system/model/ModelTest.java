package myobench.system.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.system.Arm;
import myobench.system.Decision;
import myobench.system.Recognizer;
import myobench.system.Recognizers;
import myobench.system.Trial;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelTest {
    @TempDir
    Path folder;

    private Model load(String text) throws IOException {
        return Model.load(Files.writeString(folder.resolve("model.json"), text), Recognizers.BUILT_IN);
    }

    /** The second label wins where the MAV is above 2. */
    @Test
    void readsAFileWithOnlyTheRequiredParts() throws IOException {
        Model model = load("""
                {"format": 1, "kind": "model", "recognizer": "lda", "rateHz": 10, "channels": 1,
                 "labels": ["rest", "fist"], "inARow": 4,
                 "origin": {"version": "0.1.0", "data": "a.csv", "trials": 2, "seed": 1, "system": {}},
                 "parameters": {
                   "windows": {"layout": {"rateHz": 10, "channels": 1}, "lengthSamples": 2, "stepSamples": 2},
                   "labels": ["rest", "fist"], "weights": [[0, 0, 0, 0], [1, 0, 0, 0]], "biases": [0, -2]}}
                """);
        Block signal = new Block(1, new double[] {1, -1, 3, -3});
        assertThat(Arm.decode(model, signal)).extracting(Decision::label).containsExactly("rest", "fist");
        model.drift().watch().accept(signal);
        assertThatThrownBy(() -> model.calibrate(List.of(new Trial("fist", signal)), false, "b.csv"))
                .hasMessageContaining("train it again");
    }

    @Test
    @Tag("slow")
    void refusesAnyModelWithAnArrayCutShort() throws IOException {
        for (Recognizer recognizer : Recognizers.BUILT_IN.all().stream()
                .filter(each -> !each.needsEeg())
                .toList()) {
            ObjectNode json = Arm.SMALL
                    .train(recognizer.name(), "", Arm.SMALL.trials(1, 1))
                    .toJson();
            forEachArray(json.withObject("parameters"), array -> {
                var last = array.remove(array.size() - 1);
                assertThatThrownBy(() -> load(Json.text(json)), "%s without %s", recognizer.name(), last)
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining("the model is damaged");
                array.add(last);
            });
        }
    }

    /** A filter may have any number of sections. */
    private static void forEachArray(JsonNode node, Consumer<ArrayNode> visitor) {
        if (node instanceof ArrayNode array && !array.isEmpty()) {
            visitor.accept(array);
            forEachArray(array.get(0), visitor);
        }
        node.properties().stream()
                .filter(entry -> !entry.getKey().equals("filter"))
                .forEach(entry -> forEachArray(entry.getValue(), visitor));
    }

    @Test
    void refusesARecordingOfAnotherShape() {
        Model model = Arm.SMALL.train("lda", "", Arm.SMALL.trials(1, 1));
        assertThatThrownBy(() -> model.requireFits(new Layout(500, 6), "arm.csv"))
                .hasMessage("model expects 4 channels, arm.csv has 6");
        assertThatThrownBy(() -> model.requireFits(new Layout(250, 4), "arm.csv"))
                .hasMessage("model expects 500 Hz, arm.csv has 250 Hz");
    }

    @Test
    void keepsTheChannelsThatTellTheLabel() {
        List<Trial> trials = Arm.changed(Arm.SMALL.trials(4, 1), sample -> new double[] {7, sample[0], 0, sample[1]});
        Model model = Arm.SMALL.train("lda", "keepChannels: 2", trials);
        assertThat(model.channelsUsed()).containsExactly(2, 4);
        assertThat(Arm.accuracy(model, trials)).isEqualTo(1);
        assertThatThrownBy(() -> Arm.SMALL.train("lda", "keepChannels: 5", trials))
                .hasMessageContaining("keepChannels is 5, but there are 4 channels");
    }

    @Test
    void givesEachGestureTheUsersAction() {
        Model model = Arm.SMALL.train("lda", "commands: {up: fire}", Arm.SMALL.trials(3, 1));
        List<Command> commands = new ArrayList<>();
        model.start(model.commands(commands::add))
                .accept(Arm.joined(Arm.SMALL.trials(2, 2).subList(0, 5)));
        assertThat(commands)
                .extracting(Command::action)
                .containsExactly("stick left", "stick right", "fire", "release");
        assertThatThrownBy(() -> Arm.SMALL.train("lda", "commands: {lef: fire}", Arm.SMALL.trials(1, 1)))
                .hasMessageContainingAll("names lef", "left");
    }

    @Test
    void namesAWrongSetting() {
        assertThatThrownBy(() -> Arm.settings("hnm", "")).hasMessageContainingAll("test:1", "hmm");
        assertThatThrownBy(() -> Arm.settings("lda", "hmm: {fom: short}")).hasMessageContainingAll("test:2", "form");
    }
}
