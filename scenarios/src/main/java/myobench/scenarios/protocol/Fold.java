package myobench.scenarios.protocol;

import java.util.List;
import java.util.Map;
import myobench.documents.BadInputException;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Row;
import myobench.scoring.gestures.GroundTruth;

/** The trials that one model learns from, and those of one subject that test it. They share no sample. */
public record Fold(String subject, List<Row> train, List<Row> test) {

    public Fold {
        Map<String, List<Row>> trained =
                Dataset.group(train, row -> row.recording().name());
        for (Row tested : test) {
            for (Row learnt : trained.getOrDefault(tested.recording().name(), List.of())) {
                if (Math.min(tested.endS(), learnt.endS()) - Math.max(tested.startS(), learnt.startS())
                        > GroundTruth.SLACK_S) {
                    throw new BadInputException(tested.place() + ": this test trial overlaps the training trial at "
                            + learnt.place() + "; give them separate stretches of "
                            + tested.recording().name());
                }
            }
        }
    }

    /** Its training trials, under a name that says whose they are. */
    public Dataset training(String dataName) {
        return new Dataset(dataName + (subject.isEmpty() ? "" : ", subject " + subject), train);
    }
}
