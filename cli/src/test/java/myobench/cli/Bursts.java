package myobench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myobench.documents.Numbers;
import myobench.signals.Draws;
import myobench.signals.Seed;

/** A small recording that any recognizer should master: noise that grows on one channel for left, another for right. */
final class Bursts {
    static final int RATE_HZ = 200;
    static final int TRIALS = 24;
    static final int TRIAL_S = 2;

    private static final List<String> CYCLE = List.of("rest", "left", "rest", "right");

    private Bursts() {}

    /** Writes arm.csv and manifest.csv, whose first half trains, and returns the manifest. */
    static Path write(Path folder) throws IOException {
        Draws draws = new Seed(3).draws();
        List<String> samples = new ArrayList<>();
        List<String> manifest = new ArrayList<>(List.of("file,label,role,rate_hz,start_s,end_s"));
        for (int trial = 0; trial < TRIALS; trial++) {
            String label = CYCLE.get(trial % CYCLE.size());
            manifest.add("arm.csv," + label + (trial < TRIALS / 2 ? ",train," : ",test,") + RATE_HZ + ","
                    + TRIAL_S * trial + "," + TRIAL_S * (trial + 1));
            for (int i = 0; i < TRIAL_S * RATE_HZ; i++) {
                samples.add(Stream.of("left", "right", "neither")
                        .map(muscle -> Numbers.fixed((muscle.equals(label) ? 80 : 10) * draws.normal(), 2))
                        .collect(Collectors.joining(",")));
            }
        }
        Files.write(folder.resolve("arm.csv"), samples);
        return Files.write(folder.resolve("manifest.csv"), manifest);
    }
}
