package myobench.signals.format;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** Small lists of numbers that a MAT file holds beside its signal, such as a cell array of firings. */
public final class MatCells {
    /** The numbers in one cell, whose row and column count from 1. A plain matrix is one such cell. */
    public record Numbers(int row, int column, double[] values) {}

    private MatCells() {}

    /** Those of the named variables that the file has. A field of a structure is named as in {@code signal.fsamp}. */
    public static Map<String, List<Numbers>> read(Path file, List<String> names) {
        try (InputStream in = Files.newInputStream(file)) {
            return MatFormat.version(in.readNBytes(MatFormat.HEADER_BYTES)) == 1
                    ? ofLevel5(file, names)
                    : ofHdf(file, names);
        } catch (IOException | RuntimeException e) {
            throw MatFormat.damaged(file, e);
        }
    }

    private static Map<String, List<Numbers>> ofLevel5(Path file, List<String> names) throws IOException {
        Map<String, List<Numbers>> found = new HashMap<>();
        try (Source source = Sources.openStreamingFile(file.toFile())) {
            MatFile mat = Mat5.newReader(source)
                    .setBufferAllocator(new DiskBuffers())
                    .setEntryFilter(header ->
                            names.stream().anyMatch(name -> parts(name).get(0).equals(header.getName())))
                    .readMat();
            for (MatFile.Entry entry : mat.getEntries()) {
                for (String name : names) {
                    Array array = parts(name).get(0).equals(entry.getName()) ? entry.getValue() : null;
                    for (String field : parts(name).subList(1, parts(name).size())) {
                        array = array instanceof Struct struct
                                        && struct.getFieldNames().contains(field)
                                ? struct.<Array>get(field)
                                : null;
                    }
                    if (array instanceof Cell cell) {
                        found.put(
                                name, cells(cell.getNumRows(), cell.getNumElements(), i -> values(cell.<Array>get(i))));
                    } else if (array != null) {
                        found.put(name, List.of(new Numbers(1, 1, values(array))));
                    }
                }
            }
        }
        return found;
    }

    /** In version 7.3 a cell array holds the addresses of its contents, and lists its dimensions in reverse. */
    private static Map<String, List<Numbers>> ofHdf(Path file, List<String> names) {
        Map<String, List<Numbers>> found = new HashMap<>();
        try (HdfFile hdf = new HdfFile(file)) {
            for (String name : names) {
                if (!(find(hdf, name) instanceof Dataset data)) {
                    continue;
                }
                if (isCell(data) && !isEmpty(data)) {
                    long[] addresses = (long[]) data.getDataFlat();
                    int rows = data.getDimensions()[data.getDimensions().length - 1];
                    found.put(name, cells(rows, addresses.length, i -> values(hdf.getNodeByAddress(addresses[i]))));
                } else {
                    found.put(name, List.of(new Numbers(1, 1, values(data))));
                }
            }
        }
        return found;
    }

    private static @Nullable Node find(Group root, String name) {
        Node node = root;
        for (String part : parts(name)) {
            node = node instanceof Group group ? group.getChildren().get(part) : null;
        }
        return node;
    }

    /** MATLAB counts down one column after another; the result goes along one row after another. */
    private static List<Numbers> cells(int rows, int count, IntFunction<double[]> values) {
        List<Numbers> cells = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int i = row; i < count; i += rows) {
                cells.add(new Numbers(row + 1, i / rows + 1, values.apply(i)));
            }
        }
        return cells;
    }

    private static double[] values(Array array) {
        return array instanceof Matrix matrix
                ? IntStream.range(0, matrix.getNumElements())
                        .mapToDouble(matrix::getDouble)
                        .toArray()
                : new double[0];
    }

    private static double[] values(Node node) {
        if (!(node instanceof Dataset data) || isEmpty(data) || isCell(data)) {
            return new double[0];
        }
        Object flat = data.getDataFlat();
        return IntStream.range(0, java.lang.reflect.Array.getLength(flat))
                .mapToDouble(i -> ((Number) java.lang.reflect.Array.get(flat, i)).doubleValue())
                .toArray();
    }

    private static boolean isCell(Dataset data) {
        return data.getAttributes().containsKey("MATLAB_class")
                && Objects.equals(data.getAttribute("MATLAB_class").getData(), "cell");
    }

    /** An empty array is stored as its dimensions, with a mark. */
    private static boolean isEmpty(Dataset data) {
        return data.isEmpty() || data.getAttributes().containsKey("MATLAB_empty");
    }

    private static List<String> parts(String name) {
        return List.of(name.split("\\.", -1));
    }
}
