package myobench.simulator.conductor;

import myobench.documents.BadKeyException;
import myobench.documents.Key;

/** Conductivities of the limb's tissues, in siemens a metre. */
public record Conductivity(
        @Key(fallback = "0.02", min = 0.001, max = 5, help = "Bone, in S/m.")
        double boneSpm,

        @Key(fallback = "0.09", min = 0.01, max = 5, help = "Muscle across its fibres, in S/m.")
        double acrossSpm,

        @Key(fallback = "0.4", min = 0.01, max = 5, help = "Muscle along its fibres, in S/m.")
        double alongSpm,

        @Key(fallback = "0.05", min = 0.001, max = 5, help = "Fat, in S/m.")
        double fatSpm,

        @Key(fallback = "1", min = 0.001, max = 5, help = "Skin, in S/m.")
        double skinSpm) {
    public Conductivity {
        if (alongSpm < acrossSpm) {
            throw new BadKeyException("alongSpm", "is below acrossSpm; muscle conducts best along its fibres");
        }
    }
}
