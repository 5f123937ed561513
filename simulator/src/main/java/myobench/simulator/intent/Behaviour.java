package myobench.simulator.intent;

import java.util.Map;
import java.util.Objects;
import myobench.documents.Key;
import org.jspecify.annotations.Nullable;

/**
 * How far people stray from a gesture. Each spread is the standard deviation of the logarithm of a force. A spread of
 * the whole effort moves all muscles together, and by default follows the spread of the single muscles.
 */
public record Behaviour(
        @Key(
                fallback = "0.62",
                min = 0,
                max = 1.5,
                help = "Spread of each muscle's part in a gesture between subjects.")
        double subjectSpread,

        @Key(fallback = "0.3", min = 0, max = 1.5, help = "The same between days.")
        double daySpread,

        @Key(min = 0, max = 1.5, help = "The same between the recordings of one day. Default: half of daySpread.")
        @Nullable
        Double sessionSpread,

        @Key(fallback = "0.19", min = 0, max = 1.5, help = "The same between repetitions.")
        double repetitionSpread,

        @Key(fallback = "0.13", min = 0, max = 1.5, help = "The same within a hold.")
        double holdSpread,

        @Key(
                min = 0,
                max = 1.5,
                help = "Spread of a gesture's whole effort between subjects. Default: half of subjectSpread.")
        @Nullable
        Double strengthSpread,

        @Key(
                min = 0,
                max = 1.5,
                help = "Spread of the whole effort between repetitions. Default: 1.8 times repetitionSpread.")
        @Nullable
        Double effortSpread,

        @Key(min = 0, max = 1.5, help = "Spread of the whole effort within a hold. Default: 3 times holdSpread.")
        @Nullable
        Double effortWander,

        @Key(
                fallback = "0.42",
                min = 0,
                max = 1,
                help =
                        "Spread between subjects of how steady they are, of how much they brace, and of their resting tone.")
        double skillSpread,

        @Key(
                fallback = "0.01",
                min = 0,
                max = 1,
                help = "Mean share of another of the task's gestures that creeps into a repetition.")
        double blend,

        @Key(
                fallback = "0.11",
                min = 0,
                max = 1,
                help = "Force of the muscles that a gesture does not need, as a share of the effort.")
        double coContraction,

        @Key(fallback = "0.02", min = 0, max = 0.5, help = "Force of a resting muscle, as a share of its maximum.")
        double restingTone,

        @Key(
                fallback = "1000",
                min = 0,
                max = 1000,
                help = "At most so many of a gesture's listed repetitions are used; the others are drawn at random.")
        int listedRepetitions,

        @Key(
                fallback = "prime-mover",
                help = "The muscle that keeps its force when subjects, days and recordings change a gesture's balance.")
        Anchor anchor,

        Rest rest,
        Onset onset) {

    /** With none, each muscle strays by itself, and a gesture's strongest may end up above or below the effort. */
    public enum Anchor {
        PRIME_MOVER,
        NONE
    }

    /** Nobody rests perfectly still. */
    public record Rest(
            @Key(
                    fallback = "0.2",
                    min = 0,
                    max = 2,
                    help = "Spread over time of the resting tone of all muscles together.")
            double spread,

            @Key(fallback = "0.25", min = 0, max = 2, help = "The same for each muscle by itself.")
            double muscleSpread,

            @Key(
                    fallback = "1",
                    min = 0,
                    max = 1,
                    help = "Share of the tone that stays during a gesture; less lets a gesture relax a muscle.")
            double inGestures,

            @Key(min = 0, max = 0.5, help = "A muscle's own resting tone. Default: drawn around restingTone.")
            Map<String, Double> tones) {}

    /** How a gesture begins. */
    public record Onset(
            @Key(
                    fallback = "0",
                    min = 0,
                    max = 5,
                    help =
                            "Time from the start of a trial's label until the muscles follow, as in data labelled by its cues.")
            double reactionS,

            @Key(
                    fallback = "0.15",
                    min = 0.01,
                    max = 5,
                    help = "Time in which the force rises; at most a sixth of the gesture.")
            double riseS,

            @Key(
                    min = 0,
                    max = 50,
                    help =
                            "Force at first beyond the held force, as a share of that. Default: 4.5 times repetitionSpread.")
            @Nullable
            Double overshoot,

            @Key(fallback = "0.6", min = 0.05, max = 10, help = "Time constant in which the overshoot fades.")
            double settleS) {}

    double betweenSessions() {
        return Objects.requireNonNullElse(sessionSpread, daySpread / 2);
    }

    double strengthBetweenSubjects() {
        return Objects.requireNonNullElse(strengthSpread, subjectSpread / 2);
    }

    double effortBetweenRepetitions() {
        return Objects.requireNonNullElse(effortSpread, 1.8 * repetitionSpread);
    }

    double effortWithinHolds() {
        return Objects.requireNonNullElse(effortWander, 3 * holdSpread);
    }

    double overshoot() {
        return Objects.requireNonNullElse(onset.overshoot(), 4.5 * repetitionSpread);
    }
}
