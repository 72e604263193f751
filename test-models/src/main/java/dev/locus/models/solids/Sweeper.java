package dev.locus.models.solids;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.BrepFace;
import dev.locus.brep.BrepVertex;
import dev.locus.brep.Coedge;
import dev.locus.brep.CurveMap;
import dev.locus.brep.Shell;
import dev.locus.brep.Solid;
import dev.locus.brep.Traces;
import dev.locus.brep.numeric.Vectors;
import dev.locus.brep.support.Axes;
import dev.locus.brep.support.CurveSupport;
import dev.locus.brep.support.Images;
import dev.locus.brep.support.SurfaceSupport;
import dev.locus.brep.support.SurfaceSupport.Shape;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Builds the solid that a profile sweeps, with the surfaces and seams that a CAD program gives it.
 */
final class Sweeper {
  private static final double TOLERANCE = 1e-7;
  private static final double ON_AXIS = 1e-12;
  private static final Interval TURN = new Interval(0, 2 * Math.PI);
  private static final Point X = Frame.WORLD.x();
  private static final Point Y = Frame.WORLD.y();
  private static final Point Z = Frame.WORLD.z();

  private final List<CurveMap> curves;
  private final boolean splines;
  private final List<BrepFace> faces = new ArrayList<>();

  Sweeper(Profile profile, boolean splines) {
    this.splines = splines;
    curves =
        profile.curves().stream()
            .map(c -> splines ? CurveMap.of(c.curve().toNurbs(), 2) : c)
            .toList();
  }

  Solid pad(double height) {
    Frame top = new Frame(Z.times(height), X, Y, Z);
    List<BrepEdge> below = outline(Frame.WORLD);
    List<BrepEdge> above = outline(top);
    List<BrepEdge> rising = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      BrepVertex from = below.get(i).from();
      CurveMap line =
          new CurveMap(new CurveSupport.Line(from.point(), Z), new Interval(0, height), 3);
      rising.add(BrepEdge.of(line, from, above.get(i).from(), TOLERANCE, List.of()));
    }
    for (int i = 0; i < curves.size(); i++) {
      BrepEdge next = rising.get((i + 1) % curves.size());
      addRectangle(wall(below.get(i).curve()), below.get(i), next, above.get(i), rising.get(i));
    }
    addFlat(Frame.WORLD, List.of(onPlane(below, Frame.WORLD, false)), true);
    addFlat(top, List.of(onPlane(above, top, false)), false);
    return new Solid(List.of(new Shell(faces)));
  }

  Solid revolution() {
    List<BrepEdge> meridians = outline(new Frame(Vectors.ZERO, X, Z, Y.times(-1)));
    List<BrepEdge> parallels = meridians.stream().map(edge -> parallel(edge.from())).toList();
    for (int i = 0; i < curves.size(); i++) {
      BrepEdge meridian = meridians.get(i);
      BrepEdge first = parallels.get(i);
      BrepEdge second = parallels.get((i + 1) % curves.size());
      Point step = meridian.to().point().minus(meridian.from().point());
      boolean straight = meridian.curve().isLine();
      if (straight && !splines && Math.abs(step.z()) <= ON_AXIS) {
        addRing(step.x() > 0 ? second : first, step.x() > 0 ? first : second, step.x() > 0);
      } else if (!(straight && first.isDegenerate() && second.isDegenerate())) {
        addRectangle(turned(meridian.curve()), first, meridian, second, meridian);
      }
    }
    return new Solid(List.of(new Shell(faces)));
  }

  /** Returns the edges of the profile in the plane of a frame. */
  private List<BrepEdge> outline(Frame plane) {
    List<BrepVertex> corners =
        curves.stream().map(c -> new BrepVertex(in(plane, c.point(c.start())), TOLERANCE)).toList();
    List<BrepEdge> edges = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      edges.add(
          BrepEdge.of(
              in(plane, curves.get(i)),
              corners.get(i),
              corners.get((i + 1) % curves.size()),
              TOLERANCE,
              List.of()));
    }
    return edges;
  }

  private static Point in(Frame plane, Point p) {
    return plane.point(p.x(), p.y(), 0);
  }

  private CurveMap in(Frame plane, CurveMap curve) {
    if (curve.curve() instanceof Conic.Ellipse circle) {
      Point y = plane.y().times(circle.frame().y().y());
      Frame frame = new Frame(in(plane, circle.frame().origin()), plane.x(), y, plane.x().cross(y));
      return CurveMap.of(Conic.circle(frame, circle.radiusX(), curve.range()), 3);
    }
    return curve.isLine() && !splines
        ? CurveMap.segment(
            in(plane, curve.point(curve.start())),
            in(plane, curve.point(curve.end())),
            curve.range(),
            3)
        : CurveMap.of(Images.of(curve.curve().toNurbs(), p -> in(plane, p), 3), 3);
  }

  private BrepEdge parallel(BrepVertex vertex) {
    Point p = vertex.point();
    if (p.x() <= ON_AXIS) {
      return BrepEdge.degenerate(vertex, TURN, TOLERANCE);
    }
    Conic circle = Conic.circle(new Frame(Z.times(p.z()), X, Y, Z), p.x(), TURN);
    return BrepEdge.of(
        CurveMap.of(splines ? circle.toNurbs() : circle, 3), vertex, vertex, TOLERANCE, List.of());
  }

  private SurfaceSupport wall(CurveMap base) {
    if (base.curve() instanceof Conic.Ellipse c) {
      return new SurfaceSupport.Elementary(
          Shape.CYLINDER,
          new Axes(c.frame().origin(), Z, c.frame().x(), c.frame().y()),
          c.radiusX(),
          0);
    }
    if (base.isLine() && !splines) {
      Point along = Vectors.unit(base.slope(0));
      return new SurfaceSupport.Elementary(
          Shape.PLANE, new Axes(base.point(0), along.cross(Z), along, Z), 0, 0);
    }
    return new SurfaceSupport.Extruded(base.support(), Z);
  }

  private SurfaceSupport turned(CurveMap meridian) {
    if (meridian.curve() instanceof Conic.Ellipse c) {
      Point centre = c.frame().origin();
      Axes axes = new Axes(Z.times(centre.z()), c.frame().y(), X, Y);
      return centre.x() == 0
          ? new SurfaceSupport.Elementary(Shape.SPHERE, axes, c.radiusX(), 0)
          : new SurfaceSupport.Elementary(Shape.TORUS, axes, centre.x(), c.radiusX());
    }
    if (meridian.isLine() && !splines) {
      Point start = meridian.point(0);
      Point along = Vectors.unit(meridian.slope(0));
      Axes axes = new Axes(Z.times(start.z()), Z.times(Math.signum(along.z())), X, Y);
      return new SurfaceSupport.Elementary(
          along.x() == 0 ? Shape.CYLINDER : Shape.CONE, axes, start.x(), Math.asin(along.x()));
    }
    return new SurfaceSupport.Revolved(meridian.support(), Vectors.ZERO, Z);
  }

  /**
   * Adds the face whose u is the parameter of its lower and upper edge, and v that of the others.
   */
  private void addRectangle(
      SurfaceSupport surface, BrepEdge lower, BrepEdge right, BrepEdge upper, BrepEdge left) {
    Interval u = lower.curve().range();
    Interval v = left.curve().range();
    Point[] corners = {
      Vectors.of(u.low(), v.low()),
      Vectors.of(u.high(), v.low()),
      Vectors.of(u.high(), v.high()),
      Vectors.of(u.low(), v.high())
    };
    List<Coedge> loop =
        List.of(
            new Coedge(lower, false, CurveMap.segment(corners[0], corners[1], u, 2)),
            new Coedge(right, false, CurveMap.segment(corners[1], corners[2], v, 2)),
            new Coedge(upper, true, CurveMap.segment(corners[3], corners[2], u, 2)),
            new Coedge(left, true, CurveMap.segment(corners[0], corners[3], v, 2)));
    SurfaceSupport support = splines ? SurfaceSupport.of(surface.over(u, v).toNurbs()) : surface;
    faces.add(new BrepFace(support, List.of(loop), BrepFace.Marks.NONE, TOLERANCE, false));
  }

  private void addRing(BrepEdge outer, BrepEdge inner, boolean down) {
    Frame plane = new Frame(Z.times(outer.from().point().z()), X, Y, Z);
    List<List<Coedge>> loops = new ArrayList<>(List.of(onPlane(List.of(outer), plane, false)));
    if (!inner.isDegenerate()) {
      loops.add(onPlane(List.of(inner), plane, true));
    }
    addFlat(plane, loops, down);
  }

  private static List<Coedge> onPlane(List<BrepEdge> edges, Frame plane, boolean reversed) {
    return edges.stream()
        .map(
            edge ->
                new Coedge(
                    edge, reversed, Objects.requireNonNull(Traces.onPlane(edge.curve(), plane))))
        .toList();
  }

  private void addFlat(Frame plane, List<List<Coedge>> loops, boolean down) {
    SurfaceSupport support = new SurfaceSupport.Elementary(Shape.PLANE, Axes.of(plane), 0, 0);
    faces.add(new BrepFace(support, loops, BrepFace.Marks.NONE, TOLERANCE, down));
  }
}
