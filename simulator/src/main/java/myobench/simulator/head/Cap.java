package myobench.simulator.head;

import java.util.List;
import java.util.Map;

/** The places of the 10-10 system on a sphere, whose equator runs through the nasion, the ears and the inion. */
public final class Cap {
    /** A cap of fewer than 64 electrodes takes the first of these, so that it covers the motor cortex. */
    static final List<String> NAMES =
            List.of(("C3 C4 Cz FC3 FC4 CP3 CP4 C1 C2 C5 C6 FCz CPz FC1 FC2 CP1 CP2 FC5 FC6 CP5 CP6"
                            + " Fp1 Fp2 O1 O2 T7 T8 F3 F4 P3 P4 Fz Pz F7 F8 P7 P8 Oz AF3 AF4 PO3 PO4 F1 F2 P1 P2 F5 F6 P5 P6"
                            + " FT7 FT8 TP7 TP8 AF7 AF8 PO7 PO8 AFz POz Fpz T9 T10 Iz")
                    .split(" ", -1));

    private static final List<String> ROWS = List.of("Fp", "AF", "F", "FC", "C", "CP", "P", "PO", "O", "I");
    private static final double STEP_DEG = 18;
    private static final double RIM_DEG = 72;

    private Cap() {}

    /** The unit vector of a name in {@link #NAMES}. */
    public static Point place(String name) {
        String letters = name.replaceFirst("(z|\\d+)$", "");
        int row = ROWS.indexOf(Map.of("FT", "FC", "T", "C", "TP", "CP").getOrDefault(letters, letters));
        Point middle = Point.at(STEP_DEG * (4 - row), 0);
        if (name.endsWith("z")) {
            return middle;
        }
        int number = Integer.parseInt(name.substring(letters.length()));
        double azimuthDeg = (number % 2 == 0 ? 1 : -1) * STEP_DEG * (row + 1);
        if (row == 0 || letters.equals("O") || number > 8) {
            return Point.at(number > 8 ? 90 : RIM_DEG, azimuthDeg);
        }
        return between(middle, Point.at(RIM_DEG, azimuthDeg), Math.floorDiv(number + 1, 2) / 4.0);
    }

    /** A share of the way from a row's middle to its end, along the circle through both ends and the middle. */
    private static Point between(Point middle, Point end, double share) {
        Point axis = new Point(1, 0, 0).cross(end.plus(-1, middle)).unit();
        Point centre = axis.times(axis.dot(middle));
        Point from = middle.plus(-1, centre);
        Point to = end.plus(-1, centre);
        double angle = from.unit().angleTo(to.unit());
        return centre.plus(Math.sin((1 - share) * angle) / Math.sin(angle), from)
                .plus(Math.sin(share * angle) / Math.sin(angle), to);
    }
}
