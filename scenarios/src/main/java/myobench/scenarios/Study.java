package myobench.scenarios;

import java.util.Map;
import java.util.Optional;

/** One way of judging a scenario, found by {@link java.util.ServiceLoader}. A run gives the findings of every study that applies. */
public interface Study {
    /** The parts of a report, in order. */
    enum Part {
        SYSTEM,
        PAPER,
        SIGNAL
    }

    default Part part() {
        return Part.PAPER;
    }

    /** Top-level keys of its own, with the record that each binds to. Several records may share one. */
    default Map<String, Class<?>> sections() {
        return Map.of();
    }

    /** Nothing where it does not apply. Planning is quick, and refuses what cannot be done. */
    Optional<StudyPlan> plan(Scenario scenario);
}
