package dev.locus.brep.support;

import dev.locus.brep.numeric.SplineAxis;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;

/** The curve that an edge, or its image in the parameters of a face, is cut from. */
public sealed interface CurveSupport {

  /** Returns the values that the parameter may take. */
  Extent extent();

  /** Returns the curve over a range. A spline gets the given number of coordinates. */
  Curve over(Interval range, int dimension);

  /** Returns whether an offset is part of the definition; most offsets are fitted. */
  default boolean hasOffset() {
    return this instanceof Offset
        || (this instanceof Trimmed t && t.basis().hasOffset())
        || (this instanceof Placed p && p.basis().hasOffset());
  }

  /** Returns this support after a motion. */
  default CurveSupport moved(Motion motion) {
    return motion.isNone() ? this : new Placed(this, motion);
  }

  /** Returns a support that holds a curve with the same parameter. */
  static CurveSupport of(Curve curve) {
    if (curve instanceof Conic.Ellipse e && e.radiusX() >= e.radiusY()) {
      Shape shape = e.radiusX() == e.radiusY() ? Shape.CIRCLE : Shape.ELLIPSE;
      return new Conical(shape, Axes.of(e.frame()), e.radiusX(), e.radiusY());
    }
    if (curve instanceof Conic.Hyperbola h) {
      return new Conical(Shape.HYPERBOLA, Axes.of(h.frame()), h.radiusX(), h.radiusY());
    }
    if (curve instanceof Conic.Parabola p) {
      return new Conical(Shape.PARABOLA, Axes.of(p.frame()), p.focalLength(), p.focalLength());
    }
    if (!(curve instanceof NurbsCurve spline)) {
      throw new IllegalArgumentException("the first radius of an ellipse must be the larger");
    }
    SplineAxis axis = SplineAxis.of(spline).cut(spline.domain()).joined();
    return new Spline(SplineKnots.of(axis), axis.rows, spline.isRational(), false);
  }

  /** origin + t · direction, with the direction taken at length one. */
  record Line(Point origin, Point direction) implements CurveSupport {
    @Override
    public Extent extent() {
      return Extent.ALL;
    }

    @Override
    public Curve over(Interval range, int dimension) {
      double[] knots = {range.low(), range.low(), range.high(), range.high()};
      Point unit = Vectors.unit(direction);
      double[][] ends = {
        Vectors.toArray(origin.plus(unit.times(range.low())), dimension),
        Vectors.toArray(origin.plus(unit.times(range.high())), dimension)
      };
      return NurbsCurve.of(1, knots, ends);
    }
  }

  /** The kinds of conic. */
  enum Shape {
    CIRCLE,
    ELLIPSE,
    PARABOLA,
    HYPERBOLA
  }

  /** A conic with its two radii; a circle's radius or a parabola's focal length stands twice. */
  record Conical(Shape shape, Axes axes, double first, double second) implements CurveSupport {
    @Override
    public Extent extent() {
      return shape == Shape.CIRCLE || shape == Shape.ELLIPSE ? Extent.TURN : Extent.ALL;
    }

    @Override
    public Curve over(Interval range, int dimension) {
      Frame frame = axes.frame();
      return switch (shape) {
        case CIRCLE, ELLIPSE -> new Conic.Ellipse(frame, first, second, Extent.TURN.once(range));
        case PARABOLA -> new Conic.Parabola(frame, first, range);
        case HYPERBOLA -> new Conic.Hyperbola(frame, first, second, range);
      };
    }
  }

  /**
   * A B-spline.
   *
   * @param poles x, y, z and weight of each; nobody may change them
   * @param rational whether the weights are written
   * @param bezier whether it is written as a Bézier curve
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Spline(SplineKnots knots, double[][] poles, boolean rational, boolean bezier)
      implements CurveSupport {
    @Override
    public Extent extent() {
      return knots.extent();
    }

    @Override
    public Curve over(Interval range, int dimension) {
      return knots.cut(poles, range).toCurve(dimension);
    }
  }

  /** A curve with a range of its own, which an edge may overrun. */
  record Trimmed(CurveSupport basis, double first, double last) implements CurveSupport {
    @Override
    public Extent extent() {
      return basis.extent().periodic() ? basis.extent() : new Extent(first, last, false);
    }

    @Override
    public Curve over(Interval range, int dimension) {
      return basis.over(range, dimension);
    }
  }

  /** A curve moved by a distance along its tangent × an axis. */
  record Offset(CurveSupport basis, double distance, Point axis) implements CurveSupport {
    @Override
    public Extent extent() {
      return basis.extent();
    }

    @Override
    public Curve over(Interval range, int dimension) {
      return Offsets.of(basis.over(range, dimension), distance, axis, dimension);
    }
  }

  /** A curve after a motion. */
  record Placed(CurveSupport basis, Motion motion) implements CurveSupport {
    @Override
    public Extent extent() {
      return basis.extent();
    }

    @Override
    public Curve over(Interval range, int dimension) {
      return Images.of(basis.over(range, dimension), motion);
    }

    @Override
    public CurveSupport moved(Motion then) {
      return basis.moved(then.after(motion));
    }
  }
}
