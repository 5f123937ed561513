package myobench.signals.format.array;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.CompoundDataType;
import java.lang.reflect.Array;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A group or data set of a plain HDF5 file. The columns of a table are its fields. */
record Hdf5Value(Hdf5Storage storage, Node node) implements Value {
    @Override
    public Optional<NumberArray> array() {
        return node instanceof Dataset data ? storage.array(data, data.getDataType(), 0) : Optional.empty();
    }

    @Override
    public List<String> texts() {
        return node instanceof Dataset data
                        && data.getJavaType() == String.class
                        && !data.isEmpty()
                        && data.getSizeInBytes() <= NumberArray.MOST_LETTERS
                ? of(data.getData()).texts()
                : List.of();
    }

    @Override
    public Map<String, Value> fields() {
        if (node instanceof Group group) {
            return Hdf5Storage.members(group, member -> new Hdf5Value(storage, member));
        }
        Map<String, Value> columns = new LinkedHashMap<>();
        if (node instanceof Dataset data && data.getDataType() instanceof CompoundDataType table) {
            table.getMembers()
                    .forEach(column -> storage.array(data, column.getDataType(), column.getOffset())
                            .ifPresent(numbers -> columns.put(column.getName(), new Numeric(numbers))));
        }
        return columns;
    }

    @Override
    public Map<String, Value> attributes() {
        Map<String, Value> values = new TreeMap<>();
        node.getAttributes().forEach((name, attribute) -> values.put(name, of(attribute)));
        return values;
    }

    /** An attribute of a type that the library cannot read is no obstacle. */
    private static Value of(Attribute attribute) {
        try {
            return attribute.isEmpty() ? NOTHING : of(attribute.getData());
        } catch (HdfException e) {
            return NOTHING;
        }
    }

    private static Value of(Object data) {
        List<Object> items = flat(data).toList();
        return items.stream().allMatch(Number.class::isInstance)
                ? new Numeric(NumberArray.of(items.stream()
                        .mapToDouble(item -> ((Number) item).doubleValue())
                        .toArray()))
                : new Text(items.stream()
                        .filter(String.class::isInstance)
                        .map(String.class::cast)
                        .toList());
    }

    private static Stream<Object> flat(Object data) {
        return data.getClass().isArray()
                ? IntStream.range(0, Array.getLength(data)).boxed().flatMap(i -> flat(Array.get(data, i)))
                : Stream.of(data);
    }
}
