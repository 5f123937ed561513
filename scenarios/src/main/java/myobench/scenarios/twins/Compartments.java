package myobench.scenarios.twins;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import myobench.documents.Json;

/**
 * The muscles of a twin. Signals do not tell which named muscle lies where, so the limb is divided into sectors, in
 * layers that differ in how far they are seen and in their spectrum.
 */
final class Compartments {
    /**
     * @param most sectors around the limb, if there are so many channels
     * @param offset of a muscle from its electrode, in sectors
     * @param width of a muscle, in sectors
     */
    private record Layer(
            String prefix,
            int most,
            double offset,
            double width,
            double depthMm,
            double thicknessMm,
            double endPlateMm,
            double bandMm,
            double fibreLengthMm,
            int units) {}

    /**
     * Four lie just under the fat, from short and sharp MUAPs to long and smooth ones. The others are seen by several
     * electrodes, and so make neighbours correlate: a narrow one between two electrodes, and two deep ones.
     */
    private static final List<Layer> LAYERS = List.of(
            new Layer("a", 32, 0, 1, 0, 1, 80, 0, 14, 300),
            new Layer("b", 32, 0, 1, 0, 1, 130, 4, 200, 300),
            new Layer("c", 32, 0, 1, 0, 1, 130, 18, 200, 250),
            new Layer("d", 32, 0, 1, 0, 3, 150, 40, 220, 200),
            new Layer("e", 32, 0.5, 0.25, 0, 8, 75, 0, 24, 160),
            new Layer("f", 6, 0, 1, 6, 18, 65, 6, 80, 150),
            new Layer("g", 6, 0, 2, 10, 19, 68, 0, 30, 150));

    private static final int FEWEST_SECTORS = 8;

    private static final int FEWEST_UNITS = 15;

    private Compartments() {}

    /** The keys under {@code muscles}, for so many channels. */
    static ObjectNode keys(int channels) {
        ObjectNode muscles = Json.object();
        for (Layer layer : LAYERS) {
            int sectors = Math.min(layer.most(), channels * (int) Math.ceil((double) FEWEST_SECTORS / channels));
            for (int sector = 0; sector < sectors; sector++) {
                muscles.putObject(layer.prefix() + (sector + 1))
                        .put("angleDeg", Twin.rounded(360 * (sector + layer.offset()) / sectors, 4))
                        .put("widthDeg", Twin.rounded(360 * layer.width() / sectors, 3))
                        .put("depthMm", layer.depthMm())
                        .put("thicknessMm", layer.thicknessMm())
                        .put("endPlateMm", layer.endPlateMm())
                        .put("endPlateSpreadMm", 2)
                        .put("endPlateBandMm", layer.bandMm())
                        .put("fibreLengthMm", layer.fibreLengthMm())
                        .put("units", Math.max(FEWEST_UNITS, layer.units() / sectors));
            }
        }
        return muscles;
    }
}
