package myobench.simulator.conductor;

/** The models of how current spreads through a limb. */
public enum Conductor {
    /** A cylinder of bone, anisotropic muscle, fat and skin. */
    LAYERED,
    /** Anisotropic muscle all the way to a flat, insulated surface. */
    SIMPLE;

    public LeadField leadField(Tissue tissue, Footprint electrode) {
        Mesh mesh = new Mesh(tissue);
        return new LeadField(
                mesh,
                this == LAYERED
                        ? new LayeredCylinder(tissue, electrode, mesh).solve()
                        : HalfSpace.solve(tissue, electrode, mesh));
    }
}
