package myobench.simulator.head;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import myobench.signals.Draws;
import myobench.signals.Seed;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

class SphereTest {
    /** With r the place and d its offset from the dipole: p . (2 d / d^3 + (r d + d) / (d (d + r . d))). */
    @Property(tries = 50)
    void withoutASkullItIsTheUniformSphereInClosedForm(@ForAll long seed) {
        Draws draws = new Seed(seed).draws();
        Point source = Point.random(draws).times(draws.uniform(0.05, 0.8));
        Point moment = Point.random(draws);
        Point place = Point.random(draws);
        Point offset = place.plus(-1, source);
        double d = offset.length();
        double expected = 2 * moment.dot(offset) / (d * d * d)
                + moment.dot(offset.plus(d, place)) / (d * (d + place.dot(offset)));
        assertThat(new Sphere(1).potential(source, moment, place)).isCloseTo(expected, within(1e-4));
    }

    /** A radial dipole's series, with each order's five boundary conditions solved as one linear system. */
    @Property(tries = 10)
    void theShellsMeetTheirBoundaryConditions(@ForAll @DoubleRange(min = 1, max = 100) double ratio) {
        double a = 0.87;
        double b = 0.92;
        double expected = 0;
        for (int n = 1; n <= 30; n++) {
            double m = -(n + 1);
            double[][] system = {
                {Math.pow(a, n), -Math.pow(a, n), -Math.pow(a, m), 0, 0},
                {ratio * n * Math.pow(a, n), -n * Math.pow(a, n), -m * Math.pow(a, m), 0, 0},
                {0, Math.pow(b, n), Math.pow(b, m), -Math.pow(b, n), -Math.pow(b, m)},
                {0, n * Math.pow(b, n), m * Math.pow(b, m), -ratio * n * Math.pow(b, n), -ratio * m * Math.pow(b, m)},
                {0, 0, 0, n, m}
            };
            double[] right = {-Math.pow(a, m), -ratio * m * Math.pow(a, m), 0, 0, 0};
            double[] solved = new LUDecomposition(MatrixUtils.createRealMatrix(system))
                    .getSolver()
                    .solve(MatrixUtils.createRealVector(right))
                    .toArray();
            expected += n * Math.pow(0.5, n - 1) * (solved[3] + solved[4]);
        }
        Point up = new Point(0, 0, 1);
        assertThat(new Sphere(ratio).potential(up.times(0.5), up, up)).isCloseTo(expected, within(1e-6));
    }

    /** The system steps by a tenth of the half circle from ear to ear, from nose to neck, and around the rim. */
    @Example
    void theCapFollowsTheTenTenSystem() {
        assertThat(Cap.NAMES.stream().map(Cap::place).distinct())
                .hasSize(64)
                .allSatisfy(place -> assertThat(place.length()).isCloseTo(1, within(1e-9)));
        for (String line : List.of("T9 T7 C5 C3 C1 Cz C2 C4 C6 T8 T10", "Fpz AFz Fz FCz Cz CPz Pz POz Oz Iz")) {
            assertThat(stepsDeg(line)).allSatisfy(step -> assertThat(step).isCloseTo(18, within(1e-6)));
        }
        for (String line : List.of("Fpz Fp1 AF7 F7 FT7 T7 TP7 P7 PO7 O1 Oz", "F7 F5 F3 F1 Fz F2 F4 F6 F8")) {
            List<Double> steps = stepsDeg(line);
            assertThat(steps).allSatisfy(step -> assertThat(step).isCloseTo(steps.get(0), within(1e-6)));
        }
        assertThat(Cap.place("C3").x()).isNegative();
        assertThat(Cap.place("Fz").y()).isPositive();
    }

    private static List<Double> stepsDeg(String line) {
        List<Point> places =
                List.of(line.split(" ", -1)).stream().map(Cap::place).toList();
        return IntStream.range(1, places.size())
                .mapToObj(i -> Math.toDegrees(places.get(i).angleTo(places.get(i - 1))))
                .toList();
    }
}
