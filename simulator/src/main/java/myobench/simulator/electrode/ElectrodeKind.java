package myobench.simulator.electrode;

/** How an electrode meets the skin, with the values that are usual for it. */
public enum ElectrodeKind {
    WET(20, 0.3, 1),
    DRY(300, 0.8, 3),
    /** The capacitive sensor of Trejo and others, which reads the skin across an air gap. */
    NON_CONTACT(0, 1.5, 6);

    private final double impedanceKohm;
    private final double noiseUv;
    private final double restlessness;

    ElectrodeKind(double impedanceKohm, double noiseUv, double restlessness) {
        this.impedanceKohm = impedanceKohm;
        this.noiseUv = noiseUv;
        this.restlessness = restlessness;
    }

    double impedanceKohm() {
        return impedanceKohm;
    }

    /** RMS of its 1/f noise. */
    public double noiseUv() {
        return noiseUv;
    }

    /** Its motion artefact over that of a wet electrode. */
    public double restlessness() {
        return restlessness;
    }
}
