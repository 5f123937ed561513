package myobench.scenarios.loop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import myobench.documents.BadKeyException;
import myobench.documents.Json;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.scenarios.RunContext;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.StudyPlan;
import myobench.scenarios.data.Role;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.Observations;

/** Trains each subject's model, and lets them do a task with it in closed loop, under the test conditions. */
public final class ControlStudy implements Study {
    @Override
    public Map<String, Class<?>> sections() {
        return Map.of(Control.KEY, Control.class);
    }

    @Override
    public Part part() {
        return Part.SYSTEM;
    }

    @Override
    public Optional<StudyPlan> plan(Scenario scenario) {
        Control control = scenario.section(Control.KEY, Control.class);
        Goal goal = control.task();
        if (goal == null) {
            return Optional.empty();
        }
        try {
            if (!scenario.hasRecognizer()) {
                throw new BadKeyException("task", "needs gestures to train on; set task.kind to gestures");
            }
            goal.requireGestures(control, scenario.train());
            if (!scenario.test().labels().equals(scenario.train().labels())) {
                throw new BadKeyException("task", "needs the same gestures in training and testing");
            }
        } catch (BadKeyException e) {
            throw scenario.document().get(Control.KEY).locate(e);
        }
        return StudyPlan.when(true, goal.metrics(control), context -> run(context, goal, control))
                .map(plan -> plan.skipping(
                        !scenario.underTest().hasWindows(),
                        goal.metrics(control),
                        "A closed loop cannot be run with a controller."));
    }

    private static Findings run(RunContext context, Goal goal, Control control) {
        List<Played> all = VirtualUser.each("Closing the loop", context, (user, models) -> {
            ControlTask task = goal.start(user, models.apply(context.scenario().underTest()));
            double lengthS = user.play(task);
            List<Observation> cases = new ArrayList<>();
            for (double[] attempt : task.attempts()) {
                IntStream.range(0, attempt.length)
                        .forEach(i ->
                                cases.add(Observation.of(goal.metrics(control).get(i), user.name(), attempt[i])));
            }
            task.furtherCases(user.name()).forEach(cases::add);
            return new Played(cases, task.figures(), lengthS);
        });
        double longestS = all.stream().mapToDouble(Played::lengthS).max().orElseThrow();
        Scenario scenario = context.scenario();
        scenario.test()
                .timedKeys()
                .forEach(key -> scenario.requireWithin(Role.TEST, key, longestS, "the longest closed loop"));
        Metric chief = goal.metrics(control).get(0);
        Played worst = Collections.max(
                all,
                Comparator.comparingDouble(each -> chief.better()
                        .badness(new Observations(each.cases).summary(chief).value())));
        return Findings.of(
                goal.metrics(control),
                Observations.of(all.stream().flatMap(each -> each.cases.stream())),
                worst.figures(),
                Json.object().set(Control.KEY, Json.tree(control)));
    }

    private record Played(List<Observation> cases, List<Figure> figures, double lengthS) {}
}
