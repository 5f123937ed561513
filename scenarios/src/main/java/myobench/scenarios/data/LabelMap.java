package myobench.scenarios.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.signals.Segment;

/** Keeps and merges labels, as {@code left,right} or {@code rest,move=left+right} says. */
public final class LabelMap {
    private LabelMap() {}

    /** The data with only the labels named. Calibration rows without a label stay. */
    public static Dataset apply(String map, Dataset data) {
        List<String> known = data.where(row -> !row.label().isEmpty()).distinct(Row::label);
        Map<String, String> renamed = new HashMap<>(Map.of("", ""));
        for (String entry : map.split(",", -1)) {
            String[] sides = Names.find(entry, known).isPresent() ? new String[] {entry} : entry.split("=", 2);
            String sources = sides[sides.length - 1];
            for (String source :
                    Names.find(sources, known).isPresent() ? new String[] {sources} : sources.split("\\+", -1)) {
                if (source.isBlank() || sides[0].isBlank()) {
                    throw new BadInputException(
                            "--labels " + map + ": expected a list such as left,right or rest,move=left+right");
                }
                String label = Names.requireAt("--labels", source.strip(), known);
                String name = sides.length == 2 || !sources.strip().equalsIgnoreCase(label) ? sides[0].strip() : label;
                if (renamed.put(label, Segment.canonical(name)) != null) {
                    throw new BadInputException("--labels " + map + ": names " + label + " twice; keep one");
                }
            }
        }
        return data.where(row -> renamed.containsKey(row.label()))
                .withEach(row -> row.withLabel(renamed.getOrDefault(row.label(), "")))
                .notingRest();
    }
}
