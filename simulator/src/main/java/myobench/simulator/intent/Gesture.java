package myobench.simulator.intent;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import myobench.documents.BadKeyException;
import myobench.documents.Key;
import myobench.documents.Names;

/** A gesture as an average subject makes it. Each number is a muscle's force as a share of the task's effort. */
public record Gesture(
        @Key(min = 0, max = 1, help = "Each muscle's force while the gesture is held, as a share of task.effort.")
        Map<String, Double> muscles,

        @Key(min = 0, max = 1, help = "The same for a reach that fills the first third of the gesture.")
        Map<String, Double> before,

        @Key(min = 0, max = 1, help = "The same for a return that fills its last quarter.")
        Map<String, Double> after,

        @Key(
                fallback = "1",
                min = 0,
                max = 10,
                help = "Multiplies behaviour.repetitionSpread, for a gesture that is harder or easier to repeat.")
        double variation,

        @Key(
                min = 0,
                max = 1,
                help =
                        "The first repetitions one by one, each as the muscles' shares in their order. They are spared repetitionSpread and effortSpread.")
        List<List<Double>> repetitions) {
    public Gesture {
        if (muscles.values().stream().noneMatch(share -> share > 0)) {
            throw new BadKeyException(
                    "muscles", "drives no muscle; expected names with shares, such as {supinator: 1}");
        }
    }

    /** Refuses an unknown muscle. {@code key} is the gesture's own. */
    public void requireMuscles(Collection<String> known, String key) {
        muscles.keySet().forEach(name -> Names.requireAt(key + ".muscles." + name, name, known));
        before.keySet().forEach(name -> Names.requireAt(key + ".before." + name, name, known));
        after.keySet().forEach(name -> Names.requireAt(key + ".after." + name, name, known));
        if (repetitions.stream()
                .anyMatch(shares ->
                        shares.size() > known.size() || shares.stream().noneMatch(share -> share > 0))) {
            throw new BadKeyException(
                    key + ".repetitions",
                    "expected lists of up to " + known.size() + " shares, one for each muscle, and not all 0");
        }
    }
}
