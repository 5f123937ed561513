package myobench.simulator.intent;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import myobench.documents.BadKeyException;
import myobench.documents.Key;
import myobench.documents.Names;

/** Something that the hand does which is no command, as an average subject does it: a held force, and brief movements. */
public record Activity(
        @Key(fallback = "0", min = 0, max = 1, help = "The force that is held throughout, as a share of the maximum.")
        double effort,

        @Key(min = 0, max = 1, help = "Each muscle's part in that force.")
        Map<String, Double> muscles,

        @Key(
                fallback = "1",
                min = 0,
                max = 1,
                help = "Share of the resting tone that stays; less lets it relax muscles.")
        double tone,

        @Key(
                fallback = "0.2",
                min = 0,
                max = 2,
                help = "Spread over time of the logarithm of the whole activity's force.")
        double spread,

        @Key(fallback = "0.3", min = 0, max = 2, help = "The same for each muscle's held force by itself.")
        double muscleSpread,

        @Key(fallback = "2", min = 0.1, max = 600, help = "Time constant of both.")
        double driftS,

        @Key(help = "A kind of brief movement that comes on top, such as keystrokes.")
        Map<String, Movements> movements) {

    /** Movements at random times. Each is a new mixture of two gestures. */
    public record Movements(
            @Key(min = 0, max = 1200, help = "How often they come.")
            double perMin,

            @Key(min = 0.05, max = 60, help = "The length of a typical one.")
            double lengthS,

            @Key(min = 0, max = 1, help = "The peak force of a typical one, as a share of the maximum.")
            double effort,

            @Key(fallback = "0.5", min = 0, max = 2, help = "Spread of the logarithm of that force.")
            double spread,

            @Key(help = "The gestures that they are mixed from.")
            List<String> like) {
        public Movements {
            if (like.isEmpty()) {
                throw new BadKeyException("like", "is missing; expected gestures, such as [grip, open]");
            }
        }
    }

    public Activity {
        if (effort > 0 && muscles.values().stream().noneMatch(share -> share > 0)) {
            throw new BadKeyException(
                    "muscles", "drives no muscle; expected names with shares, such as {supinator: 1}", "effort");
        }
    }

    /** Refuses an unknown muscle or gesture. {@code key} is the activity's own. */
    public void requireKnown(Collection<String> knownMuscles, Collection<String> gestures, String key) {
        muscles.keySet().forEach(name -> Names.requireAt(key + ".muscles." + name, name, knownMuscles));
        movements.forEach((kind, each) ->
                each.like().forEach(name -> Names.requireAt(key + ".movements." + kind + ".like", name, gestures)));
    }
}
