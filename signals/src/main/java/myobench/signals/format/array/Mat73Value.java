package myobench.signals.format.array;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A value in a MAT file of version 7.3, which is HDF5 with the axes in reverse. A cell array holds the addresses of its
 * contents. An array of structures is a group with such addresses for each field.
 */
record Mat73Value(Hdf5Storage storage, Node node) implements Value {
    private static final Set<String> NUMERIC =
            Set.of("double", "single", "int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64");

    @Override
    public Optional<NumberArray> array() {
        return NUMERIC.contains(type()) ? stored() : Optional.empty();
    }

    @Override
    public List<String> texts() {
        return type().equals("char") ? stored().map(NumberArray::asLetters).orElse(List.of()) : List.of();
    }

    @Override
    public Map<String, Value> fields() {
        Map<String, Value> members = members();
        return members.values().stream().anyMatch(Mat73Value::isFieldOfArray) ? Map.of() : members;
    }

    @Override
    public List<Value> elements() {
        if (isCell()) {
            return referred();
        }
        Map<String, List<Value>> columns = new LinkedHashMap<>();
        members().forEach((name, member) -> {
            if (isFieldOfArray(member)) {
                columns.put(name, ((Mat73Value) member).referred());
            }
        });
        int count = columns.values().stream().mapToInt(List::size).min().orElse(0);
        return IntStream.range(0, count)
                .<Value>mapToObj(i -> {
                    Map<String, Value> fields = new LinkedHashMap<>();
                    columns.forEach((name, column) -> fields.put(name, column.get(i)));
                    return new Structure(fields);
                })
                .toList();
    }

    @Override
    public int rows() {
        return node instanceof Dataset data
                ? Arrays.stream(data.getDimensions()).reduce(1, (before, last) -> last)
                : members().values().stream()
                        .filter(Mat73Value::isFieldOfArray)
                        .mapToInt(Value::rows)
                        .findFirst()
                        .orElse(1);
    }

    @Override
    public boolean isCell() {
        return type().equals("cell");
    }

    private Map<String, Value> members() {
        return node instanceof Group group
                ? Hdf5Storage.members(group, member -> new Mat73Value(storage, member))
                : Map.of();
    }

    private static boolean isFieldOfArray(Value member) {
        return member instanceof Mat73Value value
                && value.node instanceof Dataset data
                && data.getDataType() instanceof Reference
                && value.type().isEmpty();
    }

    private List<Value> referred() {
        return node instanceof Dataset data && !isEmpty(data)
                ? Arrays.stream((long[]) data.getDataFlat())
                        .<Value>mapToObj(address -> new Mat73Value(storage, storage.nodeAt(address)))
                        .toList()
                : List.of();
    }

    private Optional<NumberArray> stored() {
        return node instanceof Dataset data && !isEmpty(data)
                ? storage.array(data, data.getDataType(), 0)
                        .map(array -> array.keeping(IntStream.range(0, array.rank())
                                .map(axis -> array.rank() - 1 - axis)
                                .toArray()))
                : Optional.empty();
    }

    private String type() {
        Attribute type = node.getAttribute("MATLAB_class");
        return type == null ? "" : String.valueOf(type.getData());
    }

    /** An empty array is stored as its dimensions, with a mark. */
    private static boolean isEmpty(Dataset data) {
        return data.isEmpty() || data.getAttributes().containsKey("MATLAB_empty");
    }
}
