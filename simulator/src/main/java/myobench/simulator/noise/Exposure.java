package myobench.simulator.noise;

import java.util.List;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.simulator.electrode.Coupling;

/**
 * What one recording is exposed to.
 *
 * @param whiteRms the level of the white noise, from {@link Noise#whiteRms}
 * @param impedances each channel's impedance over the usual one
 * @param gestures the movements, whose starts and ends jolt the electrodes
 */
public record Exposure(
        Layout layout,
        double durationS,
        Noise noise,
        double whiteRms,
        Faults faults,
        Coupling coupling,
        List<Double> impedances,
        List<Segment> gestures) {}
