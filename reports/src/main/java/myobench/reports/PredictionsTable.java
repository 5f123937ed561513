package myobench.reports;

import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import myobench.documents.Numbers;
import myobench.documents.Staging;
import myobench.documents.Table;
import myobench.scoring.Predictions;

/** The file predictions.csv, with a row for every window that was tested. */
public final class PredictionsTable {
    private static final List<String> HEADER =
            List.of("scenario", "subject", "recording", "start_s", "end_s", "label", "prediction", "target", "truth");

    private PredictionsTable() {}

    /** Holds the rows of one stream at a time. The caller commits. */
    public static void write(Staging staging, Report report) {
        staging.write("predictions.csv", file -> {
            try (Writer out = Files.newBufferedWriter(file)) {
                out.write(Table.format(List.of(HEADER)));
                for (Outcome outcome : report.outcomes()) {
                    for (Predictions stream : outcome.findings().predictions()) {
                        out.write(Table.format(rows(outcome.name(), stream)));
                    }
                }
            }
        });
    }

    private static List<List<String>> rows(String scenario, Predictions stream) {
        List<List<String>> rows = new ArrayList<>();
        stream.forEach(row -> rows.add(List.of(
                scenario,
                row.subject(),
                row.recording(),
                Numbers.fixed(row.startS(), 6),
                Numbers.fixed(row.endS(), 6),
                row.label(),
                row.prediction(),
                row.target(),
                row.truth())));
        return rows;
    }
}
