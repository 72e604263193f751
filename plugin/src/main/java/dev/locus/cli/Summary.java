package dev.locus.cli;

import dev.locus.Method;
import dev.locus.Options;
import dev.locus.format.ResultJson;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.result.Contact;
import dev.locus.result.Edge;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Region;
import dev.locus.result.Unresolved;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** An intersection in a few lines, for a person. */
final class Summary {
  /** Longer lists are left to the result file. */
  private static final int MOST_ROWS = 10;

  private Summary() {}

  static void print(Intersection result, Options options, PrintWriter out) {
    double tolerance = options.tolerance();
    out.println(result.isEmpty() ? "No intersection." : counts(result));
    if (!result.edges().isEmpty()) {
      double length = 0;
      double error = 0;
      for (Edge edge : result.edges()) {
        length += length(edge.curve());
        error = Math.max(error, edge.error());
      }
      out.println("Length " + digits(length, 5) + ", largest error " + digits(error, 2) + ".");
    }
    List<String> points = new ArrayList<>();
    for (Vertex vertex : notable(result)) {
      points.add(ResultJson.word(vertex.kind()) + " at " + point(vertex.point(), tolerance));
    }
    rows(points, out);
    out.println("Guarantee: " + guarantee(result, tolerance) + ".");
    if (options.method() == Method.EXACT && result.guarantee() == Guarantee.TOLERANCE) {
      out.println("  each pair of faces is exact; the joining across faces is at the tolerance");
    }
    List<String> places = new ArrayList<>();
    for (Unresolved place : result.unresolved()) {
      places.add(region("A", place.a()) + ", " + region("B", place.b()) + ": " + place.reason());
    }
    rows(places, out);
  }

  static String whyUnresolved(Intersection result) {
    List<Unresolved> places = result.unresolved();
    return count(places.size(), "region is", "regions are")
        + " unresolved"
        + (places.isEmpty() ? "" : ": " + places.get(0).reason());
  }

  private static String counts(Intersection result) {
    int tangential = 0;
    for (Edge edge : result.edges()) {
      tangential += edge.contact() == Contact.TANGENTIAL ? 1 : 0;
    }
    return count(result.edges().size(), "edge", "edges")
        + (tangential == 0 ? "" : " (" + tangential + " tangential)")
        + ", "
        + count(result.vertices().size(), "vertex", "vertices")
        + (result.overlaps().isEmpty()
            ? "."
            : ", " + count(result.overlaps().size(), "overlap.", "overlaps."));
  }

  /** Returns the singular vertices and those that stand alone. */
  private static List<Vertex> notable(Intersection result) {
    boolean[] reached = new boolean[result.vertices().size()];
    for (Edge edge : result.edges()) {
      reached[edge.from()] = true;
      reached[edge.to()] = true;
    }
    List<Vertex> notable = new ArrayList<>();
    for (int i = 0; i < reached.length; i++) {
      VertexKind kind = result.vertices().get(i).kind();
      if (!reached[i] || (kind != VertexKind.JOINT && kind != VertexKind.BOUNDARY)) {
        notable.add(result.vertices().get(i));
      }
    }
    return notable;
  }

  private static String guarantee(Intersection result, double tolerance) {
    return switch (result.guarantee()) {
      case EXACT -> "exact topology, curves within " + digits(tolerance, 6);
      case TOLERANCE -> "tolerance " + digits(tolerance, 6);
      case RESOLUTION ->
          "resolution " + digits(result.resolution().orElse(0), 2) + "; smaller features may merge";
      case UNRESOLVED -> "unresolved; parts may be missing in these regions";
    };
  }

  private static void rows(List<String> rows, PrintWriter out) {
    for (String row : rows.subList(0, Math.min(rows.size(), MOST_ROWS))) {
      out.println("  " + row);
    }
    if (rows.size() > MOST_ROWS) {
      out.println("  and " + (rows.size() - MOST_ROWS) + " more");
    }
  }

  private static String region(String side, Region region) {
    StringJoiner ranges = new StringJoiner(" x ").setEmptyValue("everywhere");
    for (Interval range : region.ranges()) {
      ranges.add("[" + digits(range.low(), 6) + ", " + digits(range.high(), 6) + "]");
    }
    return side + (region.part() == 0 ? " " : " part " + region.part() + " ") + ranges;
  }

  /** Shows the digits that the tolerance supports. */
  private static String point(Point point, double tolerance) {
    int decimals = (int) Math.max(0, Math.min(15, Math.ceil(-Math.log10(tolerance)) - 1));
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (double coordinate : new double[] {point.x(), point.y(), point.z()}) {
      BigDecimal rounded = new BigDecimal(coordinate).setScale(decimals, RoundingMode.HALF_EVEN);
      text.add(rounded.stripTrailingZeros().toPlainString());
    }
    return text.toString();
  }

  /** Extrapolates from the chords of each span at two spacings, which gives about five digits. */
  private static double length(NurbsCurve curve) {
    double[] knots = curve.knots();
    int pairs = curve.degree() + 2;
    double length = 0;
    for (int k = curve.degree(); k < curve.size(); k++) {
      Interval span = new Interval(knots[k], knots[k + 1]);
      for (int i = 0; i < pairs && span.length() > 0; i++) {
        Point from = curve.point(span.at((double) i / pairs));
        Point middle = curve.point(span.at((i + 0.5) / pairs));
        Point to = curve.point(span.at((i + 1.0) / pairs));
        length += (4 * (from.distance(middle) + middle.distance(to)) - from.distance(to)) / 3;
      }
    }
    return length;
  }

  private static String count(int count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  /** Rounds to significant digits, with an exponent only for very small numbers. */
  static String digits(double value, int significant) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(significant)).stripTrailingZeros();
    return rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
  }
}
