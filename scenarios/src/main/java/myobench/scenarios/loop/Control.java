package myobench.scenarios.loop;

import myobench.documents.BadKeyException;
import myobench.documents.Key;
import myobench.documents.Numbers;
import myobench.system.pointer.Mechanics;
import org.jspecify.annotations.Nullable;

/** The keys under {@code control}: a task that a virtual user does through the system, seeing what it does. */
public record Control(
        @Key(help = "What the user does in closed loop after training. Default: nothing.") @Nullable
        Goal task,

        @Key(
                fallback = "0",
                min = 0,
                max = 5000,
                help = "Further delay from the system to the device, unknown to the user.")
        double delayMs,

        @Key(fallback = "200", min = 20, max = 2000, help = "Time that the user takes to act on what they see.")
        double reactionMs,

        Targets pointing,
        Text typing,
        Approach flying,
        Dial gauge,
        Course rover,
        Mechanics pointer) {
    public static final String KEY = "control";

    /** Round targets that the pointer must reach. */
    record Targets(
            @Key(fallback = "8", min = 1, max = 200, help = "Targets for each subject, evenly around the compass.")
            int targets,

            @Key(fallback = "120", min = 10, max = 2000, help = "Distance from the pointer to each new target.")
            double distanceMm,

            @Key(fallback = "40", min = 1, max = 500, help = "Diameter of a target.")
            double widthMm,

            @Key(
                    fallback = "0.5",
                    min = 0.01,
                    max = 10,
                    help = "Time inside a target that selects it, where select is dwell.")
            double dwellS,

            @Key(fallback = "10", min = 1, max = 120, help = "Time after which a target is given up.")
            double timeoutS,

            @Key(fallback = "dwell", help = "What selects a target: staying in it, or a click with the other forearm.")
            Selection select,

            @Key(
                    fallback = "0",
                    min = 0,
                    max = 200,
                    help = "Further targets, to which the user drags with the button held.")
            int drags,

            @Key(
                    fallback = "0.1",
                    min = 0,
                    max = 1,
                    help = "Continuous values weaker than this leave the pointer still.")
            double deadZone) {

        /** The ways to select a target. */
        public enum Selection {
            DWELL,
            CLICK
        }

        /** Whether the user needs a button. */
        boolean clicks() {
            return select == Selection.CLICK || drags > 0;
        }

        Targets {
            if (widthMm >= distanceMm) {
                throw new BadKeyException(
                        "widthMm",
                        "is " + Numbers.plain(widthMm) + "; expected less than distanceMm, "
                                + Numbers.plain(distanceMm));
            }
        }

        /** Fitts' index of difficulty, in Shannon's form. */
        double bits() {
            return Math.log(distanceMm / widthMm + 1) / Math.log(2);
        }
    }

    /** A number to type. */
    record Text(
            @Key(fallback = "2718093645", help = "The digits to type. The gesture enter erases a wrong one.")
            String digits,

            @Key(fallback = "15", min = 1, max = 120, help = "Time after which a digit is given up.")
            double timeoutS) {
        Text {
            if (!digits.matches("[0-9]{1,200}")) {
                throw new BadKeyException("digits", "is \"" + digits + "\"; expected 1 to 200 digits");
            }
        }
    }

    /** A turn onto the runway's line, a descent and a flare. */
    record Approach(
            @Key(fallback = "60", min = 20, max = 3600, help = "Length of the approach.")
            double durationS,

            @Key(
                    fallback = "1",
                    min = 0,
                    max = 20,
                    help = "RMS rate at which gusts roll the aircraft; they pitch it a third as fast.")
            double gustDegPerS) {}

    /** Marks for the needle of a gauge, half of them on each side. */
    record Dial(
            @Key(fallback = "12", min = 2, max = 400, help = "Marks for each subject, left and right in random order.")
            int targets,

            @Key(fallback = "6", min = 1, max = 60, help = "Time for which the needle is free to go to each.")
            double allowedS) {}

    /** Gates for a rover, 25 m apart and to the left and the right by turns. */
    record Course(
            @Key(fallback = "8", min = 1, max = 200, help = "Gates for each subject.")
            int gates,

            @Key(fallback = "4", min = 0.1, max = 5, help = "Width of a gate.")
            double widthM) {}

    double delayS() {
        return delayMs / 1000;
    }

    double reactionS() {
        return reactionMs / 1000;
    }
}
