package myobench.simulator.electrode;

/** How an electrode meets the skin, with the values that are usual for it. */
public enum ElectrodeKind {
    WET(20, 0.3, 1, 0.1, 0),
    DRY(300, 2, 3, 0.25, 1),
    /** The capacitive sensor of Trejo and others, which reads the skin across an air gap. */
    NON_CONTACT(0, 3, 6, 0.25, 1);

    private final double impedanceKohm;
    private final double noiseUv;
    private final double restlessness;
    private final double gainSpread;
    private final double spikesPerMin;

    ElectrodeKind(double impedanceKohm, double noiseUv, double restlessness, double gainSpread, double spikesPerMin) {
        this.impedanceKohm = impedanceKohm;
        this.noiseUv = noiseUv;
        this.restlessness = restlessness;
        this.gainSpread = gainSpread;
        this.spikesPerMin = spikesPerMin;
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

    double gainSpread() {
        return gainSpread;
    }

    public double spikesPerMin() {
        return spikesPerMin;
    }
}
