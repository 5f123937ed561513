package myobench.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.TrialReader;
import myobench.signals.Layout;
import myobench.system.Trial;

/** One subject's training and test trials, held in memory for a study that goes over them many times. */
public record SubjectTrials(String subject, Layout layout, List<Trial> train, List<Trial> test) {
    /** The subject must have rows in both roles. */
    public static SubjectTrials read(Dataset data, String subject) {
        Dataset own = data.where(row -> row.subject().equals(subject));
        List<Trial> train = new ArrayList<>();
        List<Trial> test = new ArrayList<>();
        try (TrialReader training = reader(own, Role.TRAIN);
                TrialReader testing = reader(own, Role.TEST)) {
            training.forEachRemaining(train::add);
            testing.forEachRemaining(test::add);
            return new SubjectTrials(subject, training.layout(), train, test);
        }
    }

    /** The trials of both, under this one's name. */
    public SubjectTrials plus(SubjectTrials other) {
        return new SubjectTrials(
                subject,
                layout,
                Stream.concat(train.stream(), other.train.stream()).toList(),
                Stream.concat(test.stream(), other.test.stream()).toList());
    }

    private static TrialReader reader(Dataset data, Role role) {
        return new TrialReader(data.where(row -> row.role() == role).rows());
    }
}
