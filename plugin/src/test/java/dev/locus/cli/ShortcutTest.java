package dev.locus.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortcutTest {
  @ParameterizedTest
  @ValueSource(strings = {"a b", "a b -o c -o d", "a b --tolerance 1e-05 -o c"})
  void readsWhatPicocliReads(String arguments) {
    String[] words = ("intersect " + arguments).split(" ", -1);
    IntersectCommand parsed =
        Main.commandLine().parseArgs(words).subcommand().commandSpec().commandLine().getCommand();
    assertEquals(fields(parsed), fields((IntersectCommand) Shortcut.parse(words).orElseThrow()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a",
        "a b c",
        "a -q",
        "a b -o",
        "a b -o --exact",
        "a b --threads 1",
        "a b --tolerance x",
        "a b --tolerance 1 --tolerance 2"
      })
  void leavesTheRestToPicocli(String arguments) {
    assertTrue(Shortcut.parse(("intersect " + arguments).split(" ", -1)).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"cut a b -o c", "fuse a b c -o d --no-fallback -o e", "common a b -o c"})
  void readsABooleanAsPicocliDoes(String arguments) {
    String[] words = arguments.split(" ", -1);
    BooleanCommand parsed =
        Main.commandLine().parseArgs(words).subcommand().commandSpec().commandLine().getCommand();
    assertEquals(fields(parsed), fields((BooleanCommand) Shortcut.parse(words).orElseThrow()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "a -o c", "a b -o", "a b -o c d", "a b -o c --fuzzy 1"})
  void leavesOtherBooleansToPicocli(String arguments) {
    assertTrue(Shortcut.parse(("cut " + arguments).split(" ", -1)).isEmpty());
  }

  private static List<Object> fields(BooleanCommand command) {
    return List.of(
        command.getClass(),
        command.a,
        command.tools,
        command.outputFiles,
        command.noFallback,
        command.builder,
        command.limits.threads);
  }

  private static List<Object> fields(IntersectCommand command) {
    return List.of(
        command.inputFiles(),
        command.outputFiles,
        command.quiet,
        command.accuracy.tolerance,
        command.accuracy.method,
        command.limits.threads,
        command.limits.seconds);
  }
}
