package myobench.features;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.BadInputException;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.simulator.intent.ScriptStep;

/** The steps of daily life: scripts, activities and postures. */
final class ScriptSteps {
    private static final List<String> NAMES = List.of("do", "posture", "profile");
    private static final List<String> COLUMNS =
            List.of("do", "forS", "restS", "effort", "profile", "level", "posture", "wristDeg", "repeat");
    private static final Pattern QUANTITY = Pattern.compile(Words.QUANTITY);

    private ScriptSteps() {}

    static List<Step> all() {
        return List.of(
                new Step(
                        "^this script( during testing)?(?:,? (\\d+) times)?( in a random order)?:?$",
                        "And this script during testing, 6 times: (with a table below; may end: in a random order)",
                        true,
                        ScriptSteps::script),
                new Step(
                        "^" + Words.QUANTITY + " of \"([^\"]+)\" (?:activity )?after the gestures" + SetupSteps.PHASE,
                        "And 30 s of \"mixed\" activity after the gestures",
                        (plan, words) -> plan.set(
                                SetupSteps.phase(words.get(3)) + "task.activities." + words.get(2),
                                Numbers.plain(Words.number(words.get(0), words.get(1), "forS")))),
                new Step(
                        "^the arm is held ([a-zA-Z, ]+?)" + SetupSteps.PHASE,
                        "And the arm is held overhead during testing (or in turn: forward, down and across)",
                        (plan, words) -> plan.set(
                                SetupSteps.phase(words.get(1)) + "body.posture",
                                "[" + words.get(0).replaceAll(",? and ", ", ") + "]")));
    }

    /** The first row names the columns, as keys or in words. An empty cell leaves the key out. */
    private static void script(Plan plan, List<String> words, List<List<String>> table) {
        List<String> keys = table.get(0).stream()
                .map(name -> Words.key(name, COLUMNS, "column"))
                .toList();
        if (table.size() < 2 || !keys.contains("do") || keys.stream().distinct().count() < keys.size()) {
            throw new BadInputException(
                    "expected a row that names each column once, such as | do | for |, and a step in each row below it");
        }
        List<ObjectNode> steps = new ArrayList<>();
        for (int row = 1; row < table.size(); row++) {
            if (!table.get(row).stream().allMatch(String::isBlank)) {
                steps.add(step("row " + (row + 1) + " of the table", keys, table.get(row)));
            }
        }
        ObjectNode group = Json.object()
                .put("repeat", words.get(1).isEmpty() ? "1" : words.get(1))
                .put("order", words.get(2).isEmpty() ? "listed" : "shuffled")
                .set("steps", Json.tree(steps));
        String task = SetupSteps.phase(words.get(0)) + "task.";
        plan.set(task + "kind", "script");
        plan.set(task + "script", "[" + group + "]");
    }

    private static ObjectNode step(String place, List<String> keys, List<String> cells) {
        ObjectNode step = Json.object();
        for (int i = 0; i < keys.size(); i++) {
            String key = keys.get(i);
            String cell = cells.get(i).replace('\u00A0', ' ').strip().replaceAll("^\"(.*)\"$", "$1");
            Matcher quantity = QUANTITY.matcher(cell);
            if (!NAMES.contains(key) && quantity.matches() && quantity.group(2) != null) {
                try {
                    step.put(key, Numbers.plain(Words.number(quantity.group(1), quantity.group(2), key)));
                } catch (BadInputException e) {
                    throw new BadInputException(place + ": " + e.getMessage(), e);
                }
            } else if (!cell.isEmpty()) {
                step.put(key, cell);
            }
        }
        // Binding it here blames a bad cell on its row.
        Binder.bind(Documents.setting(place, "script=" + step).get("script"), ScriptStep.class);
        return step;
    }
}
