package myobench.scoring;

import java.util.function.Consumer;

/** Every window of one tested stream, with its answer. The rows are made when they are asked for. */
public interface Predictions {
    /** {@code label} is that of the trial in which the window is scored; empty if it lies wholly inside none. */
    record Row(String subject, String recording, double startS, double endS, String label, String prediction) {}

    void forEach(Consumer<Row> handler);
}
