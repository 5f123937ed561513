package myobench.cli;

import java.util.List;
import java.util.Map;

/** The manual's page of scenario keys, in sections by the first part of each key. */
final class KeysPage {
    private record Section(String title, String purpose, List<String> roots) {
        Section(String title, String purpose, String... roots) {
            this(title, purpose, List.of(roots));
        }
    }

    private static final String OPENING = """
            # Keys

            Every key of a [scenario](scenarios.md), as `myobench list keys --markdown` prints them. The [glossary](glossary.md)
            explains the terms and abbreviations.

            A dot is a level of nesting: `task.effort` is `task: {effort: 0.4}` in a file, and `--set task.effort=0.4` on the
            command line. `NAME` is a name of your choice, and `[]` an item of a list. A key ends in its unit, and the values that it
            allows are in brackets.
            """;

    private static final List<Section> SECTIONS = List.of(
            new Section(
                    "The scenario",
                    "Its name and seed, and who is recorded on which days. `test` and `people` take `day`, and the keys from"
                            + " [the task](#the-task) to [faults](#faults).",
                    "format",
                    "base",
                    "name",
                    "description",
                    "seed",
                    "subjects",
                    "days",
                    "day",
                    "test",
                    "people",
                    "newPeople"),
            new Section(
                    "Expectations",
                    "The [limits](verdicts.md) that decide whether a run passes. `NAME` is a [measurement](measurements.md).",
                    "expect"),
            new Section(
                    "The task",
                    "What the subjects do: repeat gestures, hold one contraction, follow a [script](daily-life.md#scripts), or"
                            + " [track targets](proportional.md#the-tracking-task).",
                    "task"),
            new Section("The body", "The limb's size and tissues, and how it is held.", "body"),
            new Section(
                    "Muscles and gestures",
                    "Where each muscle lies, and which muscles make a gesture. You need these only to"
                            + " [change or add one](scenarios.md#your-own-muscles-gestures-and-electrodes).",
                    "muscles",
                    "gestures",
                    "sets"),
            new Section(
                    "Activities",
                    "What the hand does when it means no command, such as [typing or walking](daily-life.md#activities).",
                    "activities"),
            new Section(
                    "Behaviour",
                    "How unevenly people make their gestures, and how still they rest. A spread is the standard deviation of a"
                            + " logarithm, so 0.2 is about 20 %.",
                    "behaviour"),
            new Section(
                    "Physiology",
                    "How [motor units fire](simulator.md#motor-neurons), tremble and tire.",
                    "physiology"),
            new Section("Electrodes", "Their number, kind and places, and their contact with the skin.", "electrodes"),
            new Section(
                    "Electrode shift",
                    "Moves the electrodes from their places. Put it under `test` for a band that moves after training.",
                    "shift"),
            new Section("The amplifier", "Its sample rate, resolution, range and pass band.", "amplifier"),
            new Section("Noise", "What every recording has besides the muscles' signal.", "noise"),
            new Section(
                    "Faults",
                    "[Things that go wrong](simulator.md#faults) with the skin, the leads and the amplifier. None happens"
                            + " unless you ask for it.",
                    "faults"),
            new Section("The head", "Any key here adds a [simulated head](eeg.md), for brain signals.", "head"),
            new Section(
                    "The system under test",
                    "Which [recognizer](recognizers.md) is tested, and how its decisions become [commands](commands.md). Keys"
                            + " under a recognizer's name apply to that one alone.",
                    "system"),
            new Section(
                    "Closed loop",
                    "A task in which a [virtual user](closed-loop.md) sees what the device does, and corrects it.",
                    "control"),
            new Section(
                    "Decomposition",
                    "Tests a method that [finds the motor units](decomposition.md) in a signal.",
                    "decomposition"),
            new Section(
                    "The papers' experiments",
                    "Further experiments that repeat those of a [paper](concepts.md#the-five-papers).",
                    "eeg",
                    "strategies",
                    "unmixing"));

    private KeysPage() {}

    /** {@code meanings} has a sentence for each dotted key, in the order of the page. */
    static String markdown(Map<String, String> meanings) {
        StringBuilder page = new StringBuilder(OPENING);
        for (Section section : SECTIONS) {
            page.append("\n## " + section.title() + "\n\n" + section.purpose() + "\n\n| Key | Meaning |\n|---|---|\n");
            meanings.forEach((key, meaning) -> {
                if (sectionOf(key).equals(section)) {
                    page.append("| `" + key + "` | " + meaning.replace("|", "\\|") + " |\n");
                }
            });
        }
        return page.toString();
    }

    private static Section sectionOf(String key) {
        String root = key.split("[.\\[]", 2)[0];
        return SECTIONS.stream()
                .filter(section -> section.roots().contains(root))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the page of keys has no section for " + root));
    }
}
