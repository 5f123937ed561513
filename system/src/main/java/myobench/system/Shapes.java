package myobench.system;

/** Checks for the constructors of saved records, so that a damaged model is refused when it is read. */
public final class Shapes {
    private Shapes() {}

    public static void require(boolean holds, String problem) {
        if (!holds) {
            throw new IllegalArgumentException(problem);
        }
    }

    public static void requireLength(String name, double[] values, int length) {
        require(values.length == length, name + " has " + values.length + " values instead of " + length);
    }

    public static void requireMatrix(String name, double[][] matrix, int rows, int columns) {
        require(matrix.length == rows, name + " has " + matrix.length + " rows instead of " + rows);
        for (double[] row : matrix) {
            requireLength("a row of " + name, row, columns);
        }
    }
}
