package myobench.scenarios.twins;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import myobench.documents.Json;
import myobench.scenarios.SimulatedRecording;
import myobench.scenarios.data.Role;
import myobench.scenarios.work.Progress;
import myobench.signals.Seed;
import myobench.simulator.Setup;
import myobench.simulator.Store;
import myobench.simulator.Subject;

/**
 * One person's twin. Forces and the device are fitted to a model of the mean powers. The twin is then simulated and
 * measured as the person was, a few times over, to correct that model and to size the twin's variation.
 *
 * @param keys the person's keys in the scenario
 * @param gaps how the twin differs from the person, the least alike first
 * @param brief whether the person's gestures end well before their trials do, which a twin's cannot
 */
public record TwinFit(String name, ObjectNode keys, List<Gap> gaps, boolean brief) {
    /** The share of each round's finding that is taken up. Later rounds average out the luck of a simulation. */
    private static final double[] CORRECTIONS = {1, 1, 0.5, 0.35};

    static final int STEPS = CORRECTIONS.length + 1;

    /** These bound the work for a person, however many channels, samples and labels there are. */
    private static final double VALUES_A_ROUND = 5e6;

    private static final double MULTIPLICATIONS = 4e9;
    private static final double HIGHEST_MODEL_RATE_HZ = 4000;
    private static final int TRIALS_A_ROUND = 60;
    private static final double REST_S = 0.5;

    /** {@code inOrder} says that the channels lie in order around the limb. */
    static TwinFit of(String name, Sessions person, boolean inOrder, double effort, int seed, Progress.Task progress) {
        Ring ring = Ring.of(person, inOrder);
        Dynamics dynamics = Dynamics.of(person);
        Twin twin = new Twin(person, ring, inOrder, effort, seed);
        Setup bare = twin.bare(Math.min(HIGHEST_MODEL_RATE_HZ, person.bands().rateHz()));
        Subject subject = new Subject(bare, new Seed(seed), new Store(12, false));
        MusclePowers muscles = new MusclePowers(subject.take(bare, "model"), person.bands(), ring);
        ForceFit fit = new ForceFit(person, ring, muscles, Target.of(person, ring, dynamics), effort);
        int steps = (int) Math.max(60, Math.min(600, MULTIPLICATIONS / fit.stepCost()));
        fit.descend(steps, 1);
        progress.step();
        Spreads spreads = new Spreads(dynamics);
        Sessions simulated = person;
        for (int round = 0; round < CORRECTIONS.length; round++) {
            Setup setup = Twin.setup(shortened(twin.training(fit, spreads), person, round));
            simulated = Sessions.read(
                    new SimulatedRecording(name, Role.TRAIN, subject.take(setup, "round " + round)).rows());
            spreads.correct(Dynamics.of(simulated), CORRECTIONS[round]);
            fit.correct(simulated, ring, CORRECTIONS[round]);
            fit.descend(steps / 4, 0.4);
            progress.step();
        }
        return new TwinFit(name, twin.whole(fit, spreads), Gap.between(person, simulated, ring, fit), dynamics.brief());
    }

    /** Enough trials to measure, or as many as there is time for. The labels then take turns between the rounds. */
    private static ObjectNode shortened(ObjectNode keys, Sessions person, int round) {
        double holdS = Math.max(0.2, Math.min(Sessions.LONGEST_S, person.holdS()));
        double trialValues = (holdS + REST_S) * person.bands().rateHz() * person.channels();
        int trials = (int) Math.max(4, Math.min(TRIALS_A_ROUND, VALUES_A_ROUND / trialValues));
        List<String> labels = new ArrayList<>(person.labels());
        int kept = Math.min(labels.size(), Math.max(1, trials / 4));
        Collections.rotate(labels, -round * kept);
        int repetitions = Math.max(2, trials / (kept + 1));
        ObjectNode task = keys.withObjectProperty("task")
                .put("holdS", holdS)
                .put("restS", REST_S)
                .put("repetitions", repetitions);
        task.set("labels", Json.tree(labels.subList(0, kept)));
        task.remove("trials");
        keys.withObjectProperty("behaviour").put("listedRepetitions", 0);
        keys.withObjectProperty("noise").withObjectProperty("spikes").put("amplitudeUv", 0);
        return keys;
    }
}
