package dev.matchline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.matchline.sim.StuckException;
import dev.matchline.spec.InputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The {@code matchline} command. Its exit status is 0 when done, 2 for bad usage or input, else 1.
 */
@Command(
    name = "matchline",
    description = "A cycle-accurate simulator of packet-forwarding hardware.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          CompareCommand.class,
          SweepCommand.class,
          NetworkCommand.class,
          ReproduceCommand.class,
          InspectCommand.class,
          EstimateCommand.class,
          DriveCommand.class);

  private Main() {}

  public static void main(String[] args) {
    System.exit(execute(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  static int execute(PrintWriter out, PrintWriter err, String... args) {
    int status;
    try {
      status =
          commandLine(args)
              .setOut(out)
              .setErr(err)
              .setExpandAtFiles(false)
              .setCaseInsensitiveEnumValuesAllowed(true)
              .setParameterExceptionHandler((e, arguments) -> explainUsage(e, err))
              .setExecutionExceptionHandler((e, command, parsed) -> explain(e, out, err))
              .execute(args);
    } catch (OutOfMemoryError e) {
      long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
      status =
          fail(
              err,
              "out of memory with a heap of "
                  + mebibytes
                  + " MiB; raise it, as in MATCHLINE_OPTS=-Xmx8g",
              ExitCode.SOFTWARE);
    }
    if (out.checkError() && status == ExitCode.OK) {
      status = fail(err, "cannot write to standard output", ExitCode.SOFTWARE);
    }
    err.flush();
    return status;
  }

  /** Describing a command takes time, so a line that names one gets no other. */
  static CommandLine commandLine(String... args) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                type -> args.length > 0 && type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    var line = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line;
  }

  private static int explainUsage(ParameterException e, PrintWriter err) {
    fail(err, e.getMessage(), ExitCode.USAGE);
    UnmatchedArgumentException.printSuggestions(e, err);
    CommandLine.Help help = e.getCommandLine().getHelp();
    err.print(help.fullSynopsis() + help.commandList());
    err.println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.USAGE;
  }

  private static int explain(Exception e, PrintWriter out, PrintWriter err) {
    out.flush();
    if (e instanceof InputException) {
      return fail(err, e.getMessage(), ExitCode.USAGE);
    }
    if (e instanceof UncheckedIOException || e instanceof StuckException) {
      return fail(err, e.getMessage(), ExitCode.SOFTWARE);
    }
    e.printStackTrace(err);
    return fail(err, "this is a fault in Matchline, not in your input", ExitCode.SOFTWARE);
  }

  private static int fail(PrintWriter err, @Nullable String message, int status) {
    err.println("matchline: " + message);
    return status;
  }

  /** Unlike System.out, this writer notices a failed write. */
  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(new FileOutputStream(descriptor), false, UTF_8);
  }

  /** Takes the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"matchline " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
