package myobench.simulator.head;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import myobench.signals.Draws;
import myobench.signals.Seed;
import org.apache.commons.math3.util.MathArrays;

/**
 * One subject's generators, and how each shows at the electrodes against the linked mastoids. Each pattern is in
 * microvolts for a source of size one; where there are two, the first belongs to the left hand.
 */
public final class Brain {
    private static final int BACKGROUND_SOURCES = 96;
    private static final double CORTEX_RADIUS = 0.78;
    /** One dipole stands for a patch of cortex, and so lies deeper than the patch. */
    private static final double PATCH_RADIUS = 0.62;

    private static final double MUSCLE_REACH_RAD = 0.35;
    private static final double CAP_SCATTER = 0.02;
    private static final List<Point> MASTOIDS = List.of(Point.at(105, -110), Point.at(105, 110));

    final Head head;
    final double alphaHz;
    final double[][] background;
    final double[][] alpha;
    final double[][] mu;
    final double[][] slow;
    final double[][] muscles;
    final double[] blink;

    private final Sphere sphere;
    private final List<Point> places;
    private final double muHz;
    private final double muUv;

    /** From the second day on, the cap sits a millimetre or two off. */
    public Brain(Head head, int day, Seed seed) {
        this.head = head;
        sphere = new Sphere(head.skullRatio());
        Point slip = Point.random(seed.child("cap").child(day).draws());
        places = head.electrodes().stream()
                .map(Cap::place)
                .map(place -> place.plus(day == 1 ? 0 : CAP_SCATTER, slip.cross(place))
                        .unit())
                .toList();
        Draws draws = seed.draws();
        muHz = Objects.requireNonNullElse(head.muHz(), draws.uniform(9, 12));
        alphaHz = draws.uniform(9, 11.5);
        double strength = draws.uniform(0, 1);
        muUv = head.muUv() * (head.mu() == Head.Rhythm.CLEAR ? 1 : head.mu() == Head.Rhythm.NONE ? 0 : strength);
        mu = new double[2][];
        slow = new double[2][];
        alpha = new double[2][];
        muscles = new double[4][];
        for (int hand = 0; hand < 2; hand++) {
            // Each hand is moved by the opposite hemisphere.
            int side = hand == 0 ? 1 : -1;
            Point area = Point.at(36 + draws.scatter(3), side * (92 + draws.scatter(4)));
            mu[hand] = peaking(area.times(PATCH_RADIUS), area.plus(0.3, Point.random(draws)), muUv);
            Point ahead = Point.at(32, side * 75);
            slow[hand] = peaking(ahead.times(0.7), ahead, -head.slowUv());
            Point back = Point.at(66 + draws.scatter(4), side * 160);
            alpha[hand] = peaking(back.times(PATCH_RADIUS), back.plus(0.4, Point.random(draws)), head.alphaUv());
            muscles[hand] = nearby(Point.at(88, -side * 75));
            muscles[2 + hand] = nearby(Point.at(100, -side * 155));
        }
        blink = peaking(Point.at(86, 0).times(0.8), Point.at(60, 0), 1);
        background = background(seed.child("background").draws());
    }

    public double muHz() {
        return muHz;
    }

    public double muUv() {
        return muUv;
    }

    /** Dipoles all over the cortex and below it, pointing every way. */
    private double[][] background(Draws draws) {
        double[][] patterns = new double[BACKGROUND_SOURCES][];
        double vertexPower = 0;
        for (int s = 0; s < patterns.length; s++) {
            Point up = Point.at(Math.toDegrees(Math.acos(draws.uniform(-0.2, 1))), draws.uniform(0, 360));
            Point source = up.times(draws.uniform(0.4, CORTEX_RADIUS));
            Point moment = up.plus(1, Point.random(draws));
            patterns[s] = pattern(source, moment, places);
            vertexPower += Math.pow(pattern(source, moment, List.of(Cap.place("Cz")))[0], 2);
        }
        double scale = head.backgroundUv() / Math.sqrt(vertexPower);
        return Arrays.stream(patterns)
                .map(pattern -> MathArrays.scale(scale, pattern))
                .toArray(double[][]::new);
    }

    /** Scaled by the strongest electrode of the whole cap, so that the choice of electrodes changes no source. */
    private double[] peaking(Point source, Point moment, double peakUv) {
        double peak = Arrays.stream(pattern(
                        source, moment, Cap.NAMES.stream().map(Cap::place).toList()))
                .map(Math::abs)
                .max()
                .orElseThrow();
        return MathArrays.scale(peakUv / peak, pattern(source, moment, places));
    }

    private double[] pattern(Point source, Point moment, List<Point> where) {
        double reference = MASTOIDS.stream()
                        .mapToDouble(place -> sphere.potential(source, moment, place))
                        .sum()
                / 2;
        return where.stream()
                .mapToDouble(place -> sphere.potential(source, moment, place) - reference)
                .toArray();
    }

    /** A muscle lies outside the skull, so its field simply fades along the scalp. */
    private double[] nearby(Point muscle) {
        double nearest = Cap.NAMES.stream()
                .mapToDouble(name -> Cap.place(name).angleTo(muscle))
                .min()
                .orElseThrow();
        return places.stream()
                .mapToDouble(place -> Math.exp((nearest - place.angleTo(muscle)) / MUSCLE_REACH_RAD))
                .toArray();
    }
}
