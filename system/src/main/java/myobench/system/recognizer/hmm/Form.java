package myobench.system.recognizer.hmm;

import myobench.system.feature.Windowing;

/** The paper's two ways to cut a segment, with the sizes that suit each. */
enum Form {
    /** 3072 samples at 2000 Hz, centred on the energy peak. */
    LONG(1536, 128, 5, 5),
    /** The first 352 samples from the onset. */
    SHORT(176, 32, 3, 9);

    final double segmentMs;
    final double windowMs;
    final int states;
    final int mixtures;

    Form(double segmentMs, double windowMs, int states, int mixtures) {
        this.segmentMs = segmentMs;
        this.windowMs = windowMs;
        this.states = states;
        this.mixtures = mixtures;
    }

    /** The number of whole windows in a segment, and at least one. */
    int frames(Windowing windows) {
        long spare = windows.layout().sampleAt(segmentMs / 1000) - windows.lengthSamples();
        return (int) (Math.max(0, spare) / windows.stepSamples()) + 1;
    }
}
