package myobench.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import myobench.api.Recognizer;
import myobench.documents.Key;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.system.Classifier;
import myobench.system.Recognizers;
import myobench.system.Settings;
import myobench.system.Trial;
import myobench.system.feature.Windowing;

/** A user's recognizer in the place of a built-in one. */
record PluginRecognizer(String name, Recognizer plugin) implements myobench.system.Recognizer {
    /** The keys under {@code system.NAME}. */
    public record Options(
            @Key(help = "Names and values that the plug-in gets as text.")
            Map<String, String> options) {}

    private record Example(String label, Block block, String subject, String day, String repetition, Trial.Targets aims)
            implements Recognizer.Trial {
        @Override
        public double[][] targets() {
            return rows(aims.values());
        }

        @Override
        public double[][] samples() {
            return rows(block);
        }
    }

    @Override
    public String summary() {
        return "Your own, from --plugin.";
    }

    @Override
    public Optional<Class<?>> optionsType() {
        return Optional.of(Options.class);
    }

    @Override
    public Classifier train(Layout layout, Iterable<Trial> trials, Settings settings, Seed seed) {
        Windowing windows = Windowing.of(layout, settings);
        List<Example> examples = new ArrayList<>();
        trials.forEach(trial -> examples.add(new Example(
                trial.label(),
                trial.samples(),
                trial.origin().subject(),
                trial.origin().day(),
                trial.origin().repetition(),
                trial.targets())));
        List<String> labels = examples.stream().map(Example::label).distinct().toList();
        for (String label : labels) {
            if (examples.stream()
                    .noneMatch(
                            each -> each.label().equals(label) && each.block().samples() >= windows.lengthSamples())) {
                throw windows.tooLongFor(label);
            }
        }
        List<String> targets = examples.get(0).aims().names();
        return fit(windows, targets.isEmpty() ? labels : List.of(), targets, examples, settings, seed);
    }

    @Override
    public boolean learnsTargets() {
        return true;
    }

    @Override
    public boolean frozen() {
        return PluginException.guard(name, plugin::frozen);
    }

    @Override
    public Optional<Classifier> untrained(
            Layout layout, List<String> labels, List<String> targets, Settings settings, Seed seed) {
        return Optional.of(fit(Windowing.of(layout, settings), labels, targets, List.of(), settings, seed));
    }

    private Classifier fit(
            Windowing windows,
            List<String> labels,
            List<String> targets,
            List<Example> examples,
            Settings settings,
            Seed seed) {
        Layout layout = windows.layout();
        PluginClassifier.Setup setup = new PluginClassifier.Setup(
                layout.rateHz(),
                layout.channels(),
                windows.lengthSamples(),
                windows.stepSamples(),
                (int) (seed.fraction() * Integer.MAX_VALUE),
                settings.options(Options.class).options());
        String model = PluginException.guard(name, () -> plugin.train(setup.with(targets), List.copyOf(examples)));
        if (model == null) {
            throw new PluginException(name, "returned no model from train", null);
        }
        return new PluginClassifier(
                new PluginClassifier.Saved(name, setup, labels, targets, model),
                plugin,
                examples.isEmpty() || frozen());
    }

    @Override
    public Class<?> classifierType() {
        return PluginClassifier.Saved.class;
    }

    @Override
    public Map<String, Object> usualParameters() {
        return Map.of("targets", List.of());
    }

    @Override
    public Classifier restore(Object saved, Recognizers known) {
        return new PluginClassifier((PluginClassifier.Saved) saved, plugin, frozen());
    }

    /** A copy, with one row for each sample. */
    static double[][] rows(Block block) {
        double[][] rows = new double[block.samples()][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = block.slice(i, i + 1).values();
        }
        return rows;
    }
}
