package dev.locus.occt.wire;

import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Compound;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.occt.wire.Tags.CurveTag;
import dev.locus.occt.wire.Tags.PartTag;
import dev.locus.occt.wire.Tags.SurfaceTag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads what OCCT wrote as Locus's geometry. */
public final class GeometryDecoder {
  private GeometryDecoder() {}

  /** Reads counted parts. */
  public static Compound parts(WireReader in) {
    List<Geometry> parts = new ArrayList<>();
    for (int left = in.integer(); left > 0; left--) {
      parts.add(in.tag(PartTag.class) == PartTag.FACE ? face(in) : curve(in, 3));
    }
    return new Compound(parts);
  }

  /** Reads a curve; a spline keeps only its first coordinates. */
  public static Curve curve(WireReader in, int dimension) {
    Interval range = in.interval();
    return switch (in.tag(CurveTag.class)) {
      case LINE -> line(in.point(), in.point(), range, dimension);
      case ELLIPSE -> new Conic.Ellipse(in.frame(), in.real(), in.real(), oneTurn(range));
      case HYPERBOLA -> new Conic.Hyperbola(in.frame(), in.real(), in.real(), range);
      case PARABOLA -> new Conic.Parabola(in.frame(), in.real(), range);
      case SPLINE -> SplineCodec.readCurve(in, range, dimension);
    };
  }

  /** Reads a surface. */
  public static Surface surface(WireReader in) {
    Interval u = in.interval();
    Interval v = in.interval();
    return switch (in.tag(SurfaceTag.class)) {
      case PLANE -> new AnalyticSurface.Plane(in.frame(), u, v);
      case CYLINDER -> new AnalyticSurface.Cylinder(in.frame(), in.real(), oneTurn(u), v);
      case CONE -> new AnalyticSurface.Cone(in.frame(), in.real(), in.real(), oneTurn(u), v);
      case SPHERE -> new AnalyticSurface.Sphere(in.frame(), in.real(), oneTurn(u), v);
      case TORUS -> torus(in.frame(), in.real(), in.real(), oneTurn(u), oneTurn(v));
      case REVOLUTION -> new AnalyticSurface.Revolution(in.frame(), curve(in, 3), oneTurn(u));
      case EXTRUSION -> {
        Point direction = in.point();
        yield new AnalyticSurface.Extrusion(curve(in, 3), direction, v);
      }
      case SPLINE -> SplineCodec.readSurface(in, u, v);
    };
  }

  /** OCCT allows a major radius of zero, which makes the torus a sphere. */
  private static Surface torus(Frame frame, double major, double minor, Interval u, Interval v) {
    if (major > 0) {
      return new AnalyticSurface.Torus(frame, major, minor, u, v);
    }
    Frame meridian = new Frame(frame.origin(), frame.x(), frame.z(), frame.y());
    return new AnalyticSurface.Revolution(frame, Conic.circle(meridian, minor, v), u);
  }

  /** A closed edge may overrun its full turn within its tolerance. */
  private static Interval oneTurn(Interval range) {
    return new Interval(range.low(), Math.min(range.high(), range.low() + 2 * Math.PI));
  }

  private static Curve line(Point origin, Point direction, Interval range, int dimension) {
    double[] knots = {range.low(), range.low(), range.high(), range.high()};
    double[][] ends = new double[2][];
    for (int i = 0; i < 2; i++) {
      Point p = origin.plus(direction.times(range.at(i)));
      ends[i] = Arrays.copyOf(new double[] {p.x(), p.y(), p.z()}, dimension);
    }
    return NurbsCurve.of(1, knots, ends);
  }

  private static Face face(WireReader in) {
    Surface surface = surface(in);
    double tolerance = in.real();
    List<List<Face.Trim>> loops = new ArrayList<>();
    for (int loopsLeft = in.integer(); loopsLeft > 0; loopsLeft--) {
      List<DirectedTrim> trims = new ArrayList<>();
      for (int left = in.integer(); left > 0; left--) {
        Curve curve = curve(in, 2);
        boolean reversed = in.flag();
        trims.add(new DirectedTrim(new Face.Trim(curve, in.real()), reversed));
      }
      if (!trims.isEmpty()) {
        loops.add(DirectedTrim.inOrder(trims));
      }
    }
    return new Face(surface, loops, tolerance);
  }
}
