package myobench.simulator.intent;

import java.util.Collection;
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
        Map<String, Double> after) {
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
    }
}
