package dev.locus.cli;

import dev.locus.format.BadInput;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code locus} command. */
@Command(
    name = "locus",
    description = "Intersects NURBS curves and surfaces, on their own or inside Open CASCADE.",
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done, also if the intersection is empty",
      "1:unresolved, or no valid result",
      "2:bad input or usage"
    },
    footer = "%nRun 'locus COMMAND --help' for the options of a command.",
    subcommands = {
      IntersectCommand.class,
      SelfIntersectCommand.class,
      BooleanCommand.Fuse.class,
      BooleanCommand.Common.class,
      BooleanCommand.Cut.class,
      BooleanCommand.Section.class,
      ExecCommand.class,
      TrialCommand.class,
    })
public final class Main {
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

  private boolean verbose;

  private Main() {}

  @Option(
      names = {"-v", "--verbose"},
      scope = ScopeType.INHERIT,
      description = "Log the steps, and the stack trace of an internal error.")
  void beVerbose(boolean on) {
    verbose = on;
    if (on) {
      System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "debug");
    }
  }

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.exit(run(commandLine(), args));
  }

  /** Returns the parser, whose streams may be replaced before it is {@linkplain #run run}. */
  static CommandLine commandLine() {
    Main main = new Main();
    return new CommandLine(main)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((fault, args) -> usage(fault))
        .setExecutionExceptionHandler((fault, line, parsed) -> main.report(fault, line.getErr()));
  }

  static int run(CommandLine line, String... args) {
    if (args.length == 0) {
      line.usage(line.getErr());
      return ExitStatus.BAD_INPUT;
    }
    try {
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      complain(line.getErr(), "out of memory; allow more, as in LOCUS_JAVA_OPTS=-Xmx8g");
      return ExitStatus.UNRESOLVED;
    }
  }

  /** Prints one line. A file's name or content cannot break it or steer the terminal. */
  static void complain(PrintWriter err, String message) {
    err.println("locus: " + printable(message));
  }

  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
  }

  private static int usage(ParameterException fault) {
    CommandLine line = fault.getCommandLine();
    String hint = "see '" + line.getCommandSpec().qualifiedName() + " --help'";
    if (fault instanceof UnmatchedArgumentException e && !e.getSuggestions().isEmpty()) {
      hint = "did you mean " + e.getSuggestions().get(0) + "?";
    }
    complain(line.getErr(), fault.getMessage() + "; " + hint);
    return ExitStatus.BAD_INPUT;
  }

  private int report(Exception fault, PrintWriter err) {
    if (fault instanceof BadInput) {
      complain(err, String.valueOf(fault.getMessage()));
      return ExitStatus.BAD_INPUT;
    }
    complain(err, "internal error: " + fault + (verbose ? "" : "; --verbose shows where"));
    if (verbose) {
      fault.printStackTrace(err);
    }
    return ExitStatus.UNRESOLVED;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"Locus " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
