package myobench.papers.pointer;

import static org.assertj.core.api.Assertions.assertThat;

import myobench.system.pointer.PointerState;
import org.junit.jupiter.api.Test;

class TourTest {
    @Test
    void aPointerThatSnapsToFourDirectionsErrsMostBetweenThem() {
        Tour.Trace trace = new Tour.Trace();
        for (int tick = 0; tick < 6400; tick++) {
            double snappedDeg = 90 * Math.rint(Tour.directionDeg(tick / 400) / 90) % 360;
            boolean driven = tick >= 400;
            trace.accept(new PointerState((tick + 0.5) / 100, 0, 0, 0, snappedDeg, 1, driven, PointerState.Button.UP));
        }
        assertThat(trace.errorsDeg()).startsWith(90, 22.5, 45, 22.5, 0).endsWith(0, 22.5, 45, 22.5);
    }
}
