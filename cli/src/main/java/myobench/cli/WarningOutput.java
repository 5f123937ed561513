package myobench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import myobench.reports.Remark;
import myobench.reports.Report;
import myobench.signals.format.FileWarnings;
import myobench.signals.format.FileWarnings.Warning;

/** Shows the warnings about a command's recordings: on stderr, under {@code warnings} in its JSON, and in its report. */
final class WarningOutput implements AutoCloseable {
    /** A data set may have the same doubt in each of a thousand files, which must not bury a rarer one. */
    private static final int MOST_OF_A_KIND = 3;

    private static final int WORDS_OF_A_KIND = 2;

    private final FileWarnings found = FileWarnings.collect();
    private final Set<String> printed = new HashSet<>();

    /** Prints those that have not been printed yet. */
    void print(PrintWriter err) {
        summary().stream().filter(printed::add).forEach(line -> err.println("myobench: " + TextTable.printable(line)));
    }

    /** A command that has read a recording always has the field. Its own warnings stay as they are. */
    void addTo(ObjectNode document) {
        if (found.isUsed()) {
            ArrayNode listed = document.withArrayProperty("warnings");
            Set<String> known = new HashSet<>();
            listed.forEach(each -> known.add(each.asText()));
            found.all().stream()
                    .filter(each -> !known.contains(each.text()) && !known.contains(each.sentence()))
                    .forEach(each -> listed.add(each.sentence()));
        }
    }

    Report addTo(Report report) {
        List<Remark> remarks = Stream.concat(
                        report.remarks().stream(), summary().stream().map(Remark::note))
                .toList();
        return new Report(report.outcomes(), remarks, report.mode(), report.evidence());
    }

    @Override
    public void close() {
        found.close();
    }

    /** The first words of a warning tell its kind. */
    private List<String> summary() {
        Map<List<String>, List<Warning>> kinds = new LinkedHashMap<>();
        for (Warning each : found.all()) {
            List<String> kind = Stream.of(each.text().split("[^a-z]+"))
                    .limit(WORDS_OF_A_KIND)
                    .toList();
            kinds.computeIfAbsent(kind, first -> new ArrayList<>()).add(each);
        }
        List<String> lines = new ArrayList<>();
        for (List<Warning> alike : kinds.values()) {
            List<String> files = alike.stream().map(Warning::file).distinct().toList();
            List<String> shown = files.subList(0, Math.min(files.size(), MOST_OF_A_KIND));
            alike.stream().filter(each -> shown.contains(each.file())).forEach(each -> lines.add(each.sentence()));
            if (files.size() > shown.size()) {
                lines.add("likewise " + files.get(shown.size()) + " and others, " + files.size()
                        + " files in all; --json lists them under warnings");
            }
        }
        return lines;
    }
}
