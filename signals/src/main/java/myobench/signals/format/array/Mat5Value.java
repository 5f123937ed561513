package myobench.signals.format.array;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import myobench.signals.format.track.Series;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** A value in a MAT file of versions 5 to 7, compressed or not, in either byte order. */
record Mat5Value(Path file, Array stored) implements Value {
    /** The variables whose names are wanted. */
    static Value read(Path file, Predicate<String> wanted) {
        Map<String, Value> variables = new LinkedHashMap<>();
        try (Source source = Sources.openStreamingFile(file.toFile())) {
            MatFile mat = Mat5.newReader(source)
                    .setBufferAllocator(new DiskBuffers())
                    .setEntryFilter(header -> wanted.test(header.getName()))
                    .readMat();
            mat.getEntries().forEach(entry -> variables.put(entry.getName(), new Mat5Value(file, entry.getValue())));
        } catch (IOException e) {
            throw ArrayFormat.damaged(file, e);
        }
        return new Structure(variables);
    }

    @Override
    public Optional<NumberArray> array() {
        if (!(stored instanceof Matrix matrix) || matrix.isComplex() || matrix.isLogical()) {
            return Optional.empty();
        }
        Series flat = new Series(matrix.getNumElements(), place -> {
            try {
                return matrix.getDouble((int) place);
            } catch (RuntimeException e) {
                throw ArrayFormat.damaged(file, e);
            }
        });
        boolean whole = !List.of(MatlabType.Double, MatlabType.Single).contains(matrix.getType());
        return Optional.of(NumberArray.dense(matrix.getDimensions(), true, flat, whole));
    }

    @Override
    public List<String> texts() {
        if (!(stored instanceof Char letters)) {
            return List.of();
        }
        Series codes = new Series(letters.getNumElements(), place -> letters.getChar((int) place));
        return NumberArray.dense(letters.getDimensions(), true, codes, true).asLetters();
    }

    @Override
    public Map<String, Value> fields() {
        return stored instanceof Struct struct && struct.getNumElements() == 1 ? fieldsOf(struct, 0) : Map.of();
    }

    @Override
    public List<Value> elements() {
        IntStream indices = IntStream.range(0, stored.getNumElements());
        if (stored instanceof Cell cell) {
            return indices.<Value>mapToObj(i -> new Mat5Value(file, cell.<Array>get(i)))
                    .toList();
        }
        return stored instanceof Struct struct && struct.getNumElements() > 1
                ? indices.<Value>mapToObj(i -> new Structure(fieldsOf(struct, i)))
                        .toList()
                : List.of();
    }

    @Override
    public int rows() {
        return stored.getNumRows();
    }

    @Override
    public boolean isCell() {
        return stored instanceof Cell;
    }

    private Map<String, Value> fieldsOf(Struct struct, int index) {
        Map<String, Value> fields = new LinkedHashMap<>();
        struct.getFieldNames().forEach(name -> fields.put(name, new Mat5Value(file, struct.<Array>get(name, index))));
        return fields;
    }
}
