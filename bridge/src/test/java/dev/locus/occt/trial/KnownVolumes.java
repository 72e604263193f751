package dev.locus.occt.trial;

import dev.locus.occt.BooleanOperation;
import dev.locus.occt.BooleanOptions;
import dev.locus.occt.BooleanResult;
import dev.locus.occt.OcctException;
import dev.locus.occt.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Two solids, with the true volumes of their Booleans. */
public record KnownVolumes(String name, Shape a, Shape b, String expected)
    implements AutoCloseable {

  private static final Path FOLDER =
      Path.of(System.getProperty("locus.cases", "../test-models/cases"), "solids");

  private static final double VOLUME_ERROR = 1e-5;
  private static final double LARGEST_TOLERANCE = 1e-4;

  public static List<String> names() throws IOException {
    return names("solids");
  }

  public static List<String> names(String set) throws IOException {
    try (Stream<Path> folders = Files.list(FOLDER.resolveSibling(set))) {
      return folders.map(folder -> folder.getFileName().toString()).sorted().toList();
    }
  }

  public static KnownVolumes read(String name) throws IOException {
    Path folder = FOLDER.resolve(name);
    return new KnownVolumes(
        name,
        Shape.read(folder.resolve("a.brep")),
        Shape.read(folder.resolve("b.brep")),
        Files.readString(folder.resolve("expected.json")));
  }

  static boolean run(Trials trials) throws IOException {
    Tally tally = new Tally("cases pass");
    for (String name : names().stream().filter(trials::selects).toList()) {
      try (KnownVolumes known = read(name)) {
        tally.add(trials.report(name, known.faults(trials.options()), known.a, known.b));
      }
    }
    return tally.print() == 1;
  }

  public double volume(BooleanOperation operation) {
    return switch (operation) {
      case FUSE -> number("a") + number("b") - number("common");
      case CUT -> number("a") - number("common");
      default -> number("common");
    };
  }

  /** Returns what is wrong with the Booleans, which run without fallback. */
  public List<String> faults(BooleanOptions options) {
    List<String> faults = new ArrayList<>();
    String operations = expected.substring(expected.indexOf("\"operations\""));
    for (BooleanOperation operation : BooleanOperation.values()) {
      if (faults.isEmpty()
          && operations.contains('"' + operation.name().toLowerCase(Locale.ROOT) + '"')) {
        try (BooleanResult result = operation.apply(a, b, options.withFallback(false))) {
          faults.addAll(faults(operation, result.shape()));
        } catch (OcctException e) {
          faults.add(operation + " is refused: " + e.getMessage());
        }
      }
    }
    return faults;
  }

  List<String> faults(BooleanOperation operation, Shape result) {
    List<String> faults = new ArrayList<>();
    double error =
        Math.abs(result.volume() - volume(operation)) / Math.max(number("a"), number("b"));
    if (!(error <= VOLUME_ERROR)
        || (volume(operation) == 0) != (result.count(Shape.Kind.FACE) == 0)) {
      faults.add("%s has a volume that is wrong by %.1e".formatted(operation, error));
    }
    if (!result.isValid()
        || !result
            .mesh(result.bounds().map(box -> box.high().distance(box.low())).orElse(1.0) / 100)
            .isComplete()) {
      faults.add("OCCT finds %s invalid, or cannot mesh it".formatted(operation));
    }
    if (result.tolerance()
        > Math.max(LARGEST_TOLERANCE, 5 * Math.max(a.tolerance(), b.tolerance()))) {
      faults.add("%s has the tolerance %.1e".formatted(operation, result.tolerance()));
    }
    return faults;
  }

  private double number(String key) {
    Matcher matcher = Pattern.compile('"' + key + "\":\\s*([-+.\\deE]+)").matcher(expected);
    return Double.parseDouble(matcher.results().findFirst().orElseThrow().group(1));
  }

  @Override
  public void close() {
    a.close();
    b.close();
  }
}
