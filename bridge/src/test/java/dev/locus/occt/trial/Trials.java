package dev.locus.occt.trial;

import dev.locus.occt.BooleanOptions;
import dev.locus.occt.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;

/** The long measurements of Booleans. Run it through scripts/boolean-trials. */
public final class Trials {
  private static final String USAGE =
      """
      usage: boolean-trials cases|seams|copies|edits|speed|scaling|threads|curves|memory [--OPTION VALUE]...
        cases   the solids with known volumes
        seams   their NURBS forms, with seams turned at random and close to singular points
        copies  the solids of occt-misc against turned and slid copies, also with stock OCCT
        edits   the same solids, drilled, split, reamed, padded and patterned at their own faces
        speed   whole Booleans against stock OCCT, where both are right
        scaling drilling, reading and checking plates of 100 to 5,000 holes, in a heap of 1 GB
        threads each part against a turned copy, on one thread and on two
        curves  planar curve pairs against stock OCCT, and long curves against shorter ones
        memory  a thousand Booleans in one process
      options: --only REGEX, --seed N, --count N, --threads N, --timeout SECONDS,
               --save DIR (the operands of each failure), --with locus|stock|both (for real parts),
               --check no (the result as the builder gives it),
               --axes yes (copies move about and along x, y and z), --builder locus|occt,
               --fallback no, --parts DIR (other parts than those of occt-misc)
      """;

  private final Map<String, String> settings =
      new HashMap<>(
          Map.of(
              "--only",
              "",
              "--seed",
              "1",
              "--count",
              "10",
              "--threads",
              "1",
              "--timeout",
              "120",
              "--save",
              "",
              "--with",
              "both",
              "--check",
              "yes",
              "--axes",
              "no"));

  private Trials() {
    settings.putAll(
        Map.of("--builder", "locus", "--fallback", "yes", "--parts", Samples.FOLDER.toString()));
  }

  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.ROOT);
    Trials trials = new Trials();
    boolean understood = args.length % 2 == 1;
    for (int i = 1; understood && i < args.length; i += 2) {
      understood = trials.settings.put(args[i], args[i + 1]) != null;
    }
    boolean passed =
        switch (understood ? args[0] : "") {
          case "cases" -> KnownVolumes.run(trials);
          case "seams" -> TurnedSeams.run(trials);
          case "copies" -> RealParts.copies(trials);
          case "edits" -> RealParts.edits(trials);
          case "speed" -> Speed.run(trials);
          case "scaling" -> Scaling.run(trials);
          case "threads" -> Scaling.threads(trials);
          case "curves" -> CurveSpeed.run(trials);
          case "memory" -> Memory.run(trials);
          default -> {
            System.err.print(USAGE);
            yield false;
          }
        };
    System.exit(passed ? 0 : 1);
  }

  boolean selects(String name) {
    return Pattern.compile(settings.get("--only")).matcher(name).find();
  }

  boolean runs(String intersector) {
    return List.of(intersector, "both").contains(settings.get("--with"));
  }

  boolean isAligned() {
    return settings.get("--axes").equals("yes");
  }

  Path parts() {
    return Path.of(settings.get("--parts"));
  }

  int count() {
    return Integer.parseInt(settings.get("--count"));
  }

  /** Returns numbers that depend on the seed and the name, but not on what else is selected. */
  Random random(String name) {
    return random(Long.parseLong(settings.get("--seed")), name);
  }

  static Random random(long seed, String name) {
    return new Random(new Random(seed).nextLong() ^ name.hashCode());
  }

  BooleanOptions options() {
    return BooleanOptions.defaults()
        .withCheck(settings.get("--check").equals("yes"))
        .withOcctBuilder(settings.get("--builder").equals("occt"))
        .withFallback(settings.get("--fallback").equals("yes"))
        .withThreads(Integer.parseInt(settings.get("--threads")))
        .withTimeout(Duration.ofSeconds(Long.parseLong(settings.get("--timeout"))));
  }

  /**
   * Prints the faults of a trial, saves its operands if asked to, and returns whether it passed.
   */
  boolean report(String name, List<String> faults, Shape a, Shape b) throws IOException {
    if (faults.isEmpty()) {
      return true;
    }
    System.out.println("FAIL " + name + ": " + String.join("; ", faults));
    if (!settings.get("--save").isEmpty()) {
      Path folder = Files.createDirectories(Path.of(settings.get("--save"), name));
      a.write(folder.resolve("a.brep"));
      b.write(folder.resolve("b.brep"));
    }
    return false;
  }
}
