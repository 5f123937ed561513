package myobench.simulator.head;

/** Concentric shells of brain, skull and scalp, and the potential that a current dipole in the brain sets up on them. */
final class Sphere {
    static final double BRAIN_RADIUS = 0.87;

    private static final double SKULL_RADIUS = 0.92;
    private static final int TERMS = 80;

    /** For each order of Legendre's series, its weight at the surface; (2n + 1) / n in a uniform sphere. */
    private final double[] gains = new double[TERMS + 1];

    /** The brain and the scalp conduct {@code skullRatio} times as well as the skull. */
    Sphere(double skullRatio) {
        for (int n = 1; n <= TERMS; n++) {
            // The potential is rising + falling, which go as r^n and r^-(n+1). No current leaves the scalp.
            double rising = (n + 1.0) / (2 * n + 1);
            double falling = 1 - rising;
            double[] shrinks = {SKULL_RADIUS, BRAIN_RADIUS / SKULL_RADIUS};
            double[] outerOverInner = {skullRatio, 1 / skullRatio};
            for (int shell = 0; shell < shrinks.length; shell++) {
                rising *= Math.pow(shrinks[shell], n);
                falling /= Math.pow(shrinks[shell], n + 1);
                double potential = rising + falling;
                double slope = outerOverInner[shell] * (n * rising - (n + 1) * falling);
                falling = (n * potential - slope) / (2 * n + 1);
                rising = potential - falling;
            }
            gains[n] = 1 / (falling * Math.pow(BRAIN_RADIUS, n + 1));
        }
    }

    /** At a place on the unit sphere, in units of the moment over 4 pi times the brain's conductivity and the radius squared. */
    double potential(Point source, Point moment, Point place) {
        double depth = source.length();
        Point up = source.unit();
        double cosine = up.dot(place);
        double radial = moment.dot(up);
        double tangential = moment.dot(place) - radial * cosine;
        double before = 1;
        double legendre = cosine;
        double slope = 1;
        double power = 1;
        double sum = 0;
        for (int n = 1; n <= TERMS; n++) {
            sum += gains[n] * power * (n * radial * legendre + tangential * slope);
            double next = ((2 * n + 1) * cosine * legendre - n * before) / (n + 1);
            slope = (n + 1) * legendre + cosine * slope;
            before = legendre;
            legendre = next;
            power *= depth;
        }
        return sum;
    }
}
