package myobench.scenarios.loop;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import myobench.documents.BadKeyException;
import myobench.documents.Json;
import myobench.reports.Figure;
import myobench.reports.Measurement;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.data.Role;
import myobench.scenarios.work.Workers;

/** Trains each subject's model, and lets them do a task with it in closed loop, under the test conditions. */
public final class ControlStudy implements Study {
    @Override
    public Map<String, Class<?>> sections() {
        return Map.of(Control.KEY, Control.class);
    }

    @Override
    public boolean appliesTo(Scenario scenario) {
        return scenario.section(Control.KEY, Control.class).task() != null;
    }

    @Override
    public List<String> measurements(Scenario scenario) {
        Goal goal = goal(scenario);
        try {
            if (!scenario.hasGestures()) {
                throw new BadKeyException("task", "needs gestures to train on; set task.kind to gestures");
            }
            Control control = scenario.section(Control.KEY, Control.class);
            goal.requireGestures(control, scenario.train());
            if (!scenario.test().labels().equals(scenario.train().labels())) {
                throw new BadKeyException("task", "needs the same gestures in training and testing");
            }
        } catch (BadKeyException e) {
            throw scenario.document().get(Control.KEY).locate(e);
        }
        return goal.gauges().stream().map(Gauge::name).toList();
    }

    @Override
    public Result run(Scenario scenario, Cohort cohort, Workers workers) {
        Goal goal = goal(scenario);
        List<Played> games = VirtualUser.each("Closing the loop", scenario, cohort, workers, (player, models) -> {
            ControlTask game = goal.start(player, models.apply(scenario.system()));
            double lengthS = player.play(game);
            return new Played(game.attempts(), game.figures(), lengthS);
        });
        double longestS = games.stream().mapToDouble(Played::lengthS).max().orElseThrow();
        scenario.test()
                .timedKeys()
                .forEach(key -> scenario.requireWithin(Role.TEST, key, longestS, "the longest closed loop"));
        List<double[]> attempts =
                games.stream().flatMap(game -> game.attempts().stream()).toList();
        List<Measurement> measurements = IntStream.range(0, goal.gauges().size())
                .mapToObj(i -> goal.gauges()
                        .get(i)
                        .measure(attempts.stream()
                                .mapToDouble(scores -> scores[i])
                                .toArray()))
                .toList();
        return new Result(
                measurements,
                games.get(0).figures(),
                Json.object().set(Control.KEY, Json.tree(scenario.section(Control.KEY, Control.class))));
    }

    private static Goal goal(Scenario scenario) {
        return Objects.requireNonNull(
                scenario.section(Control.KEY, Control.class).task());
    }

    private record Played(List<double[]> attempts, List<Figure> figures, double lengthS) {}
}
