package myobench.system.decomposer;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/**
 * What is asked of a decomposition.
 *
 * @param units the most for each grid; without it, as many as can be trusted
 * @param earlier units of another recording with the same channels and rate, to be looked for
 * @param pulseTrains whether each unit's {@link PulseTrain} keeps its values, which takes memory for every sample
 * @param added units to put into the signal before it is decomposed
 */
public record Request(OptionalInt units, List<Given> earlier, boolean pulseTrains, List<Given> added) {
    /**
     * A unit as a result describes it.
     *
     * @param waveshapes a row for each of the result's channels
     * @param firings the samples on which the middle of the waveshapes lies
     */
    public record Given(int id, int referenceChannel, double[][] waveshapes, double[] firings) {}

    public static Request of(OptionalInt units) {
        return new Request(units, List.of(), false, List.of());
    }

    /** The part that concerns one grid. {@code rows} has the result's channel, from 0, for each of its places. */
    Request on(int[] rows) {
        return new Request(units, on(earlier, rows), pulseTrains, on(added, rows));
    }

    private static List<Given> on(List<Given> units, int[] rows) {
        return units.stream()
                .filter(unit -> Arrays.stream(rows).anyMatch(row -> row == unit.referenceChannel - 1))
                .map(unit -> new Given(
                        unit.id,
                        unit.referenceChannel,
                        Arrays.stream(rows)
                                .mapToObj(row -> row < 0 ? new double[unit.waveshapes[0].length] : unit.waveshapes[row])
                                .toArray(double[][]::new),
                        unit.firings))
                .toList();
    }
}
