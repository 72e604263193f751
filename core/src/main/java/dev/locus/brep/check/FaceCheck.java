package dev.locus.brep.check;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.BrepFace;
import dev.locus.brep.BrepVertex;
import dev.locus.brep.Coedge;
import dev.locus.brep.CurveMap;
import dev.locus.brep.SurfaceMap;
import dev.locus.brep.Traces;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The tests of one face: its gaps, its loops and what lies in it. */
final class FaceCheck {
  /** OCCT takes no tolerance to be less than this. */
  private static final double LEAST_TOLERANCE = 1e-7;

  /** A gap is a fault once it is this many tolerances; writers round, and measure in their ways. */
  private static final double SLACK = 2;

  /**
   * Importers fit a trace through just the points of {@link Traces#STEPS}, and between them it may
   * lag behind its edge by thousands of tolerances. There, it must only stay within this share of
   * the edge's length of it.
   */
  private static final double BETWEEN_STEPS = 0.01;

  private final BrepFace face;
  private final SurfaceMap surface;
  private final List<Flaw> flaws = new ArrayList<>();

  private FaceCheck(BrepFace face, Known known) {
    this.face = face;
    surface = face.surface();
    if (face.loops().isEmpty()) {
      add(
          "a face has no loop",
          surface.point(Vectors.of(surface.range(0).at(0.5), surface.range(1).at(0.5))));
      return;
    }
    face.coedges().stream().filter(coedge -> !known.has(coedge)).forEach(this::checkGaps);
    face.marks().edges().forEach(this::checkGaps);
    face.loops().stream().filter(loop -> !known.has(loop)).forEach(this::checkClosed);
    face.marks().vertices().forEach(this::checkMark);
    if (flaws.isEmpty()) {
      LoopCrossings.of(face, known).ifPresent(place -> add("the loops of a face cross", place));
    }
    if (flaws.isEmpty()) {
      flaws.addAll(Nesting.of(face, known));
    }
  }

  static List<Flaw> of(BrepFace face, Known known) {
    return known.has(face) ? List.of() : new FaceCheck(face, known).flaws;
  }

  private void add(String what, Point where) {
    flaws.add(Flaw.of(what, where, face));
  }

  private void addGap(String what, double gap, double tolerance, Point where) {
    add(
        String.format(Locale.ROOT, "%s by %.2g, with a tolerance of %.2g", what, gap, tolerance),
        where);
  }

  private static double allowed(double tolerance) {
    return SLACK * Math.max(tolerance, LEAST_TOLERANCE);
  }

  private void checkGaps(Coedge coedge) {
    BrepEdge edge = coedge.edge();
    CurveMap curve = edge.curve();
    CurveMap trace = coedge.trace();
    double tolerance = Math.max(edge.tolerance(), face.tolerance());
    boolean straight = curve.isLine() && trace.isLine() && surface.isPlane();
    double[] steps = new double[straight ? 2 : Traces.STEPS + 1];
    Arrays.setAll(steps, i -> curve.range().at(i / (steps.length - 1.0)));
    double[] between = (trace.chords().size() > curve.chords().size() ? trace : curve).samples(1);
    if (!staysWithin(allowed(tolerance), steps, coedge, false)
        || !staysWithin(
            allowed(tolerance) + BETWEEN_STEPS * curve.roughLength(), between, coedge, true)) {
      return;
    }
    for (BrepVertex vertex : List.of(edge.from(), edge.to())) {
      double t = vertex == edge.from() ? curve.start() : curve.end();
      checkEnd(vertex, t, coedge, tolerance);
    }
    if (edge.from() == edge.to()) {
      checkEnd(edge.to(), curve.end(), coedge, tolerance);
    }
  }

  private boolean staysWithin(double allowed, double[] parameters, Coedge coedge, boolean mayLag) {
    BrepEdge edge = coedge.edge();
    double widest = 0;
    Point where = edge.from().point();
    for (double t : parameters) {
      Point p = edge.curve().point(t);
      Point image = surface.point(coedge.trace().point(t));
      double gap =
          mayLag && p.distance(image) > allowed ? edge.curve().distance(image) : p.distance(image);
      if (!(gap <= widest) && !(isIn(edge.from(), p, gap) || isIn(edge.to(), p, gap))) {
        widest = gap;
        where = p;
      }
    }
    if (!(widest <= allowed)) {
      addGap("an edge is off its face", widest, edge.tolerance(), where);
    }
    return widest <= allowed;
  }

  /** Within a vertex, an edge and its trace may part as far as the vertex allows. */
  private static boolean isIn(BrepVertex vertex, Point p, double gap) {
    return Math.max(gap, p.distance(vertex.point())) <= allowed(vertex.tolerance());
  }

  private void checkEnd(BrepVertex vertex, double t, Coedge coedge, double ofEdge) {
    Point p = vertex.point();
    double gap =
        Math.max(
            p.distance(coedge.edge().curve().point(t)),
            p.distance(surface.point(coedge.trace().point(t))));
    double tolerance = Math.max(vertex.tolerance(), ofEdge);
    if (!(gap <= allowed(tolerance)) && flaws.stream().noneMatch(flaw -> flaw.where().equals(p))) {
      addGap("a stray vertex is off the end of its edge", gap, tolerance, p);
    }
  }

  private void checkClosed(List<Coedge> loop) {
    for (int i = 0; i < loop.size(); i++) {
      Coedge before = loop.get(i);
      Coedge after = loop.get((i + 1) % loop.size());
      BrepVertex vertex = before.to();
      if (vertex != after.from()) {
        add("a loop is not closed", vertex.point());
        return;
      }
      Point exit = surface.point(before.exit());
      Point entry = surface.point(after.entry());
      double reach = exit.distance(entry) + allowed(vertex.tolerance());
      for (double share : new double[] {0.3, 0.5}) {
        if (!(surface.point(Vectors.between(before.exit(), after.entry(), share)).distance(exit)
            <= reach)) {
          add("a loop is not closed in the parameters of its face", vertex.point());
          return;
        }
      }
    }
  }

  /** A vertex may mark where something touched a face, but not lie off it or on its loops. */
  private void checkMark(BrepVertex vertex) {
    Point p = vertex.point();
    double reach = allowed(Math.max(vertex.tolerance(), face.tolerance()));
    if (face.coedges().stream()
        .anyMatch(c -> c.edge().curve().isWithin(p, vertex.tolerance() + c.edge().tolerance()))) {
      add("a loop holds a stray vertex", p);
    } else if (face.locate(p, reach) == null) {
      add("a stray vertex is not in its face", p);
    }
  }
}
