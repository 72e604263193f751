package dev.locus.cli;

import static dev.locus.cli.Run.locus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
  @Test
  void everyCommandIsListedAndHasHelp() {
    Run overview = locus("--help");
    assertEquals(0, overview.status());
    for (String command : Main.commandLine().getSubcommands().keySet()) {
      assertTrue(overview.out().contains("  " + command), command);
      Run help = locus(command, "--help");
      assertEquals(0, help.status());
      boolean computes = !command.equals("install-freecad");
      assertTrue(help.out().contains(computes ? "--timeout" : "--remove"), command);
    }
  }

  @Test
  void noArgumentsShowTheUsage() {
    Run run = locus();
    assertEquals(2, run.status());
    assertTrue(run.err().startsWith("Usage: locus"));
  }

  @ParameterizedTest
  @CsvSource({
    "intersekt a.json b.json, did you mean intersect?",
    "intersect a.json, Missing required parameter",
    "intersect a.json b.json --tolerance 0, --tolerance",
    "intersect a.json b.json --tolerance NaN, --tolerance",
    "intersect a.json b.json --threads 0, --threads",
    "intersect a.json b.json --timeout -1, --timeout",
    "intersect a.json b.json --method fast, --method",
    "intersect a.json b.json --exact --method affine, --exact",
    "intersect a.json b.json -o c.txt, c.txt: the extension",
    "intersect a.json b.json -o nowhere/c.json, its folder does not exist",
    "intersect a.json b.json, a.json: no such file",
  })
  void aMistakeGetsOneLine(String arguments, String cause) {
    locus((Object[]) arguments.split(" ", -1)).assertRefused(cause);
  }
}
