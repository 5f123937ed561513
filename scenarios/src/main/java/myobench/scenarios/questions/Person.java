package myobench.scenarios.questions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.scenarios.data.TrialListener;
import myobench.scenarios.data.TrialReader;
import myobench.signals.Layout;
import myobench.system.Trial;

/** One subject's usable trials of all days, in the data set's order, split into training and test. */
record Person(String subject, Layout layout, List<TrialFeatures> train, List<TrialFeatures> test, List<String> notes) {
    /** The first day sets the layout. A day with another one is left out. */
    static Person read(List<Row> rows, TrialListener listener) {
        FeatureExtractor extractor = null;
        Map<Row, TrialFeatures> measured = new HashMap<>();
        List<String> notes = new ArrayList<>();
        for (List<Row> day : Dataset.group(rows, Row::day).values()) {
            try (TrialReader reader = new TrialReader(day)) {
                if (extractor == null) {
                    extractor = new FeatureExtractor(reader.layout());
                }
                while (reader.hasNext()) {
                    Row row = reader.nextRow();
                    Trial trial = reader.next();
                    listener.accept(row, trial, reader.layout());
                    Optional<String> problem = extractor.problem(trial, reader.layout());
                    if (problem.isEmpty()) {
                        measured.put(row, extractor.measure(trial));
                    } else if (!notes.contains(problem.get())) {
                        notes.add(problem.get());
                    }
                }
            }
        }
        List<Row> usable = rows.stream().filter(measured::containsKey).toList();
        Map<Row, Role> roles = roles(usable, notes);
        return new Person(
                rows.get(0).subject(),
                Objects.requireNonNull(extractor).layout(),
                usable.stream()
                        .filter(row -> roles.get(row) == Role.TRAIN)
                        .map(measured::get)
                        .toList(),
                usable.stream()
                        .filter(row -> roles.get(row) == Role.TEST)
                        .map(measured::get)
                        .toList(),
                notes);
    }

    /** The training trials, and then the test trials. */
    Stream<TrialFeatures> trials() {
        return Stream.concat(train.stream(), test.stream());
    }

    /** Why no accuracy can be measured on this person, if so. */
    Optional<String> problem() {
        if (train.isEmpty()) {
            return Optional.of("no trial is usable");
        }
        if (train.stream().map(TrialFeatures::label).distinct().count() < 2) {
            return Optional.of("there is only one label to train on");
        }
        return test.isEmpty() ? Optional.of("no label has a second trial to test on") : Optional.empty();
    }

    /** The stated roles if there are both. Otherwise each label's first half trains, and an odd trial with it. */
    private static Map<Row, Role> roles(List<Row> rows, List<String> notes) {
        Map<Row, Role> roles = new HashMap<>();
        for (Row row : rows) {
            Role stated = row.role();
            if (stated != null) {
                roles.put(row, stated);
            }
        }
        if (roles.containsValue(Role.TRAIN) && roles.containsValue(Role.TEST)) {
            if (!roles.keySet().containsAll(rows)) {
                notes.add("Trials without a role are not used");
            }
        } else if (!rows.isEmpty()) {
            notes.add("Without both train and test roles, the first half of each label's trials trains");
            for (List<Row> same : Dataset.group(rows, Row::label).values()) {
                for (int i = 0; i < same.size(); i++) {
                    roles.put(same.get(i), 2 * i < same.size() ? Role.TRAIN : Role.TEST);
                }
            }
        }
        return roles;
    }
}
