package myobench.scenarios.twins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Finds the force of each muscle for each {@link Target}, together with the {@link DeviceModel}, by gradient descent.
 * A force is the role's resting tone plus a share of the effort; both are logistic functions of what descends.
 */
final class ForceFit {
    /** People are often quieter on some channel in a gesture than at rest. */
    static final double TONE_IN_GESTURES = 0.1;

    private static final double MOST_TONE = 0.2;
    private static final double LEAST_TONE = 2e-4;
    /** The tone of someone who has no trial of rest. */
    private static final double USUAL_TONE = 0.01;
    /** The mean share of the effort over all muscles, in the strongest gesture. */
    private static final double STRONGEST_SHARE = 0.25;
    /** What sets the labels apart matters most, so an error that all of them have counts by this share. */
    private static final double COMMON_ERROR = 0.25;
    /** A larger error counts in proportion, not by its square. */
    private static final double ROBUST_ERROR = 0.3;

    private static final double EVEN_WEIGHT = 0.4;
    private static final double MOST_WEIGHT = 1.5;
    private static final double CORRELATION_WEIGHT = 2.5;
    private static final double LEAST_FREE_OF_HUM = 0.05;
    /** Weights of the penalties that keep a gesture's muscles alike, and a target like its parent. */
    private static final double EVEN_MUSCLES = 0.0003;

    private static final double LIKE_PARENT = 0.001;
    private static final double STEP = 0.08;

    private final MusclePowers muscles;
    private final List<Target> targets;
    private final double effort;
    private final int levels;
    private final double[] weights;
    private final DeviceModel device;
    private final List<Unknowns> logits = new ArrayList<>();
    /** What a simulation gives beyond this model, for gestures and for rest. */
    private final double[][] biases;

    ForceFit(Sessions person, Ring ring, MusclePowers muscles, List<Target> targets, double effort) {
        this.muscles = muscles;
        this.targets = targets;
        this.effort = effort;
        levels = ring.channels() * person.bands().count();
        biases = new double[2][targets.get(0).features().length];
        Comparator<Target> byLevel = Comparator.comparingDouble(this::level);
        Target strongest = Collections.max(targets, byLevel);
        float[] powers = new float[muscles.size()];
        IntStream.range(0, muscles.muscles()).forEach(m -> muscles.addAt(m, STRONGEST_SHARE * effort, powers));
        int bands = person.bands().count();
        int middle = person.bands().middle();
        double usualGain = DeviceTraits.median(IntStream.range(0, ring.channels())
                .map(c -> c * bands + middle)
                .mapToDouble(i -> 2 * strongest.features()[i] - Math.log(powers[i])));
        device = new DeviceModel(
                person, ring, usualGain, Collections.min(targets, byLevel).features());
        weights = weights(Variance.mean(targets.stream().map(Target::features).toList()), bands);
        for (Target target : targets) {
            double share = STRONGEST_SHARE * Math.exp(1.3 * (level(target) - level(strongest)));
            double start = Math.max(1e-3, Math.min(0.9, target.isRest() ? share * effort / MOST_TONE : share));
            logits.add(new Unknowns(muscles.muscles(), m -> Math.log(start / (1 - start))));
        }
    }

    DeviceModel device() {
        return device;
    }

    List<Target> targets() {
        return targets;
    }

    /** The multiplications of one step. */
    double stepCost() {
        return 4.0 * targets.size() * muscles.muscles() * muscles.size();
    }

    /** The steps shrink from a share of the full size to nothing. */
    void descend(int steps, double share) {
        for (int step = 0; step < steps; step++) {
            List<double[]> forces = targets.stream().map(this::forces).toList();
            List<float[]> powers = forces.stream().map(this::powers).toList();
            List<double[]> features = IntStream.range(0, targets.size())
                    .mapToObj(t -> device.features(powers.get(t), targets.get(t).test()))
                    .toList();
            List<double[]> errors = IntStream.range(0, targets.size())
                    .mapToObj(t -> errors(targets.get(t), features.get(t)))
                    .toList();
            double[] common = Variance.mean(errors);
            List<double[]> contrasts = errors.stream()
                    .map(own -> Arrays.stream(MathArrays.ebeSubtract(own, common))
                            .map(ForceFit::robust)
                            .toArray())
                    .toList();
            double[] lean = Variance.mean(contrasts);
            for (int t = 0; t < targets.size(); t++) {
                double[] own = contrasts.get(t);
                double[] pull = new double[own.length];
                Arrays.setAll(pull, i -> weights[i] * (own[i] - lean[i] + COMMON_ERROR * robust(common[i])));
                backward(t, forces.get(t), device.backward(powers.get(t), features.get(t), pull));
            }
            double size = share * STEP * Math.min(1, 2.0 * (steps - step) / steps);
            device.step(size);
            logits.forEach(each -> each.step(size));
        }
    }

    /** Learns, by a share, what a simulation of the training set-up gave beyond this model. */
    void correct(Sessions twin, Ring ring, double share) {
        for (boolean rest : new boolean[] {false, true}) {
            List<double[]> beyond = targets.stream()
                    .filter(target -> !target.test()
                            && !target.single()
                            && target.isRest() == rest
                            && twin.train().trials().containsKey(target.label()))
                    .map(target -> MathArrays.ebeSubtract(
                            Target.features(twin.train().trials().getOrDefault(target.label(), List.of()), ring),
                            features(target)))
                    .toList();
            if (!beyond.isEmpty()) {
                double[] bias = biases[rest ? 1 : 0];
                double[] seen = Variance.mean(beyond);
                Arrays.setAll(bias, i -> bias[i] + share * (seen[i] - bias[i]));
            }
        }
    }

    /** The twin's features less the person's. */
    double[] errors(Target target) {
        return errors(target, features(target));
    }

    /** Each muscle's share of the effort in a gesture. */
    double[] shares(Target target) {
        return Arrays.stream(logits.get(targets.indexOf(target)).values)
                .map(logit -> 1 / (1 + Math.exp(-logit)))
                .toArray();
    }

    /** Each muscle's share of its maximal force at rest. */
    double[] tones(boolean test) {
        return rest(test)
                .map(target -> Arrays.stream(shares(target)).map(share -> LEAST_TONE + MOST_TONE * share))
                .orElseGet(() -> DoubleStream.generate(() -> USUAL_TONE).limit(muscles.muscles()))
                .toArray();
    }

    /**
     * A band counts for more where it has more of its channel's power, apart from the hum. That has a limit, or the
     * slow swings of a poor contact would outweigh all other bands.
     */
    private double[] weights(double[] features, int bands) {
        double[] powers = IntStream.range(0, levels)
                .mapToDouble(i -> Math.max(
                        LEAST_FREE_OF_HUM * Math.exp(2 * features[i]), Math.exp(2 * features[i]) - device.known(i)))
                .toArray();
        return IntStream.range(0, features.length)
                .mapToDouble(i -> i < levels
                        ? Math.min(
                                MOST_WEIGHT,
                                EVEN_WEIGHT
                                        + (1 - EVEN_WEIGHT)
                                                * bands
                                                * powers[i]
                                                / StatUtils.sum(powers, i / bands * bands, bands))
                        : CORRELATION_WEIGHT)
                .toArray();
    }

    private Optional<Target> rest(boolean test) {
        return targets.stream()
                .filter(target -> target.isRest() && target.test() == test)
                .findFirst();
    }

    private double level(Target target) {
        return StatUtils.mean(target.features(), 0, levels);
    }

    private double[] features(Target target) {
        return device.features(powers(forces(target)), target.test());
    }

    private double[] forces(Target target) {
        double[] tones = tones(target.test());
        return target.isRest()
                ? tones
                : MathArrays.ebeAdd(
                        MathArrays.scale(TONE_IN_GESTURES, tones), MathArrays.scale(effort, shares(target)));
    }

    private float[] powers(double[] forces) {
        float[] powers = new float[muscles.size()];
        for (int m = 0; m < forces.length; m++) {
            muscles.addAt(m, forces[m], powers);
        }
        return powers;
    }

    private double[] errors(Target target, double[] features) {
        return MathArrays.ebeSubtract(MathArrays.ebeAdd(features, biases[target.isRest() ? 1 : 0]), target.features());
    }

    /** The tone follows rest alone: gestures can make up for it with their own shares. */
    private void backward(int index, double[] forces, float[] gradient) {
        Target target = targets.get(index);
        Unknowns own = logits.get(index);
        double[] shares = shares(target);
        double mean = StatUtils.mean(own.values);
        for (int m = 0; m < forces.length; m++) {
            own.gradient[m] += muscles.slope(m, forces[m], gradient)
                            * (target.isRest() ? MOST_TONE : effort)
                            * shares[m]
                            * (1 - shares[m])
                    + EVEN_MUSCLES * (own.values[m] - mean);
            if (target.parent() >= 0) {
                Unknowns parent = logits.get(target.parent());
                double pull = LIKE_PARENT * (own.values[m] - parent.values[m]);
                own.gradient[m] += pull;
                parent.gradient[m] -= pull;
            }
        }
    }

    private static double robust(double error) {
        return Math.max(-ROBUST_ERROR, Math.min(ROBUST_ERROR, error));
    }
}
