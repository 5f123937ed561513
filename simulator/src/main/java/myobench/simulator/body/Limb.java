package myobench.simulator.body;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import myobench.documents.Documents;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.documents.TextFiles;

/** The limbs that can be simulated. Each has a document with its size, muscles and gestures. */
public enum Limb {
    FOREARM(260, 29.5),
    UPPER_ARM(300, 31),
    /** A forearm's size, for a scenario that lists all of its muscles and gestures itself. */
    PLAIN(260, 29.5);

    private static final Map<Limb, Node> DEFAULTS = new ConcurrentHashMap<>();

    private final double lengthMm;
    private final double muscleLayerMm;

    Limb(double lengthMm, double muscleLayerMm) {
        this.lengthMm = lengthMm;
        this.muscleLayerMm = muscleLayerMm;
    }

    public double lengthMm() {
        return lengthMm;
    }

    /** The distance from fat to bone for which muscles are described. They stretch with a subject's own. */
    public double muscleLayerMm() {
        return muscleLayerMm;
    }

    /** The keys that a scenario on this limb starts from. */
    public Node defaults() {
        return DEFAULTS.computeIfAbsent(this, Limb::readDefaults);
    }

    private Node readDefaults() {
        String name = Names.of(this);
        return Documents.parse("built-in " + name, TextFiles.resource(Limb.class, name + ".yaml"))
                .asBuiltIn();
    }
}
