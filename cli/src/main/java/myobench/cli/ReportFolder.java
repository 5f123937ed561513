package myobench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.documents.Staging;
import myobench.documents.TextFiles;
import myobench.scenarios.gate.StoredResult;
import picocli.CommandLine.ParseResult;

/**
 * A folder that a command writes its report to. The new report replaces an earlier one whole, and nothing else: each
 * file of a report is known by how it begins.
 */
record ReportFolder(Path path, ParseResult command) {
    private static final String INDEX = "index.html";
    private static final String JUNIT = "junit.xml";
    private static final int HEAD_BYTES = 1 << 12;
    private static final int ROBUSTNESS_RESULT_BYTES = 4 << 20;

    /** A gzip header with neither a name nor a time. When openhdemg saves a file, it has both. */
    private static final String OWN_GZIP = "\u001f\u008b\b\0\0\0\0\0";

    /** Refuses at once if a file that every report has is in the way. {@code alsoOwn} knows a command's further files. */
    Staging stage(Predicate<String> alsoOwn, List<String> alsoNeeded) {
        Staging staging = new Staging(
                path,
                name -> own(name) || alsoOwn.test(name),
                Stream.concat(Stream.of(INDEX, JUNIT, StoredResult.FILE_NAME), alsoNeeded.stream())
                        .toList());
        optionalFiles().stream().filter(name -> own(name) && !isArgument(name)).forEach(staging::remove);
        return staging;
    }

    boolean hasReport() {
        return own(JUNIT);
    }

    private boolean own(String name) {
        String head = TextFiles.head(path.resolve(name), HEAD_BYTES);
        return switch (name) {
            case JUNIT -> head.contains("<testsuites name=\"myobench\"");
            case StoredResult.FILE_NAME ->
                head.startsWith("{\n  \"format\": 1,\n")
                        && (head.contains("\n  \"version\": ") || own(INDEX) || own(JUNIT));
            case "observations.csv" -> head.startsWith("scenario,subject,condition,measurement,value,weight");
            case "predictions.csv" -> head.startsWith("scenario,subject,recording,start_s,end_s,label,prediction");
            case "sweep.csv" -> head.lines().findFirst().orElse("").matches(".*,(\\w+),\\1Low,\\1High(,.*)?");
            case "openhdemg.json" -> head.startsWith(OWN_GZIP);
            default ->
                name.startsWith("captures/")
                        ? head.contains(" X X myobench")
                        : name.endsWith(".html") && head.contains(" myobench report</title>");
        };
    }

    /** Those that the earlier report may have and the new one lack. Raw captures give way only to new ones. */
    private List<String> optionalFiles() {
        if (!own(StoredResult.FILE_NAME)) {
            return List.of();
        }
        List<String> names =
                new ArrayList<>(List.of("observations.csv", "predictions.csv", "sweep.csv", "openhdemg.json"));
        if (command.commandSpec().userObject() instanceof HilValidateCommand) {
            names.addAll(List.of("captures/output1.bdf", "captures/output2.bdf"));
        }
        // The result of robustness has a page for each recognizer.
        Json.parse(TextFiles.head(path.resolve(StoredResult.FILE_NAME), ROBUSTNESS_RESULT_BYTES))
                .ifPresent(result -> result.path("scenarios")
                        .valueStream()
                        .filter(each -> each.has("limits"))
                        .map(each -> each.path("recognizer").asText() + ".html")
                        .filter(name -> name.matches("\\w[\\w .+-]*"))
                        .forEach(names::add));
        return names;
    }

    private boolean isArgument(String name) {
        return command.matchedArgs().stream()
                .filter(each -> each.type() == Path.class || each.isPositional())
                .flatMap(each -> each.originalStringValues().stream())
                .anyMatch(text -> Inputs.same(Path.of(text), path.resolve(name)));
    }
}
