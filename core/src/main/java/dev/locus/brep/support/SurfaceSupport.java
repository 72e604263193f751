package dev.locus.brep.support;

import dev.locus.brep.numeric.SplineAxis;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;

/** The surface that a face is cut from. */
public sealed interface SurfaceSupport {

  /** Returns the values that u (axis 0) or v (axis 1) may take. */
  Extent extent(int axis);

  /** Returns the surface over ranges that lie within the extents and span a period at most. */
  Surface over(Interval u, Interval v);

  /** Returns whether an offset is part of the definition; most offsets are fitted. */
  default boolean hasOffset() {
    return this instanceof Offset
        || (this instanceof Trimmed t && t.basis().hasOffset())
        || (this instanceof Placed p && p.basis().hasOffset())
        || (this instanceof Extruded e && e.profile().hasOffset())
        || (this instanceof Revolved r && r.profile().hasOffset());
  }

  /** Returns this support after a motion. */
  default SurfaceSupport moved(Motion motion) {
    return motion.isNone() ? this : new Placed(this, motion);
  }

  /** Returns a support that holds a spline. */
  static SurfaceSupport of(NurbsSurface spline) {
    SplineAxis u = SplineAxis.of(spline).cut(spline.domainU()).joined();
    SplineAxis v =
        new SplineAxis(spline.degreeV(), spline.knotsV(), u.columns())
            .cut(spline.domainV())
            .joined();
    boolean rational = spline.isRational();
    return new Spline(SplineKnots.of(u), SplineKnots.of(v), v.columns(), rational, rational, false);
  }

  /** The kinds of surface that a frame and at most two numbers define. */
  enum Shape {
    PLANE,
    CYLINDER,
    CONE,
    SPHERE,
    TORUS
  }

  /** A plane, quadric or torus, with the numbers of its {@link AnalyticSurface} in their order. */
  record Elementary(Shape shape, Axes axes, double first, double second) implements SurfaceSupport {
    @Override
    public Extent extent(int axis) {
      return switch (shape) {
        case PLANE -> Extent.ALL;
        case CYLINDER, CONE -> axis == 0 ? Extent.TURN : Extent.ALL;
        case SPHERE -> axis == 0 ? Extent.TURN : new Extent(-Math.PI / 2, Math.PI / 2, false);
        case TORUS -> Extent.TURN;
      };
    }

    @Override
    public Surface over(Interval u, Interval v) {
      Frame frame = axes.frame();
      return switch (shape) {
        case PLANE -> new AnalyticSurface.Plane(frame, u, v);
        case CYLINDER -> new AnalyticSurface.Cylinder(frame, first, u, v);
        case CONE -> new AnalyticSurface.Cone(frame, first, second, u, v);
        case SPHERE -> new AnalyticSurface.Sphere(frame, first, u, v);
        case TORUS ->
            first == 0 ? ball(frame, u, v) : new AnalyticSurface.Torus(frame, first, second, u, v);
      };
    }

    /** A torus without a major radius is a sphere, whose latitude goes all the way round. */
    private Surface ball(Frame frame, Interval u, Interval v) {
      Frame meridian = new Frame(frame.origin(), frame.x(), frame.z(), frame.y());
      return new AnalyticSurface.Revolution(frame, Conic.circle(meridian, second, v), u);
    }
  }

  /** A profile moved along a direction. */
  record Extruded(CurveSupport profile, Point direction) implements SurfaceSupport {
    @Override
    public Extent extent(int axis) {
      return axis == 0 ? profile.extent() : Extent.ALL;
    }

    @Override
    public Surface over(Interval u, Interval v) {
      return new AnalyticSurface.Extrusion(profile.over(u, 3), Vectors.unit(direction), v);
    }
  }

  /** A profile turned about the line through an origin along a direction. */
  record Revolved(CurveSupport profile, Point origin, Point direction) implements SurfaceSupport {
    @Override
    public Extent extent(int axis) {
      return axis == 0 ? Extent.TURN : profile.extent();
    }

    @Override
    public Surface over(Interval u, Interval v) {
      Frame frame = Frame.of(origin, direction, Vectors.across(direction));
      return new AnalyticSurface.Revolution(frame, profile.over(v, 3), u);
    }
  }

  /**
   * A B-spline.
   *
   * @param rows for each index along u, the x, y, z and weight of each pole; nobody may change them
   * @param rationalU whether the file says that the weights vary along u
   * @param rationalV the same along v
   * @param bezier whether it is written as a Bézier patch
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Spline(
      SplineKnots knotsU,
      SplineKnots knotsV,
      double[][] rows,
      boolean rationalU,
      boolean rationalV,
      boolean bezier)
      implements SurfaceSupport {
    @Override
    public Extent extent(int axis) {
      return (axis == 0 ? knotsU : knotsV).extent();
    }

    @Override
    public Surface over(Interval u, Interval v) {
      SplineAxis first = knotsU.cut(rows, u);
      return knotsV.cut(first.columns(), v).toSurface(first);
    }
  }

  /** A surface with ranges of its own, which a face may overrun. */
  record Trimmed(SurfaceSupport basis, Extent u, Extent v) implements SurfaceSupport {
    @Override
    public Extent extent(int axis) {
      return basis.extent(axis);
    }

    @Override
    public Surface over(Interval rangeU, Interval rangeV) {
      return basis.over(rangeU, rangeV);
    }
  }

  /** A surface moved by a distance along its normal. */
  record Offset(SurfaceSupport basis, double distance) implements SurfaceSupport {
    @Override
    public Extent extent(int axis) {
      return basis.extent(axis);
    }

    @Override
    public Surface over(Interval u, Interval v) {
      return Offsets.of(basis.over(u, v), distance);
    }
  }

  /** A surface after a motion. */
  record Placed(SurfaceSupport basis, Motion motion) implements SurfaceSupport {
    @Override
    public Extent extent(int axis) {
      return basis.extent(axis);
    }

    @Override
    public Surface over(Interval u, Interval v) {
      return Images.of(basis.over(u, v), motion);
    }

    @Override
    public SurfaceSupport moved(Motion then) {
      return basis.moved(then.after(motion));
    }
  }
}
