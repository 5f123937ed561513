package myobench.plugins.controller;

/** A few samples as the controller gets them. */
final class SampleBatch {
    private final byte[] bytes;
    private final double lastS;

    SampleBatch(byte[] bytes, double lastS) {
        this.bytes = bytes;
        this.lastS = lastS;
    }

    byte[] bytes() {
        return bytes;
    }

    /** The time of the last of them in the signal. */
    double lastS() {
        return lastS;
    }
}
