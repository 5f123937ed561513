package myobench.scenarios.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import myobench.documents.Numbers;
import myobench.reports.Remark;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.scenarios.data.TrialReader;
import myobench.scenarios.protocol.Fold;
import myobench.system.Settings;
import myobench.system.Trial;
import myobench.system.model.Model;

/** Calibrates models on a data set's {@code calibrate} rows. */
public final class Adaptation {
    /** Some of a fold's tests, with the model for them, and what the user should know about it. */
    record Part(Fold fold, Model model, List<Remark> notes) {}

    private Adaptation() {}

    /** The model calibrated on all the rows of {@code data}, which must have some. */
    public static Model calibrate(Model model, Dataset data, boolean ring) {
        List<Trial> trials = new ArrayList<>();
        try (TrialReader reader = new TrialReader(data.rows())) {
            model.requireFits(reader.layout(), data.rows().get(0).recording().name());
            reader.forEachRemaining(trials::add);
        }
        return model.calibrate(trials, ring, data.name());
    }

    /** Such as "the band has turned by -45 degrees". */
    public static String turn(Model calibrated) {
        return "the band has turned by " + Numbers.fixed(calibrated.turnDeg().orElse(0), 0) + " degrees";
    }

    /** Each test day is calibrated on the subject's rows of that day, and on those that state no day. */
    static List<Part> parts(Dataset data, Fold fold, Model model, Settings.Calibrating how) {
        if (how == Settings.Calibrating.NONE) {
            return List.of(new Part(fold, model, List.of()));
        }
        List<Part> parts = new ArrayList<>();
        Dataset.group(fold.test(), Row::day).forEach((day, tests) -> {
            List<Row> rows = data.where(row -> row.role() == Role.CALIBRATE
                            && row.subject().equals(fold.subject())
                            && (day.isEmpty()
                                    || row.day().isEmpty()
                                    || row.day().equals(day)))
                    .rows();
            String whose = whose(fold.subject(), day);
            Fold own = new Fold(
                    fold.subject(),
                    Stream.concat(fold.train().stream(), rows.stream()).toList(),
                    tests);
            if (rows.isEmpty()) {
                parts.add(new Part(
                        own,
                        model,
                        List.of(new Remark(
                                Remark.Kind.SKIPPED,
                                "",
                                whose + " has no calibrate rows, so the model is as trained."))));
                return;
            }
            boolean ring = how == Settings.Calibrating.RING;
            Model calibrated = calibrate(model, new Dataset(rows.get(0).place(), rows), ring);
            parts.add(new Part(
                    own, calibrated, ring ? List.of(Remark.note(whose + ": " + turn(calibrated) + ".")) : List.of()));
        });
        return parts;
    }

    static String whose(String subject, String day) {
        return (subject.isEmpty() ? "The test" : "Subject " + subject) + (day.isEmpty() ? "" : " on day " + day);
    }
}
