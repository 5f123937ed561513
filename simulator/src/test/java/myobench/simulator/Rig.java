package myobench.simulator;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.documents.Node;
import myobench.signals.Block;
import myobench.signals.Seed;
import myobench.simulator.body.Anatomy;
import myobench.simulator.body.MotorUnit;
import myobench.simulator.body.MuscleGeometry;
import myobench.simulator.electrode.Montage;
import myobench.simulator.muap.Muaps;
import myobench.simulator.muap.SpikeKernel;

/** Small recordings for tests. */
public final class Rig {
    /** Two seconds of the biceps under eight differential channels, with equal contacts and no noise. */
    private static final String ARRAY = """
            task: {kind: contraction, labels: [biceps-alone], durationS: 2, effort: 0.2}
            body: {limb: upper-arm, variation: 0}
            muscles: {biceps: {units: 60}}
            behaviour: {coContraction: 0, restingTone: 0}
            electrodes: {layout: array, channels: 8, kind: wet, spacingMm: 5, diameterMm: 1,
              contact: {impedanceSpread: 0}}
            amplifier: {rateHz: 2000, bits: 32}
            noise: {snrDb: 200, electrodeUv: 0, spikes: {perMin: 0}}
            """;

    /** One subject for all tests, so that their MUAPs are computed once. */
    private static final Subject SUBJECT = new Subject(setup(), new Seed(1), new Store(100, false));

    private Rig() {}

    public static Setup setup(String... settings) {
        Node keys = Documents.parse("rig", ARRAY);
        for (String setting : settings) {
            keys = keys.overlay(Documents.setting(setting));
        }
        return Setup.read(keys);
    }

    public static RecordingPlan take(String... settings) {
        return SUBJECT.take(setup(settings), RecordingPlan.TRAINING);
    }

    public static Block signal(String... settings) {
        return take(settings).signal().readAll();
    }

    /** What the settings add to the signal. */
    public static Block added(String... settings) {
        Block changed = signal(settings);
        double[] clean = take(settings).clean().readAll().values();
        Arrays.setAll(changed.values(), i -> changed.values()[i] - clean[i]);
        return changed;
    }

    public static Map<Integer, List<Double>> firings(RecordingPlan take) {
        Map<Integer, List<Double>> firings = new TreeMap<>();
        take.clean((unit, timeS) -> firings.computeIfAbsent(unit, first -> new ArrayList<>())
                        .add(timeS))
                .readAll();
        return firings;
    }

    /** The truth document, written into {@code folder}. */
    public static JsonNode truth(RecordingPlan take, Path folder) throws IOException {
        try (Truth truth = new Truth(take, folder.resolve("scratch"))) {
            truth.signal().readAll();
            truth.writeMuaps(folder.resolve("muaps.npy"));
            truth.write(folder.resolve("truth.json"), "muaps.npy");
        }
        return Json.read(folder.resolve("truth.json"), "truth");
    }

    public static double rms(double[] values) {
        return Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElseThrow());
    }

    public static double correlation(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                        .mapToDouble(i -> a[i] * b[i])
                        .average()
                        .orElseThrow()
                / (rms(a) * rms(b));
    }

    /** The peak of the sine at one frequency, by projection. */
    public static double tone(double[] values, double cyclesPerSample) {
        double sine = 0;
        double cosine = 0;
        for (int i = 0; i < values.length; i++) {
            sine += values[i] * Math.sin(2 * Math.PI * cyclesPerSample * i);
            cosine += values[i] * Math.cos(2 * Math.PI * cyclesPerSample * i);
        }
        return 2 * Math.hypot(sine, cosine) / values.length;
    }

    /** A unit of 200 fibres, {@code depthMm} under the skin, with its end-plate at 160 mm and tendons 60 mm away. */
    public static MotorUnit unit(Anatomy anatomy, double depthMm) {
        return new MotorUnit(0, 0, 200, 4, 0, anatomy.tissue().radiusMm() - depthMm, 1, 160, 6, 100, 220, new Seed(1));
    }

    /** That unit's MUAP under the settings' electrodes, without afterpotential or pass band. */
    public static Block muap(double depthMm, String... settings) {
        Setup setup = setup(settings);
        RecordingPlan plan = SUBJECT.take(setup, RecordingPlan.TRAINING);
        Anatomy whole = plan.anatomy();
        MuscleGeometry biceps = whole.muscle("biceps");
        Anatomy single = new Anatomy(
                whole.limb(),
                whole.tissue(),
                List.of(new MuscleGeometry(
                        "biceps", 0, 80, biceps.innerMm(), biceps.outerMm(), 160, List.of(unit(whole, depthMm)))));
        float[] values = new Muaps(
                        single,
                        plan.cleanRecording().leadField(),
                        Montage.of(setup.electrodes(), single),
                        new SpikeKernel(setup.amplifier().rateHz()))
                .of(0, 0)[0];
        return new Block(
                setup.electrodes().count(),
                IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray());
    }
}
