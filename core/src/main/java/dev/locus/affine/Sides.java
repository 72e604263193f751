package dev.locus.affine;

import dev.locus.curves.CurveIntersector;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.result.Location;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.job.Job;
import dev.locus.tool.spline.Knots;
import java.util.ArrayList;
import java.util.List;

/**
 * The points at which the sides of one surface meet another. A contact at a corner, or one that
 * grazes a side, is no root of the three planes, so refinement alone would lose it.
 */
final class Sides {
  private Sides() {}

  /** Returns the points, with {@code a} on the surface whose sides they are on. */
  static List<Vertex> meet(Atlas own, Atlas other, Job job) {
    NurbsSurface nurbs = own.surface().toNurbs();
    List<Vertex> points = new ArrayList<>();
    for (int side = 0; side < 4; side++) {
      boolean alongU = side >= 2;
      double across = own.limits()[side];
      for (Vertex found :
          CurveIntersector.intersect(side(nurbs, alongU, across), other, job.part(job.tolerance()))
              .vertices()) {
        double along = found.a().parameters().get(0);
        Location at =
            Location.of(
                own.surface().fromNurbsU(alongU ? along : across),
                own.surface().fromNurbsV(alongU ? across : along));
        points.add(new Vertex(found.point(), VertexKind.BOUNDARY, at, found.b()));
      }
    }
    return points;
  }

  private static NurbsCurve side(NurbsSurface s, boolean alongU, double across) {
    Knots knots =
        alongU ? new Knots(s.degreeV(), s.knotsV(), "") : new Knots(s.degreeU(), s.knotsU(), "");
    int span = knots.span(across);
    double[] basis = knots.basis(span, across);
    double[][] points = new double[alongU ? s.sizeU() : s.sizeV()][];
    double[] weights = new double[points.length];
    for (int along = 0; along < points.length; along++) {
      Point sum = new Point(0, 0, 0);
      for (int k = 0; k < basis.length; k++) {
        int i = alongU ? along : span - knots.degree() + k;
        int j = alongU ? span - knots.degree() + k : along;
        sum = sum.plus(s.controlPoint(i, j).times(basis[k] * s.weight(i, j)));
        weights[along] += basis[k] * s.weight(i, j);
      }
      sum = sum.times(1 / weights[along]);
      points[along] = new double[] {sum.x(), sum.y(), sum.z()};
    }
    return NurbsCurve.of(
        alongU ? s.degreeU() : s.degreeV(), alongU ? s.knotsU() : s.knotsV(), points, weights);
  }
}
