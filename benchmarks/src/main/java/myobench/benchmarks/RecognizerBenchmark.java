package myobench.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import myobench.documents.Documents;
import myobench.papers.SubjectTrials;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Manifest;
import myobench.signals.Block;
import myobench.system.Recognizer;
import myobench.system.Recognizers;
import myobench.system.Settings;
import myobench.system.Trial;
import myobench.system.feature.TimeDomain;
import myobench.system.feature.WindowStream;
import myobench.system.feature.Windowing;
import myobench.system.model.Model;

/** Every EMG recognizer, and the Hudgins features, on one subject whose trials are already in memory. */
final class RecognizerBenchmark {
    private static final int ROUNDS = 15;

    private RecognizerBenchmark() {}

    /** Training is timed once, as a user meets it. */
    static void recognizers(Bench bench) throws IOException, InterruptedException {
        SubjectTrials subject = subject();
        for (Recognizer recognizer : Recognizers.BUILT_IN.all()) {
            if (!recognizer.name().startsWith("eeg")) {
                time(recognizer.name(), subject);
            }
        }
    }

    static void hudgins(Bench bench) throws IOException, InterruptedException {
        SubjectTrials subject = subject();
        Windowing windowing = Windowing.of(subject.layout(), 250, 50);
        List<Block> windows = new ArrayList<>();
        for (Trial trial : subject.train()) {
            new WindowStream(windowing, (window, number) -> windows.add(window.slice(0, window.samples())))
                    .accept(trial.samples());
        }
        double[][] features = new double[windows.size()][];
        double oursS = Bench.medianS(ROUNDS, () -> Arrays.setAll(features, i -> TimeDomain.hudgins(windows.get(i))));
        double[] values = Block.join(subject.layout().channels(), windows).values();
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        double numpyS = bench.pythonS(
                "hudgins.py",
                Files.write(bench.file("windows"), bytes.array()),
                subject.layout().channels(),
                windowing.lengthSamples(),
                Arrays.stream(features).flatMapToDouble(Arrays::stream).sum(),
                ROUNDS);
        Bench.atLeast(
                "Hudgins features, " + subject.layout().describe(),
                numpyS / oursS,
                "x",
                5,
                windows.size() + " windows in " + Bench.text(oursS) + "; NumPy " + Bench.text(numpyS));
    }

    private static void time(String name, SubjectTrials subject) throws IOException, InterruptedException {
        Settings settings = Settings.read(Documents.parse(name, "recognizer: " + name), Recognizers.BUILT_IN);
        AtomicReference<Model> model = new AtomicReference<>();
        double trainingS =
                Bench.medianS(1, () -> model.set(Model.train(settings, subject.layout(), subject.train(), 1, name)));
        Bench.atMost("Training " + name, trainingS, "s", 20, subject.train().size() + " trials");
        AtomicLong decisions = new AtomicLong();
        Model trained = Objects.requireNonNull(model.get());
        double decidingS = Bench.medianS(5, () -> {
            decisions.set(0);
            for (Trial trial : subject.test()) {
                trained.start(decision -> decisions.incrementAndGet()).accept(trial.samples());
            }
        });
        Bench.atMost("A decision of " + name, 1000 * decidingS / decisions.get(), "ms", 1, "");
    }

    /** The first person of the real gestures, or without them a simulated one. */
    private static SubjectTrials subject() {
        Path manifest = Path.of(System.getenv().getOrDefault("MYOBENCH_DATA", ""), "gestures", "manifest.csv");
        boolean real = Files.exists(manifest);
        if (!real) {
            System.err.println("MYOBENCH_DATA does not name the folder of real recordings; using armband instead");
        }
        Dataset data = real
                ? Manifest.read(manifest)
                : Cohort.of(Scenario.load("armband")).dataset();
        return SubjectTrials.read(data, data.rows().get(0).subject());
    }
}
