package myobench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Row;
import picocli.CommandLine.Option;

/** The flags that choose subjects and days from a manifest. */
final class RowOptions {
    @Option(names = "--subject", split = ",", paramLabel = "NAME", description = "Use these subjects only.")
    List<String> subjects = new ArrayList<>();

    @Option(names = "--day", split = ",", paramLabel = "NAME", description = "Use these days only.")
    List<String> days = new ArrayList<>();

    Dataset choose(Dataset all) {
        return keep(keep(all, "subject", subjects, Row::subject), "day", days, Row::day);
    }

    /** A calibration is for one arm. */
    static Dataset oneSubject(Dataset trials) {
        List<String> names = trials.distinct(Row::subject);
        if (names.size() > 1) {
            throw new BadInputException(trials.name() + ": a calibration is for one subject; choose one of "
                    + String.join(", ", names) + " with --subject");
        }
        return trials;
    }

    private static Dataset keep(Dataset data, String column, List<String> wanted, Function<Row, String> value) {
        if (wanted.isEmpty()) {
            return data;
        }
        List<String> known = data.where(row -> !value.apply(row).isEmpty()).distinct(value);
        if (known.isEmpty()) {
            throw new BadInputException(data.name() + ": has no " + column + " column, which --" + column + " needs");
        }
        List<String> names = wanted.stream()
                .map(name -> Names.requireAt("--" + column, name, known))
                .toList();
        return data.where(row -> names.contains(value.apply(row)));
    }
}
