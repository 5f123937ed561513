package myobench.scenarios.data;

/** What a trial is for. A calibration trial only adapts a trained model, and is never scored. */
public enum Role {
    TRAIN,
    TEST,
    CALIBRATE
}
