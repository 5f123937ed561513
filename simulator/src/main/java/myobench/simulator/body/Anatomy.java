package myobench.simulator.body;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.simulator.conductor.Tissue;
import myobench.simulator.neuron.PoolModel;

/** One subject's limb. Each muscle's units are in order of size, the smallest first. */
public record Anatomy(Limb limb, Tissue tissue, List<MuscleGeometry> muscles) {
    /** Fibres of all units, and of one unit, in a square millimetre. */
    private static final double MUSCLE_DENSITY = 300;

    private static final double UNIT_DENSITY = 25;
    private static final double WIDEST_BAND_MM = 40;

    public static Anatomy draw(Body body, Map<String, Muscle> muscles, Seed seed) {
        Draws draws = seed.draws();
        Tissue tissue = body.draw(draws);
        double velocityMps = 4 + draws.scatter(0.15 * body.variation());
        List<MuscleGeometry> bellies = new ArrayList<>();
        int units = 0;
        for (Map.Entry<String, Muscle> entry : muscles.entrySet()) {
            Muscle muscle = entry.getValue();
            Seed own = seed.child(entry.getKey());
            Draws place = own.draws();
            double stretch = tissue.muscleLayerMm() / body.limb().muscleLayerMm();
            double outerMm = tissue.muscleRadiusMm() - stretch * muscle.depthMm();
            MuscleGeometry belly = new MuscleGeometry(
                    entry.getKey(),
                    muscle.angleDeg() + place.scatter(4 * body.variation()),
                    muscle.widthDeg(),
                    outerMm - stretch * muscle.thicknessMm(),
                    outerMm,
                    muscle.endPlateMm() + place.scatter(5 * body.variation()),
                    new ArrayList<>());
            double ownMps = velocityMps + place.scatter(body.velocitySpreadMps());
            double bandMm = Math.min(WIDEST_BAND_MM, muscle.endPlateBandMm() * place.factor(body.bandSpread()));
            innervate(belly, muscle, bellies.size(), units, ownMps, bandMm, own);
            units += muscle.units();
            bellies.add(belly);
        }
        return new Anatomy(body.limb(), tissue, List.copyOf(bellies));
    }

    public MuscleGeometry muscle(String name) {
        return muscles.stream()
                .filter(each -> each.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow();
    }

    public List<MotorUnit> units() {
        return muscles.stream().flatMap(each -> each.units().stream()).toList();
    }

    /** Shares the muscle's fibres among its units in proportion to their twitches. Larger units conduct faster. */
    private static void innervate(
            MuscleGeometry belly, Muscle muscle, int index, int firstId, double velocityMps, double bandMm, Seed seed) {
        PoolModel pool = new PoolModel(muscle.units());
        double inner = belly.innerMm() * belly.innerMm();
        double outer = belly.outerMm() * belly.outerMm();
        double fibres = MUSCLE_DENSITY * Math.toRadians(belly.widthDeg()) * (outer - inner) / 2;
        double twitches =
                IntStream.range(0, muscle.units()).mapToDouble(pool::twitch).sum();
        for (int i = 0; i < muscle.units(); i++) {
            Draws draws = seed.child(i).draws();
            double own = fibres * pool.twitch(i) / twitches;
            double endPlateMm = belly.endPlateMm() + draws.scatter(muscle.endPlateSpreadMm());
            belly.units()
                    .add(new MotorUnit(
                            firstId + i,
                            index,
                            own,
                            velocityMps + 0.9 * (pool.rank(i) - 0.5) + draws.scatter(0.15),
                            belly.angleDeg() + belly.widthDeg() * draws.uniform(-0.5, 0.5),
                            Math.sqrt(draws.uniform(inner, outer)),
                            Math.sqrt(own / UNIT_DENSITY / Math.PI),
                            endPlateMm,
                            bandMm,
                            endPlateMm - muscle.fibreLengthMm() / 2 * draws.uniform(0.92, 1.08),
                            endPlateMm + muscle.fibreLengthMm() / 2 * draws.uniform(0.92, 1.08),
                            seed.child(i).child("fibres")));
        }
    }
}
