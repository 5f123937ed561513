package myobench.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Keys;
import myobench.signals.Seed;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CacheKeysTest {
    private static final String SHORT = "task.durationS=0.2";

    /** Settings for the keys that take no plain value, or cannot change alone. */
    private static final Map<String, String> SPECIAL = new HashMap<>(Map.of(
            "task.set",
            "sets.mine=[mine]; gestures.mine.muscles.triceps=1; task={set: mine, labels: null}",
            "task.labels",
            "gestures.mine.muscles.triceps=1; task.labels=mine",
            "body.limb",
            "body.limb=forearm; muscles.biceps.angleDeg=0; gestures.biceps-alone.muscles.biceps=1",
            "amplifier.response",
            "amplifier.response=[{frequencyHz: 50, gainDb: 0}, {frequencyHz: 200, gainDb: 6}]",
            "electrodes.positions",
            "electrodes={layout: custom, channels: 1, positions: [{angleDeg: 0, alongMm: 99}]}",
            "task.script",
            "task={kind: script, script: [{do: biceps-alone, forS: 0.1}]}",
            "task.activities",
            "activities.mine.tone=1; task={kind: gestures, activities: {mine: 1}}",
            "activities",
            "activities.mine.tone=1",
            "body.wrist",
            "muscles.biceps.wristArmMm=10; KEY=VALUE",
            "head",
            "task.labels=left; gestures.left.muscles.biceps=1; KEY=VALUE"));

    static {
        SPECIAL.put("task.axes", "task={kind: tracking, axes: {flexion: [biceps-alone]}}");
        SPECIAL.put("task.targets", "task={kind: tracking, targets: [flexion]}");
    }

    /** The set-up with the first value that the key accepts and that changes it. */
    private static Setup changed(Keys.Description description, Setup usual) {
        String key = description
                .key()
                .replace("gestures.NAME", "gestures.biceps-alone")
                .replace("NAME", "biceps");
        String settings = SPECIAL.keySet().stream()
                .filter(key::startsWith)
                .map(SPECIAL::get)
                .findFirst()
                .orElse("KEY=VALUE");
        Stream<String> bounds = Stream.of(description.allowed().split(", | to "));
        Stream<String> others = Stream.of(
                "1",
                "25",
                "150",
                "[1, 2]",
                "[2, 2, 2, 2, 2, 2, 2, 2]",
                "[[0.5]]",
                "[triceps]",
                "[C3]",
                "{atS: 0}",
                "{rest: 2}",
                "{biceps: 0.5}",
                "{mine: [biceps-alone]}");
        for (String value : Stream.concat(others, bounds).toList()) {
            try {
                Setup setup =
                        Rig.setup((SHORT + "; " + settings.replace("KEY", key).replace("VALUE", value)).split("; "));
                if (!setup.equals(usual)) {
                    return setup;
                }
            } catch (BadInputException unsuitable) {
                // The key does not take this value; the next may suit it.
            }
        }
        return null;
    }

    /** The store keeps no signal here, so a key that the cache key lacks would show in the samples. */
    @Test
    @Tag("slow")
    void everyKeyThatLeavesTheCacheKeyLeavesTheCleanSignal() {
        Setup usual = Rig.setup(SHORT);
        Subject subject = new Subject(usual, new Seed(1), new Store(10, false));
        double[] expected = subject.take(usual, "a").clean().readAll().values();
        List<String> untried = new ArrayList<>();
        List<String> harmless = new ArrayList<>();
        for (Keys.Description key : Keys.of(Setup.class, "")) {
            Setup setup = changed(key, usual);
            if (setup == null) {
                untried.add(key.key());
            } else if (setup.cleanSignalKey().equals(usual.cleanSignalKey())) {
                harmless.add(key.key());
                assertThat(subject.take(setup, "a").clean().readAll().values())
                        .as(key.key())
                        .isEqualTo(expected);
            }
        }
        assertThat(harmless).contains("noise.snrDb", "faults.liftOff.atS", "amplifier.bits");
        assertThat(untried).as("sections, whose keys were tried one by one").containsExactly("muscles", "gestures");
    }

    @Test
    void aPlansKeyTellsApartWhateverChangesItsSamples() {
        Setup setup = Rig.setup();
        RecordingPlan plan = plan(setup, 1, setup, "a");
        assertThat(plan(Rig.setup(), 1, Rig.setup(), "a").key())
                .isEqualTo(plan.key())
                .hasSameHashCodeAs(plan.key());
        assertThat(Stream.of(
                                plan,
                                plan(setup, 2, setup, "a"),
                                plan(setup, 1, setup, "b"),
                                plan(setup, 1, Rig.setup("noise.snrDb=3"), "a"),
                                plan(Rig.setup("task.effort=0.5"), 1, setup, "a"),
                                plan.capturedAs(plan::clean))
                        .map(RecordingPlan::key))
                .doesNotHaveDuplicates();
    }

    @Test
    void theOrderOfMusclesCounts() {
        String a = "muscles.a={angleDeg: 90}";
        String b = "muscles.b={angleDeg: 270}";
        assertThat(Rig.setup(a, b).cleanSignalKey())
                .isNotEqualTo(Rig.setup(b, a).cleanSignalKey());
    }

    private static RecordingPlan plan(Setup reference, long seed, Setup setup, String name) {
        return new Subject(reference, new Seed(seed), new Store(1, false)).take(setup, name);
    }
}
