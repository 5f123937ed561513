package myobench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.documents.Node;
import myobench.documents.Numbers;
import myobench.scoring.Checks;
import myobench.scoring.Metric;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how recordings are scored and judged, where there is no scenario. */
final class LimitOptions {
    private static final double LONGEST_LEAD_MS = 2000;

    @Option(
            names = "--expect",
            paramLabel = "NAME.atLeast=VALUE",
            description =
                    "A limit, such as windowAccuracy.atLeast=0.9; also atMost, forShare, during and requirement. Repeatable.")
    List<String> limits = new ArrayList<>();

    @Option(
            names = "--lead-ms",
            paramLabel = "MS",
            description =
                    "How long before its label a gesture's own command may come. Default: 300, or 0 for a simulation.")
    @Nullable
    Double leadMs;

    @Nullable
    Double leadMs() {
        if (leadMs != null && !(leadMs >= 0 && leadMs <= LONGEST_LEAD_MS)) {
            throw new BadInputException(
                    "--lead-ms is " + Numbers.plain(leadMs) + "; expected 0 to " + Numbers.plain(LONGEST_LEAD_MS));
        }
        return leadMs;
    }

    Checks checks(List<Metric> metrics, Supplier<List<String>> conditions) {
        return Checks.read(expect(), metrics, limits.isEmpty() ? List.of() : conditions.get());
    }

    /** The limits as keys under {@code expect}. */
    List<Node> settings() {
        return limits.isEmpty() ? List.of() : List.of(Node.empty("--expect").replacing("expect", expect()));
    }

    /** The keys of one measurement make one limit, so a key that is given twice would lose a limit, and is refused. */
    private Node expect() {
        Node expect = Node.empty("--expect");
        for (String limit : limits) {
            Node more = Documents.setting("--expect " + limit, limit);
            if (!expect.get(limit.split("=", 2)[0].strip()).isBlank()) {
                throw new BadInputException(
                        "--expect " + limit
                                + ": is given twice; write several limits as a list, such as NAME=[{atLeast: 0.9}, {atLeast: 0.8, during: grip}]");
            }
            expect = expect.overlay(more);
        }
        return expect;
    }
}
