package myobench.system.decomposer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where the channels lie: one column of {@code rows} after another, evenly spaced. An array is a single column. */
public record Electrodes(int rows, int columns, @Nullable Double spacingMm) {
    private static final double USUAL_SPACING_MM = 5;
    private static final double SLOW_MPS = 3.5;

    /** Few fibres carry a potential further, however long the line of channels. */
    private static final double FURTHEST_MM = 120;

    public static Electrodes line(int channels, @Nullable Double spacingMm) {
        return new Electrodes(channels, 1, spacingMm);
    }

    public int channels() {
        return rows * columns;
    }

    /** How long a slow potential takes from one end to the other. It sizes windows and enters no result. */
    public double crossingS() {
        double lengthMm = (Math.max(rows, columns) - 1) * (spacingMm == null ? USUAL_SPACING_MM : spacingMm);
        return Math.min(lengthMm, FURTHEST_MM) / 1000 / SLOW_MPS;
    }

    /** The channels of each column and of each row. */
    List<int[]> lines() {
        List<int[]> lines = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            lines.add(IntStream.range(column * rows, (column + 1) * rows).toArray());
        }
        for (int row = 0; row < rows; row++) {
            lines.add(IntStream.iterate(row, c -> c < channels(), c -> c + rows).toArray());
        }
        return lines;
    }
}
