package myobench.simulator.intent;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import myobench.documents.Names;
import myobench.simulator.body.MuscleGeometry;
import myobench.simulator.body.Pose;
import myobench.simulator.body.Posture;

/** Passes an intent on, with the forces that hold the arm against gravity. */
public final class PostureLoad implements Intent {
    private final Intent intent;
    private final ArmPath path;
    private final Map<Posture, double[]> loads = new EnumMap<>(Posture.class);

    /** {@code scale} multiplies every load. */
    public PostureLoad(Intent intent, ArmPath path, List<MuscleGeometry> muscles, Habits habits, double scale) {
        this.intent = intent;
        this.path = path;
        double[] tone = habits.tone();
        for (Posture posture : Posture.values()) {
            loads.put(
                    posture,
                    IntStream.range(0, tone.length)
                            .mapToDouble(m -> scale
                                    * habits.part(Names.of(posture), m)
                                    * posture.load(muscles.get(m).angleDeg(), tone[m]))
                            .toArray());
        }
    }

    @Override
    public void efforts(double timeS, double[] shares) {
        intent.efforts(timeS, shares);
        Pose pose = path.at(timeS);
        double[] from = Objects.requireNonNull(loads.get(pose.from()));
        double[] to = Objects.requireNonNull(loads.get(pose.to()));
        for (int m = 0; m < shares.length; m++) {
            shares[m] = Math.max(0, shares[m] + from[m] + pose.share() * (to[m] - from[m]));
        }
    }
}
