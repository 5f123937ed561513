package myobench.system;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import myobench.documents.BadKeyException;
import myobench.documents.Binder;
import myobench.documents.Json;
import myobench.documents.Key;
import myobench.documents.Keys;
import myobench.documents.Node;
import myobench.signals.Layout;
import org.jspecify.annotations.Nullable;

/**
 * The keys under {@code system} that all recognizers share, and the chosen recognizer's own options.
 *
 * @param known all that could have been chosen, for a recognizer that is built from others
 */
public record Settings(Recognizer recognizer, Common common, Node options, Recognizers known) {
    /** A null value leaves the choice to the recognizer. */
    public record Common(
            @Key(fallback = "lda", help = "The recognizer under test.")
            String recognizer,

            @Key(min = 1, max = 10_000, help = "Length of a feature window. Default: the recognizer's own.") @Nullable
            Double windowMs,

            @Key(min = 1, max = 10_000, help = "Time from one decision to the next. Default: the recognizer's own.")
            @Nullable
            Double stepMs,

            @Key(
                    min = 1,
                    max = 1000,
                    help = "Decisions that must agree before a command. Default: the recognizer's own.")
            @Nullable
            Integer inARow,

            @Key(fallback = "0", min = 0, max = 1, help = "A window whose best label is less probable gets no answer.")
            double rejectBelow,

            @Key(fallback = "1", min = 1, max = 1000, help = "Recent decisions that take a majority vote; 1 for none.")
            int vote,

            @Key(
                    min = 1,
                    max = Layout.MOST_CHANNELS,
                    help = "Use only this many channels, chosen by mutual information. Default: all.")
            @Nullable
            Integer keepChannels,

            @Key(help = "The action that each gesture commands, such as fist: click. Default: the gesture's name.")
            Map<String, String> commands,

            @Key(
                    fallback = "none",
                    help = "Whether to adapt the model to the calibrate rows; ring also looks for a turn of the band.")
            Calibrating calibration,

            @Key(fallback = "hold", help = "A new command whenever the answer changes, or one for each contraction.")
            Commanding command,

            @Key(
                    help =
                            "What to learn from rows that have both. Default: targets for proportional, and otherwise labels.")
            @Nullable
            Predicting predict) {}

    /** What a recognizer answers with. */
    public enum Predicting {
        LABELS,
        TARGETS
    }

    /** How decisions become commands. */
    public enum Commanding {
        HOLD,
        ONCE
    }

    /** What becomes of a data set's calibration trials. */
    public enum Calibrating {
        NONE,
        PLAIN,
        RING
    }

    /** Binds the {@code system} mapping, and checks the options of every recognizer that it mentions. */
    public static Settings read(Node system, Recognizers recognizers) {
        Map<String, Class<?>> optionTypes = optionTypes(recognizers);
        List<String> known = new ArrayList<>(optionTypes.keySet());
        Keys.of(Common.class, "").forEach(key -> known.add(key.key()));
        try {
            // First, since the options of a plug-in that was not loaded would be blamed as an unknown key.
            if (!system.get("recognizer").isBlank()) {
                recognizers.named(system.get("recognizer").text());
            }
        } catch (BadKeyException e) {
            throw system.locate(e);
        }
        system.requireKeys(known);
        Common common = Binder.bind(system.without(optionTypes.keySet()), Common.class);
        optionTypes.forEach((name, type) -> Binder.bind(system.get(name), type));
        Recognizer chosen = recognizers.named(common.recognizer());
        return new Settings(chosen, common, system.get(chosen.name()), recognizers);
    }

    /** The chosen recognizer's own options. */
    public <T> T options(Class<T> type) {
        return Binder.bind(options, type);
    }

    /** These settings for a recognizer that could learn either. Any other is left as it is. */
    public Settings predicting(Predicting what) {
        return !recognizer.learnsTargets() && what == Predicting.LABELS
                ? this
                : new Settings(
                        recognizer,
                        new Common(
                                common.recognizer,
                                common.windowMs,
                                common.stepMs,
                                common.inARow,
                                common.rejectBelow,
                                common.vote,
                                common.keepChannels,
                                common.commands,
                                common.calibration,
                                common.command,
                                what),
                        options,
                        known);
    }

    public double windowMsOr(double usual) {
        return Objects.requireNonNullElse(common.windowMs(), usual);
    }

    public double stepMsOr(double usual) {
        return Objects.requireNonNullElse(common.stepMs(), usual);
    }

    /** Every key under {@code system}. */
    public static List<Keys.Description> keys(Recognizers recognizers) {
        List<Keys.Description> keys = new ArrayList<>(Keys.of(Common.class, "system"));
        optionTypes(recognizers).forEach((name, type) -> keys.addAll(Keys.of(type, "system." + name)));
        return keys;
    }

    /** The keys in force, as {@link #read} accepts them. */
    public ObjectNode toJson() {
        ObjectNode json = ((ObjectNode) Json.tree(common)).put("recognizer", recognizer.name());
        recognizer.optionsType().ifPresent(type -> json.set(recognizer.name(), Json.tree(options(type))));
        return json;
    }

    private static Map<String, Class<?>> optionTypes(Recognizers recognizers) {
        Map<String, Class<?>> types = new LinkedHashMap<>();
        for (Recognizer each : recognizers.all()) {
            each.optionsType().ifPresent(type -> types.put(each.name(), type));
        }
        return types;
    }
}
