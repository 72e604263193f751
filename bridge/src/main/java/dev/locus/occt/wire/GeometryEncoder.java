package dev.locus.occt.wire;

import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Compound;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Surface;
import dev.locus.occt.wire.Tags.CurveTag;
import dev.locus.occt.wire.Tags.PartTag;
import dev.locus.occt.wire.Tags.SurfaceTag;
import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import java.util.BitSet;
import java.util.List;

/** Writes Locus's geometry for OCCT. */
public final class GeometryEncoder {
  private GeometryEncoder() {}

  /** Returns an input as counted parts. */
  public static double[] parts(Geometry geometry) {
    List<Geometry> parts = geometry instanceof Compound all ? all.parts() : List.of(geometry);
    WireWriter out = new WireWriter().reals(parts.size());
    for (Geometry part : parts) {
      if (part instanceof Curve curve) {
        curve(out.tag(PartTag.CURVE), inAnyParameter(curve));
      } else {
        face(
            out.tag(PartTag.FACE),
            part instanceof Surface whole ? Face.of(whole, List.of()) : (Face) part);
      }
    }
    return out.toArray();
  }

  /** Returns a result as counted vertices, with whether each is isolated, and counted edges. */
  public static double[] graph(Intersection graph) {
    BitSet onEdges = new BitSet();
    for (Edge edge : graph.edges()) {
      onEdges.set(edge.from());
      onEdges.set(edge.to());
    }
    WireWriter out = new WireWriter().reals(graph.vertices().size());
    for (int i = 0; i < graph.vertices().size(); i++) {
      out.point(graph.vertices().get(i).point()).flag(!onEdges.get(i));
    }
    out.reals(graph.edges().size());
    for (Edge edge : graph.edges()) {
      curve(out.reals(edge.from(), edge.to(), edge.error()), edge.curve());
      parameterCurve(out.reals(edge.partA()), edge.a());
      parameterCurve(out.reals(edge.partB()), edge.b());
    }
    return out.toArray();
  }

  /** Writes a curve. */
  public static void curve(WireWriter out, Curve curve) {
    out.interval(curve.domain());
    if (curve instanceof Conic.Ellipse c) {
      out.tag(CurveTag.ELLIPSE).frame(c.frame()).reals(c.radiusX(), c.radiusY());
    } else if (curve instanceof Conic.Hyperbola c) {
      out.tag(CurveTag.HYPERBOLA).frame(c.frame()).reals(c.radiusX(), c.radiusY());
    } else if (curve instanceof Conic.Parabola c) {
      out.tag(CurveTag.PARABOLA).frame(c.frame()).reals(c.focalLength());
    } else {
      SplineCodec.write(out.tag(CurveTag.SPLINE), curve.toNurbs());
    }
  }

  /** OCCT has no ellipse whose longer axis is y. */
  private static Curve inAnyParameter(Curve curve) {
    return curve instanceof Conic.Ellipse c && c.radiusX() < c.radiusY() ? c.toNurbs() : curve;
  }

  private static void parameterCurve(WireWriter out, NurbsCurve curve) {
    boolean onSurface = curve.dimension() == 2;
    out.flag(onSurface);
    if (onSurface) {
      curve(out, curve);
    }
  }

  private static void face(WireWriter out, Face face) {
    surface(out, face.surface());
    out.reals(face.tolerance(), face.loops().size());
    for (List<Face.Trim> loop : face.loops()) {
      out.reals(loop.size());
      for (DirectedTrim directed : DirectedTrim.withSenses(loop)) {
        curve(out, inAnyParameter(directed.trim().curve()));
        out.flag(directed.reversed()).reals(directed.trim().tolerance());
      }
    }
  }

  /** Writes a surface. */
  public static void surface(WireWriter out, Surface surface) {
    out.interval(surface.domainU()).interval(surface.domainV());
    if (surface instanceof AnalyticSurface.Plane s) {
      out.tag(SurfaceTag.PLANE).frame(s.frame());
    } else if (surface instanceof AnalyticSurface.Cylinder s) {
      out.tag(SurfaceTag.CYLINDER).frame(s.frame()).reals(s.radius());
    } else if (surface instanceof AnalyticSurface.Cone s) {
      out.tag(SurfaceTag.CONE).frame(s.frame()).reals(s.radius(), s.halfAngle());
    } else if (surface instanceof AnalyticSurface.Sphere s) {
      out.tag(SurfaceTag.SPHERE).frame(s.frame()).reals(s.radius());
    } else if (surface instanceof AnalyticSurface.Torus s) {
      out.tag(SurfaceTag.TORUS).frame(s.frame()).reals(s.majorRadius(), s.minorRadius());
    } else if (surface instanceof AnalyticSurface.Revolution s) {
      curve(out.tag(SurfaceTag.REVOLUTION).frame(s.frame()), s.profile());
    } else if (surface instanceof AnalyticSurface.Extrusion s) {
      curve(out.tag(SurfaceTag.EXTRUSION).point(s.direction()), s.profile());
    } else {
      SplineCodec.write(out.tag(SurfaceTag.SPLINE), surface.toNurbs());
    }
  }
}
