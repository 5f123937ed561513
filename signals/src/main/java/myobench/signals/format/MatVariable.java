package myobench.signals.format;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/**
 * A real matrix in a MAT file. One inside a structure or a cell array is named as MATLAB would: {@code trial.emg},
 * {@code trials(2).emg}, {@code data{1}}.
 */
record MatVariable(String name, int rows, int columns, Values values) {
    /** Loads a part of the matrix, to be indexed by row and column within that part. */
    interface Values {
        Part load(int firstRow, int rows, int firstColumn, int columns);
    }

    interface Part {
        double get(int row, int column);
    }

    private static final Set<String> NUMERIC =
            Set.of("double", "single", "int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64");

    /** The matrices of a file of versions 5 to 7, compressed or not, in either byte order. */
    static List<MatVariable> ofLevel5(Path file) throws IOException {
        List<MatVariable> found = new ArrayList<>();
        try (Source source = Sources.openStreamingFile(file.toFile())) {
            for (MatFile.Entry entry : Mat5.newReader(source)
                    .setBufferAllocator(new DiskBuffers())
                    .readMat()
                    .getEntries()) {
                collect(entry.getName(), entry.getValue(), found);
            }
        }
        return found;
    }

    /** The matrices of a file of version 7.3, which is HDF5. */
    static List<MatVariable> ofHdf(HdfFile file) {
        List<MatVariable> found = new ArrayList<>();
        collect("", file, found);
        return found;
    }

    String describe() {
        return name + " (" + rows + " x " + columns + ")";
    }

    private static void collect(String name, Array array, List<MatVariable> found) {
        if (array instanceof Matrix matrix) {
            if (!matrix.isComplex() && !matrix.isLogical() && matrix.getNumDimensions() == 2) {
                Values values =
                        (top, rows, left, columns) -> (row, column) -> matrix.getDouble(top + row, left + column);
                found.add(new MatVariable(name, matrix.getNumRows(), matrix.getNumCols(), values));
            }
        } else if (array instanceof Struct struct) {
            for (int i = 0; i < struct.getNumElements(); i++) {
                String element = struct.getNumElements() == 1 ? name : name + "(" + (i + 1) + ")";
                for (String field : struct.getFieldNames()) {
                    collect(element + "." + field, struct.<Array>get(field, i), found);
                }
            }
        } else if (array instanceof Cell cell) {
            for (int i = 0; i < cell.getNumElements(); i++) {
                collect(name + "{" + (i + 1) + "}", cell.<Array>get(i), found);
            }
        }
    }

    private static void collect(String prefix, Group group, List<MatVariable> found) {
        for (Node node : group) {
            if (node instanceof Group inner && !node.getName().startsWith("#")) {
                collect(prefix + node.getName() + ".", inner, found);
            } else if (node instanceof Dataset data && isRealMatrix(data)) {
                // HDF5 lists the fastest dimension last, and MATLAB first.
                int[] size = data.getDimensions();
                found.add(new MatVariable(prefix + node.getName(), size[1], size[0], sliced(data)));
            }
        }
    }

    private static boolean isRealMatrix(Dataset data) {
        Attribute type = data.getAttribute("MATLAB_class");
        Class<?> element = data.getJavaType();
        return type != null
                && NUMERIC.contains(String.valueOf(type.getData()))
                && data.getDimensions().length == 2
                && (element.isPrimitive() || Number.class.isAssignableFrom(element));
    }

    private static Values sliced(Dataset data) {
        return (top, rows, left, columns) -> {
            Object[] part = (Object[]) data.getData(new long[] {left, top}, new int[] {columns, rows});
            if (part instanceof double[][] doubles) {
                return (row, column) -> doubles[column][row];
            }
            return (row, column) -> ((Number) java.lang.reflect.Array.get(part[column], row)).doubleValue();
        };
    }
}
