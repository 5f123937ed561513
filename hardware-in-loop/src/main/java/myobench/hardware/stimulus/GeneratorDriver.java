package myobench.hardware.stimulus;

import java.util.List;

/** The commands of one family of generators. Outputs count from 1. */
interface GeneratorDriver {
    /** Returns to the factory's settings, which ends any modulation, sweep, sum or coupling of the outputs. */
    void reset();

    /** Sets an output that is off to play these voltages once on a trigger, and reads the settings back. */
    void load(int output, double[] volts, double rateHz);

    void switchOn(int output);

    /** Returns while the waveforms play. */
    void trigger(List<Integer> outputs);

    /** Returns once the generator says that they are off. It must not wait for a burst to end, as *OPC? may. */
    void switchOff(List<Integer> outputs);
}
