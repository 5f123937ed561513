package myobench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.scenarios.gate.RegressionGate;
import myobench.scenarios.gate.StoredResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the regression gate. */
final class GateOptions {
    @Option(
            names = "--baseline",
            paramLabel = "RESULT",
            description = "An earlier result.json. A loss beyond both chance and the tolerance fails the run.")
    @Nullable
    Path file;

    @Option(
            names = "--tolerance",
            paramLabel = "SHARE",
            description = "The loss against the baseline that is always accepted. Default: ${DEFAULT-VALUE}.")
    double tolerance = 0.02;

    /** For a run of these scenarios that reports to {@code out}. */
    Optional<RegressionGate> gate(List<String> names, Path out) {
        if (tolerance < 0 || tolerance > 1) {
            throw new BadInputException("--tolerance is " + Numbers.plain(tolerance) + "; expected 0 to 1");
        }
        return Optional.ofNullable(file).map(StoredResult::read).map(earlier -> {
            new Inputs(List.of(earlier.file())).protect(out.resolve(StoredResult.FILE_NAME));
            return RegressionGate.of(earlier, tolerance, names);
        });
    }
}
