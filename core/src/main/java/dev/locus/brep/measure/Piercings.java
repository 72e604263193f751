package dev.locus.brep.measure;

import dev.locus.brep.CurveMap;
import dev.locus.brep.SurfaceMap;
import dev.locus.brep.numeric.Vectors;
import dev.locus.curves.CurveIntersector;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Point;
import dev.locus.result.Intersection;
import dev.locus.result.Vertex;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a curve meets a surface: each point of contact, and each end of an arc of contact.
 *
 * @param resolved whether that is all
 */
public record Piercings(List<Piercing> points, boolean resolved) {
  private static final Piercings NONE = new Piercings(List.of(), true);

  /** One meeting, by its parameters on the curve and on the surface. */
  public record Piercing(double t, Point uv, boolean endsArc) {}

  /** Intersects at the tolerance of a job. */
  public static Piercings of(CurveMap curve, SurfaceMap surface, Job job) {
    if (surface.surface() instanceof AnalyticSurface.Plane plane) {
      if (isOnOneSide(curve, plane.frame(), job.tolerance())) {
        return NONE;
      }
      if (curve.isLine()) {
        return ofLine(curve, plane.frame(), job.tolerance());
      }
    }
    double[] roots = PlainPiercings.of(curve, surface, job.tolerance());
    if (roots != null) {
      return ofRoots(curve, surface, roots, job.tolerance());
    }
    Intersection found = CurveIntersector.intersect(curve.curve(), surface.atlas(), job);
    List<Piercing> points = new ArrayList<>();
    for (int i = 0; i < found.vertices().size(); i++) {
      Vertex vertex = found.vertices().get(i);
      double t = vertex.a().parameters().get(0);
      Point uv = Vectors.of(vertex.b().parameters().get(0), vertex.b().parameters().get(1));
      boolean endsArc = endsArc(found, i);
      points.add(new Piercing(endsArc ? t : Tangency.of(curve, t, surface, uv), uv, endsArc));
    }
    return new Piercings(points, found.unresolved().isEmpty());
  }

  /** Returns whether a vertex of an intersection is the end of exactly one of its edges. */
  public static boolean endsArc(Intersection found, int vertex) {
    return found.edges().stream()
            .mapToInt(e -> (e.from() == vertex ? 1 : 0) + (e.to() == vertex ? 1 : 0))
            .sum()
        == 1;
  }

  /** An end within the tolerance is a meeting too, though its root lies beyond it. */
  private static Piercings ofRoots(
      CurveMap curve, SurfaceMap surface, double[] roots, double tolerance) {
    List<Piercing> points = new ArrayList<>(2);
    for (double t : roots) {
      if (t >= curve.start() && t <= curve.end()) {
        points.add(new Piercing(t, surface.nearest(curve.point(t)), false));
      }
    }
    for (double end : roots.length == 0 ? roots : new double[] {curve.start(), curve.end()}) {
      surface
          .feet(curve.point(end), tolerance)
          .forEach(uv -> points.add(new Piercing(end, uv, false)));
    }
    return new Piercings(points, true);
  }

  private static boolean isOnOneSide(CurveMap curve, Frame plane, double tolerance) {
    boolean above = true;
    boolean below = true;
    for (double[] pole : curve.curve().toNurbs().controlPoints()) {
      double height = plane.coordinates(Vectors.of(pole)).z();
      above &= height > tolerance;
      below &= height < -tolerance;
    }
    return above || below;
  }

  private static Piercings ofLine(CurveMap line, Frame plane, double tolerance) {
    Point from = plane.coordinates(line.point(line.start()));
    Point to = plane.coordinates(line.point(line.end()));
    List<Double> shares = new ArrayList<>();
    if (Math.abs(from.z()) <= tolerance) {
      shares.add(0.0);
    }
    if (Math.abs(to.z()) <= tolerance) {
      shares.add(1.0);
    }
    if (shares.isEmpty()) {
      shares.add(from.z() / (from.z() - to.z()));
    }
    List<Piercing> points = new ArrayList<>();
    for (double share : shares) {
      Point at = Vectors.between(from, to, share);
      points.add(
          new Piercing(line.range().at(share), Vectors.of(at.x(), at.y()), shares.size() == 2));
    }
    return new Piercings(points, true);
  }
}
