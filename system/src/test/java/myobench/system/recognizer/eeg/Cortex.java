package myobench.system.recognizer.eeg;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.system.Arm;
import myobench.system.Trial;
import myobench.system.model.Model;

/** Test signals whose answer is plain: a tone of 11 Hz on each side, which the opposite hand silences. */
record Cortex(double rateHz, List<String> names) {
    static final List<String> LABELS = List.of("rest", "left", "right");
    static final double MU_HZ = 11;
    static final Cortex SMALL = new Cortex(200, List.of("C3..", "EEG C4-REF", "Cz", "O1", "EMG L1", "EMG R1"));

    Layout layout() {
        return new Layout(rateHz, names.size());
    }

    /** {@code choice} is a recognizer, and after a space any of its own keys. */
    Model train(String choice, List<Trial> trials) {
        String[] parts = choice.split(" ", 2);
        String keys = parts.length == 1 ? "" : parts[0] + ": {" + parts[1] + "}";
        return Model.train(Arm.settings(parts[0], keys), layout(), trials, 1, "head.edf");
    }

    /** Every label in turn, two seconds each. */
    List<Trial> trials(int repetitions, long seed) {
        Draws draws = new Seed(seed).draws();
        return IntStream.range(0, 3 * repetitions)
                .mapToObj(i -> trial(i % 3, draws))
                .toList();
    }

    List<Trial> named(List<Trial> trials) {
        return trials.stream()
                .map(trial -> new Trial(trial.label(), trial.samples(), names))
                .toList();
    }

    private Trial trial(int label, Draws draws) {
        double[] tones = {label == 2 ? 0 : 10, label == 1 ? 0 : 15, 0, 0, 0, 0};
        double[] noises = {1, 1, 1, 1, label == 1 ? 20 : 1, label == 2 ? 20 : 1};
        double[] phases = new double[tones.length];
        Arrays.setAll(phases, c -> draws.uniform(0, 2 * Math.PI));
        Block block = Block.zeros((int) (2 * rateHz), tones.length);
        Arrays.setAll(block.values(), i -> {
            int c = i % tones.length;
            double timeS = Math.floorDiv(i, tones.length) / rateHz;
            return tones[c] * Math.sin(2 * Math.PI * MU_HZ * timeS + phases[c]) + noises[c] * draws.normal();
        });
        return new Trial(LABELS.get(label), block, names);
    }
}
