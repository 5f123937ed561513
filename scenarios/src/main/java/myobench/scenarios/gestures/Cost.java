package myobench.scenarios.gestures;

/** The time that a recognizer itself took, without reading or simulating. Unlike a score, it varies from run to run. */
record Cost(int models, long trainingNs, long decisions, long decidingNs) {
    static final Cost NONE = new Cost(0, 0, 0, 0);

    Cost plus(Cost other) {
        return new Cost(
                models + other.models,
                trainingNs + other.trainingNs,
                decisions + other.decisions,
                decidingNs + other.decidingNs);
    }

    /** The mean for one model. */
    double trainingS() {
        return trainingNs / 1e9 / models;
    }

    /** The mean for one decision. */
    double decisionMs() {
        return decidingNs / 1e6 / decisions;
    }
}
