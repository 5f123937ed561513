package myobench.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.documents.Version;
import myobench.plugins.PluginException;
import myobench.plugins.Plugins;
import myobench.plugins.controller.ControllerFile;
import myobench.scenarios.Controller;
import myobench.scenarios.PluginRegistry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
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
            FitCommand.class,
            PerturbCommand.class,
            InspectCommand.class,
            ConvertCommand.class,
            DecomposeCommand.class,
            ScoreCommand.class,
            HilCommand.class,
            WatchCommand.class,
            ServeCommand.class,
            ListCommand.class,
            CompletionCommand.class,
        },
        footer = {
            "",
            "Exit codes: 0 done, 1 an expectation failed, 2 bad input or usage, 3 a device, plug-in or disk failed."
        })
public final class Main {
    private static final int HELP_WIDTH = 110;
    private static final List<String> TAKE_CONTROLLER =
            List.of("run", "evaluate", "sweep", "limit", "robustness", "replay");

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

    @Option(
            names = "--debug",
            scope = ScopeType.INHERIT,
            description = "Show the stack trace of an error, and what plug-ins write to stderr.")
    boolean debug;

    @Option(
            names = "--plugin",
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            description = "Allow and load your own algorithm: a .plugin.yaml file or a jar. Repeatable.")
    List<Path> plugins = new ArrayList<>();

    @Option(
            names = "--controller",
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            description = "Test a finished controller, as a black box, in the place of a recognizer.")
    @Nullable
    Path controller;

    private PluginRegistry registry = PluginRegistry.NONE;

    private final WarningOutput warnings = new WarningOutput();

    private Main() {}

    /** The warnings about the recordings that the invocation has read so far. */
    static WarningOutput warnings(CommandSpec command) {
        return ((Main) command.root().userObject()).warnings;
    }

    /** The plug-ins of the invocation that a command is part of. */
    static PluginRegistry plugins(CommandSpec command) {
        return ((Main) command.root().userObject()).registry;
    }

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // What a plug-in prints must not get into the results.
        System.setOut(System.err);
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
                .setExecutionStrategy(main::execute)
                .setParameterExceptionHandler((e, given) -> Failures.usage(e, err))
                .setExecutionExceptionHandler((e, command, parsed) -> Failures.report(e, err, main.debug));
        line.getCommandSpec().version("myobench " + Version.NUMBER);
        try {
            AsciiLocale.requireIntact(List.of(args));
            int status = line.execute(args);
            return out.checkError() ? Failures.lostOutput(err) : status;
        } catch (OutOfMemoryError | BadInputException e) {
            return Failures.report(e, err, main.debug);
        } finally {
            main.warnings.close();
            err.flush();
        }
    }

    private int execute(ParseResult parsed) {
        PrintWriter err = parsed.commandSpec().commandLine().getErr();
        Consumer<String> echo = debug ? line -> err.println(TextTable.printable(line)) : line -> {};
        Optional<StaleReport> stale = Optional.empty();
        try {
            Optional<OutputFolder> folder = OutputFolder.of(parsed);
            folder.ifPresent(
                    found -> found.protectUnitRecord(note -> err.println("myobench: " + TextTable.printable(note))));
            Optional<StaleReport> earlier =
                    folder.flatMap(found -> StaleReport.of(found, Output.invocation(parsed.originalArgs())));
            earlier.ifPresent(old -> old.replace("It did not finish."));
            stale = earlier;
            return Plugins.with(plugins, echo, loaded -> {
                registry = controller == null ? loaded : loaded.with(controller(parsed, controller));
                return new RunLast().execute(parsed);
            });
        } catch (ExecutionException | BadInputException | PluginException | UncheckedIOException e) {
            Throwable failure = e instanceof ExecutionException && e.getCause() != null ? e.getCause() : e;
            // A folder that cannot be written is not tried again.
            if (!(failure instanceof UncheckedIOException)) {
                stale.ifPresent(old -> old.replace(Failures.message(failure)));
            }
            return Failures.report(failure, err, debug);
        }
    }

    private static Controller controller(ParseResult parsed, Path file) {
        if (parsed.asCommandLineList().stream().noneMatch(each -> TAKE_CONTROLLER.contains(each.getCommandName()))) {
            throw new BadInputException("--controller is for " + String.join(", ", TAKE_CONTROLLER));
        }
        return ControllerFile.read(file);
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
