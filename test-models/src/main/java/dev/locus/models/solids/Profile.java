package dev.locus.models.solids;

import dev.locus.brep.Course;
import dev.locus.brep.CurveMap;
import dev.locus.brep.FaceRegion;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/** A closed sketch of lines, arcs and splines that runs anticlockwise. */
public final class Profile {
  private record Forward(CurveMap trace) implements Course {
    @Override
    public boolean reversed() {
      return false;
    }
  }

  private final List<CurveMap> curves;
  private final FaceRegion region;

  Profile(List<CurveMap> curves) {
    this.curves = List.copyOf(curves);
    region = new FaceRegion(List.of(curves.stream().map(Forward::new).toList()));
  }

  /** Returns the polygon whose corners are given as x, y, x, y and so on. */
  public static Profile polygon(double... xy) {
    List<CurveMap> sides = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      sides.add(line(xy[i], xy[i + 1], xy[(i + 2) % xy.length], xy[(i + 3) % xy.length]));
    }
    return new Profile(sides);
  }

  /** Returns a circle. */
  public static Profile circle(double x, double y, double radius) {
    return new Profile(List.of(arc(x, y, radius, 0, 4)));
  }

  /** Returns a rectangle about the origin, by its half sides, whose corners may be rounded. */
  public static Profile rectangle(double a, double b, double radius) {
    List<CurveMap> curves = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      double x = k == 0 || k == 3 ? a - radius : radius - a;
      double y = k < 2 ? b - radius : radius - b;
      double cos = Math.rint(Math.cos((k + 1) * Math.PI / 2));
      double sin = Math.rint(Math.sin((k + 1) * Math.PI / 2));
      if (radius > 0) {
        curves.add(arc(x, y, radius, k, k + 1));
      }
      if ((k % 2 == 0 ? x : y) != 0) {
        double nextX = k % 2 == 0 ? -x : x;
        double nextY = k % 2 == 0 ? y : -y;
        curves.add(
            line(x + radius * cos, y + radius * sin, nextX + radius * cos, nextY + radius * sin));
      }
    }
    return new Profile(curves);
  }

  /** Returns the closed, smooth cubic whose control points are at some distances from a centre. */
  public static Profile blob(double x, double y, double... radii) {
    double[][] points = new double[radii.length + 3][];
    double[] knots = new double[points.length + 4];
    for (int i = 0; i < knots.length; i++) {
      knots[i] = i - 3;
      if (i < points.length) {
        int k = i % radii.length;
        double angle = 2 * Math.PI * k / radii.length;
        points[i] = new double[] {x + radii[k] * Math.cos(angle), y + radii[k] * Math.sin(angle)};
      }
    }
    return new Profile(List.of(CurveMap.of(NurbsCurve.of(3, knots, points), 2)));
  }

  static CurveMap line(double x0, double y0, double x1, double y1) {
    Point from = Vectors.of(x0, y0);
    Point to = Vectors.of(x1, y1);
    return CurveMap.segment(from, to, new Interval(0, from.distance(to)), 2);
  }

  /** Returns an arc between two numbers of right angles; clockwise if the second is the smaller. */
  static CurveMap arc(double x, double y, double radius, int from, int to) {
    int sense = to > from ? 1 : -1;
    Frame frame =
        new Frame(Vectors.of(x, y), Vectors.of(1, 0), Vectors.of(0, sense), Frame.WORLD.z());
    Interval range = new Interval(sense * from * Math.PI / 2, sense * to * Math.PI / 2);
    return CurveMap.of(Conic.circle(frame, radius, range), 2);
  }

  List<CurveMap> curves() {
    return curves;
  }

  boolean contains(Point p) {
    return region.contains(p);
  }

  double distance(Point p) {
    return curves.stream().mapToDouble(curve -> curve.distance(p)).min().orElseThrow();
  }
}
