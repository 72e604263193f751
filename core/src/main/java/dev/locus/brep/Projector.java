package dev.locus.brep;

import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the feet of points on a surface: in closed form, or by Gauss and Newton from a grid. */
final class Projector {
  private static final int MOST_STEPS = 40;
  private static final int MOST_HALVINGS = 8;

  /** The iteration starts from this many cells at most, which lets it find both sides of a seam. */
  private static final int MOST_STARTS = 6;

  private static final int LEAST_CELLS = 6;

  /** Nearer to an axis than this share of the coordinates, the angle is rounding. */
  private static final double ON_AXIS = 1e-12;

  private record Grid(BoxTree boxes, List<Point> parameters, List<Point> centres) {}

  private final SurfaceMap map;
  private final Surface surface;
  private final Lazy<Grid> grid = new Lazy<>(this::grid);

  Projector(SurfaceMap map, Surface surface) {
    this.map = map;
    this.surface = surface;
  }

  Point foot(Point p, Point start) {
    Point exact = closedForm(p, start);
    return exact != null ? exact : descend(p, start);
  }

  List<Point> feet(Point p, double reach) {
    Point exact = closedForm(p, middle());
    if (exact != null) {
      return map.point(exact).distance(p) <= reach ? List.of(exact) : List.of();
    }
    Grid cells = grid.get();
    List<Integer> near = cells.boxes.meeting(Boxes.around(p, reach));
    near.sort(Comparator.comparingDouble(cell -> cells.centres.get(cell).distance(p)));
    List<Point> feet = new ArrayList<>();
    for (int cell : near.subList(0, Math.min(near.size(), MOST_STARTS))) {
      Point foot = descend(p, cells.parameters.get(cell));
      if (map.point(foot).distance(p) <= reach && feet.stream().noneMatch(f -> same(f, foot))) {
        feet.add(foot);
      }
    }
    feet.sort(Comparator.comparingDouble(foot -> map.point(foot).distance(p)));
    return feet;
  }

  Point nearest(Point p) {
    Point exact = closedForm(p, middle());
    if (exact != null) {
      return exact;
    }
    List<Point> near = feet(p, 0.01 * Boxes.diameter(grid.get().boxes.box()));
    if (!near.isEmpty()) {
      return near.get(0);
    }
    List<Point> centres = grid.get().centres;
    int best = 0;
    for (int i = 1; i < centres.size(); i++) {
      best = centres.get(i).distance(p) < centres.get(best).distance(p) ? i : best;
    }
    return descend(p, grid.get().parameters.get(best));
  }

  private Point middle() {
    return Vectors.of(map.range(0).at(0.5), map.range(1).at(0.5));
  }

  private boolean same(Point a, Point b) {
    return Math.abs(a.x() - b.x()) <= 1e-6 * map.range(0).length()
        && Math.abs(a.y() - b.y()) <= 1e-6 * map.range(1).length();
  }

  private @Nullable Point closedForm(Point p, Point start) {
    if (surface instanceof AnalyticSurface.Plane s) {
      Point local = s.frame().coordinates(p);
      return Vectors.of(local.x(), local.y());
    }
    if (surface instanceof AnalyticSurface.Cylinder s) {
      Point local = s.frame().coordinates(p);
      return Vectors.of(angle(local, 1, p, start), local.z());
    }
    if (surface instanceof AnalyticSurface.Cone s) {
      Point local = s.frame().coordinates(p);
      double sin = Math.sin(s.halfAngle());
      double nappe =
          s.radius() + start.y() * sin < 0 && s.radius() + s.domainV().at(0.5) * sin < 0 ? -1 : 1;
      double v = (nappe * radius(local) - s.radius()) * sin + local.z() * Math.cos(s.halfAngle());
      boolean pastApex = nappe * (s.radius() + v * sin) < 0;
      return Vectors.of(angle(local, nappe, p, start), pastApex ? -s.radius() / sin : v);
    }
    if (surface instanceof AnalyticSurface.Sphere s) {
      Point local = s.frame().coordinates(p);
      return Vectors.of(angle(local, 1, p, start), Math.atan2(local.z(), radius(local)));
    }
    if (surface instanceof AnalyticSurface.Torus s && s.minorRadius() <= s.majorRadius()) {
      Point local = s.frame().coordinates(p);
      double v = Math.atan2(local.z(), radius(local) - s.majorRadius());
      return Vectors.of(angle(local, 1, p, start), map.turnedTo(1, v, start.y()));
    }
    return null;
  }

  private static double radius(Point local) {
    return Math.sqrt(local.x() * local.x() + local.y() * local.y());
  }

  private double angle(Point local, double sign, Point p, Point start) {
    return radius(local) <= ON_AXIS * (p.length() + local.length())
        ? start.x()
        : map.turnedTo(0, Math.atan2(sign * local.y(), sign * local.x()), start.x());
  }

  private Point descend(Point p, Point start) {
    double[] jet = new double[9];
    double u = limited(0, start.x());
    double v = limited(1, start.y());
    map.at(u, v, jet);
    double noise = 16 * Math.ulp(p.length());
    for (int step = 0; step < MOST_STEPS; step++) {
      Point miss = p.minus(Vectors.at(jet, 0));
      Point change = step(miss, Vectors.at(jet, 3), Vectors.at(jet, 6), u, v);
      double length =
          Vectors.at(jet, 3).times(change.x()).plus(Vectors.at(jet, 6).times(change.y())).length();
      double distance = miss.length();
      if (!(length > noise + 1e-9 * distance)) {
        break;
      }
      boolean nearer = false;
      for (int halving = 0; halving < MOST_HALVINGS && !nearer; halving++) {
        double nextU = limited(0, u + Math.scalb(change.x(), -halving));
        double nextV = limited(1, v + Math.scalb(change.y(), -halving));
        map.at(nextU, nextV, jet);
        nearer = p.distance(Vectors.at(jet, 0)) <= distance + noise;
        u = nearer ? nextU : u;
        v = nearer ? nextV : v;
      }
      if (!nearer) {
        break;
      }
    }
    return Vectors.of(u, v);
  }

  /** A parameter that presses on its bound is held, and so is one that moves nothing. */
  private Point step(Point miss, Point alongU, Point alongV, double u, double v) {
    double widthU = map.range(0).length();
    double widthV = map.range(1).length();
    double floor =
        1e-22 * (alongU.dot(alongU) * widthU * widthU + alongV.dot(alongV) * widthV * widthV);
    double uu = alongU.dot(alongU) * (1 + 1e-14) + floor / (widthU * widthU);
    double vv = alongV.dot(alongV) * (1 + 1e-14) + floor / (widthV * widthV);
    double uv = alongU.dot(alongV);
    double ru = miss.dot(alongU);
    double rv = miss.dot(alongV);
    double du = (ru * vv - rv * uv) / (uu * vv - uv * uv);
    double dv = (rv * uu - ru * uv) / (uu * vv - uv * uv);
    double shorten = Math.min(1, 0.25 / Math.max(Math.abs(du) / widthU, Math.abs(dv) / widthV));
    du *= shorten;
    dv *= shorten;
    if (limited(0, u + du) != u + du) {
      du = limited(0, u + du) - u;
      dv = limited(1, v + (rv - uv * du) / vv) - v;
    } else if (limited(1, v + dv) != v + dv) {
      dv = limited(1, v + dv) - v;
      du = limited(0, u + (ru - uv * dv) / uu) - u;
    }
    return Vectors.of(du, dv);
  }

  private double limited(int axis, double t) {
    Interval range = map.range(axis);
    return map.period(axis) > 0 && range.length() >= map.period(axis) * (1 - 1e-9)
        ? t
        : range.clamp(t);
  }

  /** Each cell's box holds nine of its points, and as much again as they bulge. */
  private Grid grid() {
    double[] us = lines(0);
    double[] vs = lines(1);
    Point[][] points = new Point[us.length][vs.length];
    for (int i = 0; i < us.length; i++) {
      for (int j = 0; j < vs.length; j++) {
        points[i][j] = map.point(Vectors.of(us[i], vs[j]));
      }
    }
    List<double[]> boxes = new ArrayList<>();
    List<Point> parameters = new ArrayList<>();
    List<Point> centres = new ArrayList<>();
    for (int i = 1; i < us.length; i += 2) {
      for (int j = 1; j < vs.length; j += 2) {
        double[] nine = new double[27];
        double bulge = 0;
        for (int k = 0; k < 9; k++) {
          System.arraycopy(
              Vectors.toArray(points[i + k / 3 - 1][j + k % 3 - 1], 3), 0, nine, 3 * k, 3);
        }
        for (int k = -1; k <= 1; k++) {
          bulge =
              Math.max(bulge, bulge(points[i - 1][j + k], points[i][j + k], points[i + 1][j + k]));
          bulge =
              Math.max(bulge, bulge(points[i + k][j - 1], points[i + k][j], points[i + k][j + 1]));
        }
        double[] box = Boxes.around(nine);
        boxes.add(Boxes.widened(box, bulge + 0.02 * Boxes.diameter(box)));
        parameters.add(Vectors.of(us[i], vs[j]));
        centres.add(points[i][j]);
      }
    }
    return new Grid(BoxTree.of(boxes), parameters, centres);
  }

  private static double bulge(Point from, Point middle, Point to) {
    return Vectors.distanceToSegment(middle, from, to);
  }

  /** Returns the sides of the cells along an axis, with their middles between them. */
  private double[] lines(int axis) {
    double[] breaks = map.breaks(axis);
    int spans = breaks.length - 1;
    int least = map.degree(axis) == 1 ? 2 : LEAST_CELLS;
    int each = 2 * Math.max((map.degree(axis) + 2) / 3, (least + spans - 1) / spans);
    double[] lines = new double[spans * each + 1];
    for (int i = 0; i < lines.length - 1; i++) {
      lines[i] = breaks[i / each] + (breaks[i / each + 1] - breaks[i / each]) * (i % each) / each;
    }
    lines[lines.length - 1] = breaks[spans];
    return lines;
  }
}
