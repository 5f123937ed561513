package myobench.scenarios;

import java.util.List;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.TrialReader;
import myobench.simulator.Store;
import myobench.system.Settings;
import myobench.system.model.Model;

/** Trains models, and each only once for all the studies and runs that share a store. */
public record ModelCache(Store store) {
    /** A model, and the time that its training took without reading or simulating. */
    public record Trained(Model model, long trainingNs) {}

    /** For work that trains no model twice. */
    public static ModelCache small() {
        return new ModelCache(new Store(1, false));
    }

    /** From all the rows of {@code data}, which must have some. */
    public Trained train(Dataset data, Settings settings, long seed) {
        boolean targets = new SystemUnderTest.Trainable(settings).predictsTargets(data);
        List<Object> rows = data.rows().stream()
                .<Object>map(row -> List.of(
                        row.recording().key(),
                        row.label(),
                        row.subject(),
                        row.day(),
                        row.repetition(),
                        row.startS(),
                        row.endS()))
                .toList();
        return store.keep(List.of(rows, settings.toJson(), seed), Trained.class, () -> {
            try (TrialReader trials = new TrialReader(data.rows(), targets)) {
                long startNs = System.nanoTime();
                Model model = Model.train(settings, trials.layout(), () -> trials, seed, data.name());
                return new Trained(model, System.nanoTime() - startNs - trials.readingNs());
            }
        });
    }
}
