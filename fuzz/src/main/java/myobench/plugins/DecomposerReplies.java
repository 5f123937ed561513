package myobench.plugins;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import myobench.fuzz.harness.Seeds;
import myobench.fuzz.harness.Target;
import myobench.signals.Block;
import myobench.system.decomposer.Electrodes;
import myobench.system.decomposer.Grids;
import myobench.system.decomposer.MotorUnit;
import org.jspecify.annotations.NullMarked;

/** A decomposer's reply gives units with finite waveshapes, or a failure that blames the program. */
@NullMarked
public final class DecomposerReplies implements Target {
    private final Grids grids = Grids.of(
            "noise", new Block(3, new Random(1).doubles(3 * 100, -1, 1).toArray()), 1000, Electrodes.line(3, 5.0));

    @Override
    public List<byte[]> seeds() {
        return Seeds.of(
                "{\"id\":1,\"units\":[{\"firingsS\":[0.012,0.04,7e-2]},{\"firingsS\":[0.05]}]}",
                "{\"id\":1,\"units\":[{\"firingsS\":[0,1e-9,0.1]}]}",
                "{\"id\":1,\"units\":[]}");
    }

    @Override
    public boolean accepts(byte[] input) {
        return ScriptedLine.survives(input, programs -> {
            PluginDecomposer plugin =
                    new PluginDecomposer(ScriptedLine.NAME, new ProgramDecomposer(ScriptedLine.NAME, programs));
            for (MotorUnit unit : grids.decompose(plugin, OptionalInt.empty()).units()) {
                Target.require(Arrays.stream(unit.waveshape()).allMatch(Double::isFinite), "a waveshape is not finite");
                Target.require(unit.confidence() >= 0 && unit.confidence() <= 1, "a confidence is out of range");
            }
        });
    }
}
