package myobench.scenarios.data;

/** What a trial is for. A calibration trial is neither learnt from with its label nor scored. */
public enum Role {
    TRAIN,
    TEST,
    CALIBRATE
}
