package myobench.plugins;

import java.util.List;
import java.util.Map;
import myobench.api.Recognizer;
import myobench.fuzz.harness.Seeds;
import myobench.fuzz.harness.Target;
import myobench.signals.Block;
import myobench.system.Decoder;
import org.jspecify.annotations.NullMarked;

/** A recognizer's replies give decisions with sound probabilities, or a failure that blames the program. */
@NullMarked
public final class RecognizerReplies implements Target {
    private static final PluginClassifier.Setup SETUP = new PluginClassifier.Setup(100, 1, 2, 1, 0, Map.of());

    @Override
    public List<byte[]> seeds() {
        return Seeds.of("""
                {"id":1}
                {"id":2,"model":{"weights":[1.5e3,-2],"name":"\\u00e9"}}
                {"id":3}
                {"id":4,"label":"grip","values":{"grip":0.5}}
                {"id":5,"label":null}
                {"id":6,"probabilities":{"grip":7e-1,"rest":0.3}}
                """);
    }

    @Override
    public boolean accepts(byte[] input) {
        return ScriptedLine.survives(input, programs -> {
            Recognizer plugin = new ProgramRecognizer(ScriptedLine.NAME, programs);
            String model = plugin.train(SETUP.with(List.of()), List.of());
            Decoder decoder = new PluginDecoder(
                    new PluginClassifier.Saved(ScriptedLine.NAME, SETUP, List.of("grip"), List.of(), model),
                    false,
                    plugin.start(SETUP.with(List.of()), model),
                    decision -> Target.require(
                            decision.posteriors().values().stream().allMatch(each -> each >= 0 && each < 1.1),
                            "a probability is out of range"));
            decoder.accept(Block.zeros(4, 1));
            decoder.finish();
        });
    }
}
