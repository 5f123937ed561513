package myobench.simulator.electrode;

import java.util.Objects;

/**
 * The voltage divider between the skin and the amplifier. What a channel's two dividers do not have in common turns
 * the body's common-mode voltage into hum.
 *
 * @param loss the share of the skin's voltage that is lost across the contact
 * @param usualLoss the same for an ordinary contact of this kind, on an ordinary amplifier
 */
public record Coupling(ElectrodeKind kind, double loss, double usualLoss, double mismatch) {
    public static final double USUAL_MISMATCH = 0.2;

    /** The contact to assume for a recording whose electrodes are not known. It loses next to nothing. */
    public static final Coupling ORDINARY = new Coupling(ElectrodeKind.WET, 2e-5, 2e-5, USUAL_MISMATCH);

    private static final double USUAL_INPUT_MOHM = 1000;
    private static final double USUAL_GAP_MM = 0.2;
    private static final double SENSOR_INPUT_PF = 2;
    private static final double AIR_PF_PER_MM = 8.854e-3;

    /** A non-contact sensor's plate is this wide, whatever patch of skin it resolves. */
    private static final double PLATE_MM2 = 300;

    public static Coupling of(Electrodes electrodes, double inputMohm) {
        ElectrodeKind kind = electrodes.kind();
        if (kind == ElectrodeKind.NON_CONTACT) {
            return new Coupling(kind, acrossGap(electrodes.airGapMm()), acrossGap(USUAL_GAP_MM), electrodes.mismatch());
        }
        double kohm = Objects.requireNonNullElse(electrodes.impedanceKohm(), kind.impedanceKohm());
        return new Coupling(
                kind,
                acrossSkin(kohm, inputMohm),
                acrossSkin(kind.impedanceKohm(), USUAL_INPUT_MOHM),
                electrodes.mismatch());
    }

    private static double acrossSkin(double kohm, double inputMohm) {
        return kohm / (kohm + 1000 * inputMohm);
    }

    private static double acrossGap(double gapMm) {
        return SENSOR_INPUT_PF / (SENSOR_INPUT_PF + AIR_PF_PER_MM * PLATE_MM2 / gapMm);
    }
}
