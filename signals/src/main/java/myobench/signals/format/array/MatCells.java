package myobench.signals.format.array;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import myobench.signals.format.track.Contents;

/** Small lists of numbers that a MAT file holds beside its signal, such as a cell array of firings. */
public final class MatCells {
    /** The numbers in one cell, whose row and column count from 1. A plain matrix is one such cell. */
    public record Numbers(int row, int column, double[] values) {}

    private MatCells() {}

    /** Those of the named variables that the file has. A field of a structure is named as in {@code signal.fsamp}. */
    public static Map<String, List<Numbers>> read(Path file, List<String> names) {
        Map<String, List<Numbers>> found = new HashMap<>();
        try (Contents contents = new Contents(file)) {
            MatFormat.variables(contents, top -> leadsTo(top, names)).walk(each -> leadsTo(each.path(), names)).stream()
                    .filter(each -> names.contains(each.path()))
                    .forEach(each -> found.put(each.path(), cells(each)));
        } catch (IOException | RuntimeException e) {
            throw ArrayFormat.damaged(file, e);
        }
        return found;
    }

    private static boolean leadsTo(String path, List<String> names) {
        return names.stream().anyMatch(name -> (name + ".").startsWith(path + "."));
    }

    /** MATLAB counts down one column after another; the result goes along one row after another. */
    private static List<Numbers> cells(Variable variable) {
        List<Variable> elements = variable.elements();
        if (elements.isEmpty()) {
            return List.of(new Numbers(1, 1, values(variable)));
        }
        List<Numbers> cells = new ArrayList<>();
        int rows = variable.rows();
        for (int row = 0; row < rows; row++) {
            for (int i = row; i < elements.size(); i += rows) {
                cells.add(new Numbers(row + 1, i / rows + 1, values(elements.get(i))));
            }
        }
        return cells;
    }

    private static double[] values(Variable variable) {
        return variable.array().map(NumberArray::values).orElse(new double[0]);
    }
}
