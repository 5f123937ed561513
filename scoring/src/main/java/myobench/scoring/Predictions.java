package myobench.scoring;

import java.util.function.Consumer;

/** Every window of one tested stream, with its answer. The rows are made when they are asked for. */
public interface Predictions {
    /**
     * One window, or with continuous values one target in one window.
     *
     * @param label that of the trial in which the window is scored; empty if it lies wholly inside none
     * @param truth the target's true value
     */
    record Row(
            String subject,
            String recording,
            double startS,
            double endS,
            String label,
            String prediction,
            String target,
            String truth) {

        /** Of a window with a label for an answer. */
        public Row(String subject, String recording, double startS, double endS, String label, String prediction) {
            this(subject, recording, startS, endS, label, prediction, "", "");
        }
    }

    void forEach(Consumer<Row> handler);
}
