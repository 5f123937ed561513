package myobench.cli;

import myobench.documents.BadInputException;
import myobench.scenarios.work.Workers;
import picocli.CommandLine.Option;

/** The flag {@code --threads}. */
final class ThreadOptions {
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use, which changes no result. Default: one for each core.")
    int threads = Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);

    Workers workers() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("--threads is " + threads + "; expected 1 to " + MOST_THREADS);
        }
        return new Workers(threads, TerminalProgress.ifTerminal());
    }
}
