package myobench.simulator.conductor;

/** A limb as concentric layers: bone, muscle, fat and skin. {@code radiusMm} is that of the skin's surface. */
public record Tissue(double radiusMm, double boneRadiusMm, double fatMm, double skinMm, Conductivity conductivity) {
    /** Where the muscle ends and the fat begins. */
    public double muscleRadiusMm() {
        return radiusMm - fatMm - skinMm;
    }

    public double muscleLayerMm() {
        return muscleRadiusMm() - boneRadiusMm;
    }
}
