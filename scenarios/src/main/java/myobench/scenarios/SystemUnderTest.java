package myobench.scenarios;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.documents.Key;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Row;
import myobench.signals.Source;
import myobench.system.Recognizer;
import myobench.system.Recognizers;
import myobench.system.Settings;
import myobench.system.model.Model;
import org.jspecify.annotations.Nullable;

/** What gives the commands in a test: a recognizer to train, one that is finished, a saved model, or a black box. */
public sealed interface SystemUnderTest {
    /** The key under {@code system} that names a saved model. */
    record ModelKey(
            @Key(help = "A file from myobench train, to test with no training. It wins over the keys of recognizers.")
            @Nullable
            String model) {}

    /** From the {@code system} mapping. A controller among the plug-ins wins over it. */
    static SystemUnderTest read(Node system, PluginRegistry plugins) {
        Settings settings = Settings.read(system.without(List.of("model")), plugins.recognizers());
        if (plugins.controller().isPresent()) {
            return new BlackBox(settings, plugins.controller().get());
        }
        if (!system.get("model").isBlank()) {
            Path file = Path.of(system.get("model").text());
            Model model = Model.load(file, plugins.recognizers());
            // A built-in scenario's choice must not change what a finished model does.
            boolean chosen = system.get("command").isUsers();
            return new Saved(
                    settings, file, chosen ? model.commanding(settings.common().command()) : model);
        }
        return settings.recognizer().frozen() ? new Frozen(settings) : new Trainable(settings);
    }

    /** The {@code system} mapping where there are targets and no labels. The usual recognizer is then one that learns them. */
    static Node forTargets(Node system) {
        return system.get("recognizer").isBlank() && system.get("model").isBlank()
                ? system.overlay(
                        Documents.setting("system.recognizer=" + regressor()).get("system"))
                : system;
    }

    private static String regressor() {
        return Recognizers.BUILT_IN.all().stream()
                .filter(Recognizer::learnsTargets)
                .findFirst()
                .orElseThrow()
                .name();
    }

    /** Whether it is scored on these data's targets, and not on their labels. Refuses data that lack what it needs. */
    default boolean predictsTargets(Dataset data) {
        Recognizer recognizer = settings().recognizer();
        boolean rather = this instanceof Saved saved
                ? !saved.model().targets().isEmpty()
                : settings().common().predict() != null
                        ? settings().common().predict() == Settings.Predicting.TARGETS
                        : hasWindows()
                                && recognizer.learnsTargets()
                                && !settings().known().own().contains(recognizer);
        boolean targets = data.hasTargets() && (rather || !data.hasLabels());
        requireSuits(data.name(), targets);
        return targets;
    }

    /** Refuses a test on targets, or else on labels, for which it is not made or set up. */
    default void requireSuits(String dataName, boolean targets) {
        boolean able = this instanceof Saved saved
                ? saved.model().targets().isEmpty() != targets
                : !targets || (hasWindows() && settings().recognizer().learnsTargets());
        Settings.Common keys = settings().common();
        if (!able || keys.predict() == (targets ? Settings.Predicting.LABELS : Settings.Predicting.TARGETS)) {
            throw new BadInputException(dataName
                    + (targets ? ": has targets to predict, but " : ": has no targets, but ")
                    + (able
                            ? "system.predict is " + (targets ? "labels" : "targets") + "; leave it out"
                            : targets
                                    ? name() + " answers with labels; choose " + regressor() + ", or a plug-in"
                                    : "the model predicts them; test it on data with targets"));
        }
        if (targets
                && (keys.calibration() != Settings.Calibrating.NONE
                        || keys.keepChannels() != null
                        || keys.vote() > 1
                        || keys.rejectBelow() > 0)) {
            throw new BadInputException(
                    dataName
                            + ": has targets, and system.calibration, keepChannels, vote and rejectBelow work on labels; leave them out");
        }
    }

    /** The keys under {@code system}, of which only a recognizer uses all. */
    Settings settings();

    default String name() {
        return settings().recognizer().name();
    }

    default String summary() {
        return settings().recognizer().summary();
    }

    /** The settings in force, for reports. */
    default ObjectNode toJson() {
        return settings().toJson();
    }

    /** Those that it is read from, other than plug-ins. */
    default List<Path> files() {
        return List.of();
    }

    /** Whether it is trained as part of a test. */
    default boolean learns() {
        return this instanceof Trainable;
    }

    /** Whether it shows its decision for each window. */
    default boolean hasWindows() {
        return this instanceof Modelled;
    }

    /** Any system but a black box. */
    sealed interface Modelled extends SystemUnderTest {
        /** The model for some test rows. Only one that {@link #learns} looks at {@code training}. */
        ModelCache.Trained prepare(Dataset training, List<Row> test, long seed, ModelCache models);
    }

    /** A recognizer that is trained for each subject. */
    record Trainable(Settings settings) implements Modelled {
        @Override
        public ModelCache.Trained prepare(Dataset training, List<Row> test, long seed, ModelCache models) {
            return models.train(training, settings, seed);
        }
    }

    /** A user's recognizer that is started with no trials. */
    record Frozen(Settings settings) implements Modelled {
        @Override
        public ModelCache.Trained prepare(Dataset training, List<Row> test, long seed, ModelCache models) {
            List<String> labels = (training.rows().isEmpty() ? test : training.rows())
                    .stream().map(Row::label).distinct().toList();
            Dataset tested = new Dataset(training.name(), test);
            List<String> targets = predictsTargets(tested) ? tested.targetNames() : List.of();
            try (Source source = test.get(0).recording().open()) {
                return new ModelCache.Trained(
                        Model.untrained(settings, source.layout(), labels, targets, seed, training.name()), 0);
            }
        }
    }

    /** One model for every subject. Of the settings, only the calibration counts, and a command layer that the user chose. */
    record Saved(Settings settings, Path file, Model model) implements Modelled {
        @Override
        public String name() {
            return model.recognizer();
        }

        @Override
        public String summary() {
            return "The saved model " + file + ", with no training.";
        }

        @Override
        public ObjectNode toJson() {
            ObjectNode own = model.toJson().withObjectProperty("origin").withObjectProperty("system");
            return own.put("model", file.toString())
                    .put("command", Names.of(model.command()))
                    .put("calibration", Names.of(settings.common().calibration()));
        }

        @Override
        public List<Path> files() {
            return List.of(file);
        }

        @Override
        public ModelCache.Trained prepare(Dataset training, List<Row> test, long seed, ModelCache models) {
            return new ModelCache.Trained(model, 0);
        }
    }

    /** A controller that issues its own commands. */
    record BlackBox(Settings settings, Controller controller) implements SystemUnderTest {
        /** Why a limit on windows is skipped. */
        public static final String NO_WINDOWS =
                "It needs a decision for each window, and a controller gives only commands.";

        @Override
        public String name() {
            return controller.name();
        }

        @Override
        public String summary() {
            return "A black box, timed by the wall clock.";
        }

        @Override
        public ObjectNode toJson() {
            return controller.settings();
        }
    }
}
