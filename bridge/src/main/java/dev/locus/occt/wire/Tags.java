package dev.locus.occt.wire;

/** The kinds of geometry, in the order of wire/Wire.hpp. */
final class Tags {
  enum CurveTag {
    LINE,
    ELLIPSE,
    HYPERBOLA,
    PARABOLA,
    SPLINE
  }

  enum SurfaceTag {
    PLANE,
    CYLINDER,
    CONE,
    SPHERE,
    TORUS,
    REVOLUTION,
    EXTRUSION,
    SPLINE
  }

  enum PartTag {
    CURVE,
    FACE
  }

  private Tags() {}
}
