package dev.locus.cli;

import dev.locus.format.BadInput;
import dev.locus.occt.OcctException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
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
    footer = "%nRun 'locus COMMAND --help' for the options of a command.")
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          IntersectCommand.class,
          SelfIntersectCommand.class,
          BooleanCommand.Fuse.class,
          BooleanCommand.Common.class,
          BooleanCommand.Cut.class,
          BooleanCommand.Section.class,
          CheckCommand.class,
          CompareCommand.class,
          ExecCommand.class,
          InstallFreeCadCommand.class,
          ServeCommand.class,
          TrialCommand.class);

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
    System.exit(run(args));
  }

  static int run(String... args) {
    Locale.setDefault(Locale.ROOT);
    Optional<Runner> common = Shortcut.parse(args);
    if (common.isEmpty()) {
      System.setProperty("picocli.disable.closures", "true");
      System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
      return run(commandLine(args), args);
    }
    PrintWriter out = new PrintWriter(System.out, true, Charset.defaultCharset());
    PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
    try {
      return common.get().run(out, err);
    } catch (RuntimeException | VirtualMachineError fault) {
      return report(fault, false, err);
    }
  }

  static int run(CommandLine line, String... args) {
    if (args.length == 0) {
      line.usage(line.getErr());
      return ExitStatus.BAD_INPUT;
    }
    try {
      return line.execute(args);
    } catch (VirtualMachineError fault) {
      return report(fault, line.<Main>getCommand().verbose, line.getErr());
    }
  }

  /**
   * Returns the parser, whose streams may be replaced before it is {@linkplain #run run}. Reading a
   * command's options takes time, so if the arguments start with a command, it knows no other.
   */
  static CommandLine commandLine(String... args) {
    Main main = new Main();
    CommandLine parser = new CommandLine(main);
    for (Class<?> command : commandsFor(args.length == 0 ? "" : args[0])) {
      parser.addSubcommand(command);
    }
    return parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((fault, given) -> usage(fault))
        .setExecutionExceptionHandler(
            (fault, line, parsed) -> report(fault, main.verbose, line.getErr()));
  }

  private static List<Class<?>> commandsFor(String word) {
    for (Class<?> command : COMMANDS) {
      if (command.getAnnotation(Command.class).name().equals(word)) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  /** Prints one line. A file's name or content cannot break it or steer the terminal. */
  static void complain(PrintWriter err, String message) {
    err.println("locus: " + printable(message));
  }

  static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return Objects.requireNonNullElse(version, "(not packaged)");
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

  private static int report(Throwable fault, boolean verbose, PrintWriter err) {
    if (fault instanceof OutOfMemoryError) {
      complain(err, "out of memory; allow more, as in LOCUS_JAVA_OPTS=-Xmx8g");
      return ExitStatus.UNRESOLVED;
    }
    if (fault instanceof BadInput) {
      complain(err, String.valueOf(fault.getMessage()));
      return ExitStatus.BAD_INPUT;
    }
    if (fault instanceof OcctException) {
      complain(err, String.valueOf(fault.getMessage()));
      return ExitStatus.UNRESOLVED;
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
      return new String[] {"Locus " + version()};
    }
  }
}
