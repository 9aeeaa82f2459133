package gridveil.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gridveil.base.InfeasibleException;
import gridveil.base.InputException;
import gridveil.base.RunFailure;
import gridveil.base.Text;
import gridveil.base.Version;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Parses the command line, runs one command, and turns what it throws into a message and an exit code. */
@Command(
        name = "gridveil",
        description = "Simulates privacy-preserving distributed optimal power flow.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.VersionLine.class)
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            SweepCommand.class,
            ReportCommand.class,
            ReplayCommand.class,
            AttackCommand.class,
            AuditCommand.class,
            SolveCommand.class,
            InspectCommand.class,
            ConvertCommand.class,
            PartitionCommand.class,
            WorkerCommand.class,
            InitCommand.class,
            ListCommand.class,
            picocli.AutoComplete.GenerateCompletion.class,
            CommandLine.HelpCommand.class);

    @Option(
            names = "--verbose",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Log more, and show the stack of an error.")
    private boolean verbose;

    private Main() {}

    public static void main(String[] arguments) {
        UnsafeNotice.skip();
        // System.out would hide a failed write from the writer around it.
        PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), true, UTF_8);
        System.exit(run(out, new PrintWriter(System.err, true, UTF_8), arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        Main main = new Main();
        int code;
        try {
            code = main.execute(out, err, arguments);
        } catch (OutOfMemoryError e) {
            code = main.failure(RunFailure.outOfMemory(e), err);
        }
        if (out.checkError()) {
            err.println("error: cannot write to standard output");
            return ExitCode.FAILED;
        }
        return code;
    }

    private int execute(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine gridveil = new CommandLine(this);
        // Reading every command's options would take a twentieth of a short run.
        boolean runs = arguments.length > 0 && arguments[0].equals("run");
        (runs ? List.of(RunCommand.class) : COMMANDS).forEach(gridveil::addSubcommand);
        // Set here, since the subcommands would inherit it from the annotation.
        gridveil.getCommandSpec()
                .usageMessage()
                .footer("%nExample: gridveil init demo && gridveil run demo/config/case14.conf");
        return gridveil.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionStrategy(parsed -> {
                    Logging.toStandardError(verbose);
                    return new CommandLine.RunLast().execute(parsed);
                })
                .setParameterExceptionHandler((error, given) -> misuse(error))
                .setExecutionExceptionHandler((error, command, parsed) -> failure(error, err))
                .execute(arguments);
    }

    private static int misuse(CommandLine.ParameterException error) {
        CommandLine command = error.getCommandLine();
        PrintWriter err = command.getErr();
        err.println("error: " + Text.printable(String.valueOf(error.getMessage())));
        CommandLine.UnmatchedArgumentException.printSuggestions(error, err);
        if (command.getParent() == null && command.getUnmatchedArguments().isEmpty()) {
            command.usage(err);
        } else {
            err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
        }
        return ExitCode.BAD_INPUT;
    }

    private int failure(Exception error, PrintWriter err) {
        int code = error instanceof InputException
                ? ExitCode.BAD_INPUT
                : error instanceof InfeasibleException ? ExitCode.INFEASIBLE : ExitCode.FAILED;
        boolean foreseen = code != ExitCode.FAILED || error instanceof RunFailure;
        err.println("error: "
                + (foreseen
                        ? error.getMessage()
                        : Text.printable(error.toString()) + "\nThis is a fault in Gridveil. --verbose shows where."));
        if (verbose) {
            error.printStackTrace(err);
        }
        return code;
    }

    static final class VersionLine implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"gridveil " + Version.CURRENT};
        }
    }
}
