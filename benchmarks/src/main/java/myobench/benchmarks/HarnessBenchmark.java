package myobench.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import myobench.scenarios.Cohort;
import myobench.scenarios.Library;
import myobench.scenarios.ModelCache;
import myobench.scenarios.Scenario;
import myobench.scenarios.data.Role;
import myobench.signals.Block;
import myobench.system.model.Model;

/** Recognition and sweeps on simulated signals. */
final class HarnessBenchmark {
    private HarnessBenchmark() {}

    /** All the work between two decisions, filtering included, on a signal that is already in memory. */
    static void decision(Bench bench) throws IOException, InterruptedException {
        for (String name : Library.QUICK) {
            Scenario scenario = Scenario.load(name, "subjects=1");
            Cohort cohort = Cohort.of(scenario);
            Model model = ModelCache.small()
                    .train(cohort.dataset().where(row -> row.role() == Role.TRAIN), scenario.system(), 1)
                    .model();
            List<Block> blocks = new ArrayList<>();
            cohort.first(Role.TEST).signal().forEach(blocks::add);
            AtomicLong decisions = new AtomicLong();
            double seconds = Bench.medianS(5, () -> {
                decisions.set(0);
                blocks.forEach(model.start(decision -> decisions.incrementAndGet())::accept);
            });
            Bench.atMost(
                    "A decision of " + model.recognizer() + " in " + name,
                    1000 * seconds / decisions.get(),
                    "ms",
                    1,
                    "");
        }
        Bench.atMost("The quick suite", bench.myobenchS(1, "", "run --out @report"), "s", 60, "");
    }

    /** 90 repetitions of nine trials of 4.5 s last an hour. */
    static void hour(Bench bench) throws IOException, InterruptedException {
        double seconds = bench.myobenchS(
                1, "-Xmx256m", "run armband --set subjects=1 --set test.task.repetitions=90 --out @report");
        Bench.atMost("An hour of 8 channels, simulated and recognized in 256 MB", seconds, "s", 3600, "");
    }

    /** Each of 48 rounds lasts ten minutes: five activities in three postures, and each gesture once. */
    static void workday(Bench bench) throws IOException, InterruptedException {
        double seconds = bench.myobenchS(1, "-Xmx256m", "run benchmarks/workday.yaml --threads 1 --out @report");
        Bench.atMost("Eight hours of daily life, simulated and recognized in 256 MB", seconds, "s", 300, "");
    }

    static void python(Bench bench) throws IOException, InterruptedException {
        double ldaS = bench.pythonS("pipeline.py", "lda");
        double pipelineS = bench.pythonS("pipeline.py", "pipeline");
        Bench.atMost(
                "A scikit-learn pipeline on armband, over lda",
                pipelineS / ldaS,
                "x",
                2,
                Bench.text(pipelineS) + " and " + Bench.text(ldaS));
    }

    static void sweep(Bench bench) throws IOException, InterruptedException {
        String command = "sweep armband --vary test.noise.snrDb=-9.6..30:0.4 --recognizers lda --out @sweep --threads ";
        double oneS = bench.oneCoreS("-Xmx256m", command + 1);
        double twoS = bench.myobenchS(1, "-Xmx256m", command + 2);
        Bench.atMost("A sweep of 100 points, in a 256 MB heap", twoS, "s", 60, "");
        Bench.atLeast(
                "The same on two cores over one", oneS / twoS, "x", 1.7, Bench.text(oneS) + " and " + Bench.text(twoS));
    }
}
