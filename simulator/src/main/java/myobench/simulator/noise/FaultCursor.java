package myobench.simulator.noise;

import java.util.List;

/** Walks through the episodes of one kind as time goes on. */
final class FaultCursor {
    private final List<Mark> marks;
    private int index;

    FaultCursor(List<Mark> all, String kind) {
        marks = all.stream().filter(mark -> mark.kind().equals(kind)).toList();
    }

    boolean isEmpty() {
        return marks.isEmpty();
    }

    /** The channels, from 1, that are struck at this time, which must not lie before the last one asked for. */
    List<Integer> struck(double timeS) {
        while (index < marks.size() && marks.get(index).endS() <= timeS) {
            index++;
        }
        return index < marks.size() && marks.get(index).startS() <= timeS
                ? marks.get(index).channels()
                : List.of();
    }
}
