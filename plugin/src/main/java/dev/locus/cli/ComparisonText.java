package dev.locus.cli;

import static dev.locus.cli.Summary.digits;
import static dev.locus.format.ResultJson.word;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.locus.harness.Comparison;
import dev.locus.harness.Score;
import dev.locus.harness.Side;
import dev.locus.harness.Side.Amount;
import dev.locus.harness.Side.Graph;
import dev.locus.harness.Side.Solid;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Comparisons for a terminal: one case in full, or a line for each of many. */
final class ComparisonText {
  private static final String ABSENT = "-";

  private ComparisonText() {}

  static String heading(int width) {
    return line(width, "case", "Locus", "time", "OCCT", "time", "speed-up");
  }

  static String row(Comparison one, int width) {
    Side locus = one.locus();
    Side occt = requireNonNull(one.occt());
    return line(
        width,
        Main.printable(one.name()),
        word(locus.verdict()),
        time(locus.seconds()),
        word(occt.verdict()),
        time(occt.seconds()),
        locus.verdict().isGood() && occt.verdict().isGood()
            ? digits(occt.seconds() / locus.seconds(), 3) + "x"
            : "");
  }

  private static String line(int width, Object... cells) {
    return ("%-" + Math.max(4, width) + "s  %-10s %9s  %-10s %9s  %8s")
        .formatted(cells)
        .stripTrailing();
  }

  static void printScore(Score score, PrintWriter out) {
    out.println();
    out.println("Locus: " + tally(score.locus()));
    out.println("OCCT:  " + tally(score.occt()));
    Double mean = score.speedUp();
    Double least = score.leastSpeedUp();
    if (mean != null && least != null) {
      out.printf(
          "Speed-up on the %d cases that both pass: %sx in the geometric mean, at least %sx.%n",
          score.compared(), digits(mean, 3), digits(least, 3));
    }
    Double size = score.controlPointRatio();
    if (size != null) {
      out.println("Control points there: " + digits(size, 2) + " of OCCT's in the median.");
    }
  }

  private static String tally(Score.Tally tally) {
    return tally.verdicts().entrySet().stream()
        .map(count -> count.getValue() + " " + word(count.getKey()))
        .collect(joining(", ", "", "; median time " + time(tally.medianSeconds()) + "."));
  }

  static void printCase(Comparison one, PrintWriter out) {
    out.println(Main.printable(one.name() + (one.about() == null ? "" : ": " + one.about())));
    List<Comparison> operations = one.operations();
    if (operations == null) {
      printSides("", one, out);
    } else {
      operations.forEach(operation -> printSides(operation.name(), operation, out));
      printSides("all Booleans", one, out);
    }
  }

  private static void printSides(String title, Comparison one, PrintWriter out) {
    Side occt = requireNonNull(one.occt());
    Map<String, String> left = figures(one.locus());
    Map<String, String> right = figures(occt);
    Set<String> labels = new LinkedHashSet<>((left.size() < right.size() ? right : left).keySet());
    labels.addAll(left.keySet());
    String layout = "%-20s %-22s %s%n";
    out.println();
    out.printf(
        layout,
        title,
        "Locus",
        occt.intersector().equals("OCCT") ? "OCCT" : "OCCT " + occt.intersector());
    for (String label : labels) {
      out.printf(
          layout,
          "  " + label,
          left.getOrDefault(label, ABSENT),
          right.getOrDefault(label, ABSENT));
    }
    printReason("Locus", one.locus(), out);
    printReason("OCCT", occt, out);
    for (Side other : Objects.requireNonNullElse(one.locus().alternatives(), List.<Side>of())) {
      out.printf(
          "  %s: %s, %s%n", other.intersector(), word(other.verdict()), time(other.seconds()));
      printReason("  why", other, out);
    }
  }

  private static void printReason(String who, Side side, PrintWriter out) {
    if (!side.reason().isEmpty()) {
      out.println(Main.printable("  " + who + ": " + side.reason()));
    }
  }

  private static Map<String, String> figures(Side side) {
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("verdict", word(side.verdict()));
    Graph graph = side.graph();
    if (graph != null) {
      rows.put("branches", text(graph.branches()));
      rows.put("points", text(graph.points()));
      rows.put("components", text(graph.components()));
      rows.put("singular points", text(graph.singularPoints()));
      rows.put("tangent edges", text(graph.tangentEdges()));
      rows.put("overlaps", text(graph.overlaps()));
      rows.put("length", digits(graph.length(), 5));
      rows.put("largest error", digits(graph.largestDistance(), 2));
      rows.put("control points", text(graph.controlPoints()));
      rows.put("missed", amount(graph.missed()));
      rows.put("invented", amount(graph.invented()));
      if (graph.valid() != null) {
        rows.put("valid", text(graph.valid()));
      }
    }
    Solid solid = side.solid();
    if (solid != null) {
      rows.put("valid", text(solid.valid()));
      rows.put("solids", text(solid.solids()));
      rows.put("volume", digits(solid.volume(), 8));
      if (solid.fallbacks() > 0) {
        rows.put("fallbacks to OCCT", text(solid.fallbacks()));
      }
    }
    rows.put("time", time(side.seconds()));
    return rows;
  }

  private static String amount(Amount amount) {
    String length = "length " + digits(amount.length(), 3);
    String points = amount.points() + (amount.points() == 1 ? " point" : " points");
    if (amount.points() == 0) {
      return amount.length() == 0 ? "nothing" : length;
    }
    return amount.length() == 0 ? points : length + ", " + points;
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    return value == null ? ABSENT : value.toString();
  }

  private static String time(double seconds) {
    return seconds < 1 ? digits(1000 * seconds, 3) + " ms" : digits(seconds, 3) + " s";
  }
}
