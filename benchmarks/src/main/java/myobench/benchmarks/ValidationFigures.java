package myobench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.benchmarks.accuracy.Cylinder;
import myobench.reports.Charts;
import myobench.reports.Figure;
import myobench.reports.Outcome;
import myobench.scenarios.Cohort;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;
import myobench.scenarios.data.Role;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.scoring.metrics.Metrics;
import myobench.signals.Block;
import myobench.signals.Seed;
import myobench.signals.Spectrum;
import myobench.signals.fibre.McGillSource;
import myobench.simulator.RecordingPlan;
import myobench.simulator.body.Anatomy;
import myobench.simulator.body.MotorUnit;
import myobench.simulator.body.MuscleGeometry;
import myobench.simulator.conductor.Conductor;
import myobench.simulator.conductor.LeadField;
import myobench.simulator.conductor.Tissue;
import myobench.simulator.muap.Muaps;
import myobench.simulator.muap.SpikeKernel;

/** Draws the figures of docs/validation.md. */
final class ValidationFigures {
    private static final double RATE_HZ = 8000;
    private static final Workers WORKERS = new Workers(2, Progress.NONE);

    private ValidationFigures() {}

    static void write(Path folder) throws IOException {
        Map<String, Figure> figures = new LinkedHashMap<>();
        figures.put("source", source());
        figures.put("cylinder", cylinder());
        figures.put(
                "depth-amplitude",
                byDepth(
                        "RMS of the MUAP (uV)",
                        true,
                        muap -> Math.sqrt(
                                Spectrum.of(muap, RATE_HZ, muap.length).power(0, RATE_HZ) * muap.length / 200)));
        figures.put(
                "depth-spectrum",
                byDepth(
                        "Median frequency (Hz)",
                        false,
                        muap -> Spectrum.of(muap, RATE_HZ, muap.length).medianHz()));
        figures.put("monopolar", alongFibres("monopolar"));
        figures.put("differential", alongFibres("differential"));
        figures.put("force", againstKey("task.effort", "Effort", "rmsUv", 0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1));
        figures.put("fatigue", fatigue());
        figures.put(
                "non-contact",
                run("array", "electrodes={kind: non-contact, airGapMm: 0.5}", "noise={electrodeUv: null, snrDb: 60}")
                        .figures()
                        .stream()
                        .filter(figure -> figure.title().startsWith("Non-contact"))
                        .findFirst()
                        .orElseThrow());
        Files.createDirectories(folder);
        for (Map.Entry<String, Figure> figure : figures.entrySet()) {
            Files.write(
                    folder.resolve(figure.getKey() + ".png"),
                    Charts.png(figure.getValue()).orElseThrow());
        }
    }

    private static Outcome run(String name, String... settings) {
        return new Runner(Scenario.load(name, settings)).measure(WORKERS);
    }

    private static Figure lines(String x, String y, boolean logY, List<Figure.Series> series) {
        return new Figure.Lines("", "", x, y, logY, series);
    }

    private static Figure.Series series(String name, double[] x, DoubleUnaryOperator y) {
        return new Figure.Series(name, x, Arrays.stream(x).map(y).toArray());
    }

    private static Figure source() {
        double[] ms = IntStream.range(0, 300).mapToDouble(i -> i / 100.0).toArray();
        return lines(
                "Time (ms)",
                "mV, and mV per 0.2 ms",
                false,
                List.of(
                        series("spike", ms, t -> McGillSource.A * McGillSource.spike(t)),
                        series(
                                "its derivative",
                                ms,
                                t -> McGillSource.A
                                        * (McGillSource.spike(t + 0.001) - McGillSource.spike(t - 0.001))
                                        * 100)));
    }

    private static Figure cylinder() {
        double[] along = IntStream.range(0, Cylinder.LENGTH_MM).asDoubleStream().toArray();
        List<Figure.Series> series = new ArrayList<>(List.of(series("closed form", along, Cylinder::halfSpace)));
        for (int radiusMm : Cylinder.RADII_MM) {
            series.add(new Figure.Series("radius " + radiusMm + " mm", along, Cylinder.layered(radiusMm)));
        }
        return lines("Distance along the fibre (mm)", "Lead field less its peak (ohm)", false, series);
    }

    private static Figure byDepth(String label, boolean logY, ToDoubleFunction<double[]> measure) {
        return lines(
                "Depth below the fat (mm)",
                label,
                logY,
                IntStream.of(1, 3, 7)
                        .mapToObj(fatMm ->
                                series(fatMm + " mm of fat", new double[] {1.5, 3, 5, 8, 12, 16}, depthMm -> {
                                    double[] muap =
                                            muap(depthMm, "body.fatMm=" + fatMm).channel(2);
                                    double[] padded = new double[4096];
                                    System.arraycopy(muap, 0, padded, 2048 - muap.length / 2, muap.length);
                                    return measure.applyAsDouble(padded);
                                }))
                        .toList());
    }

    private static Figure alongFibres(String derivation) {
        Block muap = muap(4, "electrodes={derivation: " + derivation + ", channels: 9, spacingMm: 10, alongMm: 160}");
        List<String> names =
                IntStream.rangeClosed(-4, 4).mapToObj(step -> 10 * step + " mm").toList();
        return new Figure.Traces("", "", muap, RATE_HZ, 0, "uV", names, List.of(), List.of(), List.of());
    }

    /** One unit of 200 fibres, with its end-plate at 160 mm and its tendons 60 mm to either side. */
    private static Block muap(double belowFatMm, String setting) {
        RecordingPlan take =
                Cohort.of(Scenario.load("array", "body.variation=0", setting)).first(Role.TEST);
        Tissue tissue = take.anatomy().tissue();
        MotorUnit unit =
                new MotorUnit(0, 0, 200, 4, 0, tissue.muscleRadiusMm() - belowFatMm, 1, 160, 6, 100, 220, new Seed(1));
        Anatomy single = new Anatomy(
                take.anatomy().limb(),
                tissue,
                List.of(new MuscleGeometry(
                        "biceps", 0, 80, tissue.boneRadiusMm(), tissue.muscleRadiusMm(), 160, List.of(unit))));
        LeadField field =
                Conductor.LAYERED.leadField(tissue, take.setup().electrodes().footprint());
        float[] values = new Muaps(single, field, take.montage(), new SpikeKernel(RATE_HZ)).of(0, 0)[0];
        return new Block(
                take.montage().leads().size(),
                IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray());
    }

    private static Figure againstKey(String key, String label, String name, double... values) {
        return lines(
                label,
                "RMS (uV)",
                false,
                IntStream.rangeClosed(1, 3)
                        .mapToObj(seed -> series(
                                "seed " + seed,
                                values,
                                value -> run("array", "task.durationS=4", "seed=" + seed, key + "=" + value)
                                        .measurement(Metrics.named(name))
                                        .value()))
                        .toList());
    }

    private static Figure fatigue() {
        double[] starts = IntStream.range(0, 12).mapToDouble(i -> 5.0 * i).toArray();
        return lines(
                "Time (s)",
                "Median frequency (Hz)",
                false,
                DoubleStream.of(0.2, 0.5, 0.8)
                        .mapToObj(effort -> {
                            Scenario scenario = Scenario.load(
                                    "array",
                                    "task={durationS: 60, effort: " + effort + "}",
                                    "physiology.fatigue.slowingPerMin=0.3");
                            Block signal = Cohort.of(scenario)
                                    .first(Role.TEST)
                                    .signal()
                                    .readAll();
                            return series(
                                    "effort " + effort,
                                    starts,
                                    fromS -> Spectrum.of(
                                                    signal.slice((int) (fromS * 4096), (int) ((fromS + 5) * 4096)),
                                                    4096,
                                                    1024)
                                            .medianHz());
                        })
                        .toList());
    }
}
