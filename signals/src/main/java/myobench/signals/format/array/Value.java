package myobench.signals.format.array;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a file holds under one name, as its library gives it. Nothing is read before it is asked for. */
interface Value {
    Value NOTHING = new Value() {};

    record Numeric(NumberArray numbers) implements Value {
        @Override
        public Optional<NumberArray> array() {
            return Optional.of(numbers);
        }
    }

    /** A matrix of character codes. */
    record Letters(NumberArray codes) implements Value {
        @Override
        public List<String> texts() {
            return codes.asLetters();
        }
    }

    record Text(@Override List<String> texts) implements Value {}

    record Structure(@Override Map<String, Value> fields) implements Value {}

    default Optional<NumberArray> array() {
        return Optional.empty();
    }

    /** The rows of a matrix of letters, or the strings of an array. */
    default List<String> texts() {
        return List.of();
    }

    /** Of a structure, an HDF5 group or a table. */
    default Map<String, Value> fields() {
        return Map.of();
    }

    default Map<String, Value> attributes() {
        return Map.of();
    }

    /** Of a cell array or an array of several structures, down one column after another. */
    default List<Value> elements() {
        return List.of();
    }

    /** The number of rows that the elements have. */
    default int rows() {
        return 1;
    }

    default boolean isCell() {
        return false;
    }
}
