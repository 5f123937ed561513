package myobench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.system.Decision;

/** The values that a model of continuous targets gives along one stream, as {@code recognize} prints them. */
final class ValueLog implements Consumer<Decision> {

    /** People are shown the values about this often; the JSON has them all. */
    private static final double SHOWN_EVERY_S = 0.5;

    private final List<String> targets;
    private final Consumer<String> live;
    private final ArrayNode timesS = Json.object().arrayNode();
    private final List<ArrayNode> values;
    private final TextTable table = new TextTable("");
    private double nextShownS;

    /** {@code live} gets each line that is shown, as it comes. */
    ValueLog(List<String> targets, Consumer<String> live) {
        this.targets = targets;
        this.live = live;
        values = targets.stream().map(name -> timesS.arrayNode()).toList();
        table.add(Stream.concat(Stream.of("time (s)"), targets.stream()).toList());
    }

    @Override
    public void accept(Decision decision) {
        if (targets.isEmpty()) {
            return;
        }
        timesS.add(decision.timeS());
        List<String> cells = new ArrayList<>(List.of(Numbers.fixed(decision.timeS(), 3)));
        for (int k = 0; k < targets.size(); k++) {
            double value = decision.values().getOrDefault(targets.get(k), Double.NaN);
            values.get(k).add(value);
            cells.add(Numbers.rounded(value, 4));
        }
        if (decision.timeS() >= nextShownS - 1e-9) {
            nextShownS = decision.timeS() + SHOWN_EVERY_S;
            table.add(cells);
            live.accept(cells.get(0) + " s: " + String.join(", ", cells.subList(1, cells.size())));
        }
    }

    /** Fills the document, and returns the table. */
    String describe(ObjectNode document) {
        document.set("timesS", timesS);
        ArrayNode listed = document.putArray("targets");
        IntStream.range(0, targets.size())
                .forEach(k -> listed.addObject().put("name", targets.get(k)).set("values", values.get(k)));
        return table.text() + timesS.size() + " windows; --json has them all\n";
    }
}
