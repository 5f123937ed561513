package myobench.signals.format.array;

import java.util.List;

/** Arrays that may be a file's signal together: one alone, one for each channel, or one for each trial. */
record Candidate(String name, List<Variable> parts) {
    Candidate(Variable only) {
        this(only.path(), List.of(only));
    }

    Variable first() {
        return parts.get(0);
    }

    long count() {
        return parts.stream().mapToLong(part -> part.numbers().count()).sum();
    }

    String describe() {
        String shape = first().numbers().describe();
        return name + " (" + (parts.size() == 1 ? shape : parts.size() + " arrays, the first " + shape) + ")";
    }
}
