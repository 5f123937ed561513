package myobench.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import myobench.documents.Numbers;
import myobench.documents.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The program: arguments in, exit code out. */
@Command(
        name = "myobench",
        description = "A test rig for EMG control systems.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            RunCommand.class,
            InitCommand.class,
            SimulateCommand.class,
            SweepCommand.class,
            LimitCommand.class,
            RobustnessCommand.class,
            EvaluateCommand.class,
            TrainCommand.class,
            CalibrateCommand.class,
            RecognizeCommand.class,
            RankCommand.class,
            CompareCommand.class,
            PerturbCommand.class,
            InspectCommand.class,
            ConvertCommand.class,
            DecomposeCommand.class,
            ScoreCommand.class,
            HilCommand.class,
            ListCommand.class,
            CompletionCommand.class,
        },
        footer = {
            "",
            "Exit codes: 0 done, 1 an expectation failed, 2 bad input or usage, 3 a device, plug-in or disk failed."
        })
public final class Main {
    private static final int HELP_WIDTH = 110;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of an error.")
    boolean debug;

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
    }

    /** Runs one command, and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        Main main = new Main();
        CommandLine line = new CommandLine(main)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(false)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(30)
                .registerConverter(Double.class, Main::number)
                .registerConverter(Double.TYPE, Main::number)
                .setParameterExceptionHandler((e, given) -> Failures.usage(e, err))
                .setExecutionExceptionHandler((e, command, parsed) -> Failures.report(e, err, main.debug));
        line.getCommandSpec().version("myobench " + Version.NUMBER);
        try {
            int status = line.execute(args);
            return out.checkError() ? Failures.lostOutput(err) : status;
        } catch (OutOfMemoryError e) {
            return Failures.report(e, err, main.debug);
        } finally {
            err.flush();
        }
    }

    private static double number(String text) {
        return Numbers.parse(text)
                .orElseThrow(() -> new TypeConversionException(
                        "found \"" + text + "\"; expected a plain number, such as 1000 or 0.5"));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
