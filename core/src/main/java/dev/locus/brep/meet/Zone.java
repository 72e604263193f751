package dev.locus.brep.meet;

import dev.locus.brep.SurfaceMap;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Point;

/**
 * The places where two surfaces are within some distance of each other. Across a plain crossing it
 * is about that wide. Where the surfaces touch it is far wider, and a section may lie anywhere in
 * it without being any less right.
 */
record Zone(SurfaceMap first, SurfaceMap second) {
  /** A point, with parameters near its feet on both surfaces. */
  record Place(Point point, Point onFirst, Point onSecond) {}

  /** A step at a larger sine to the surfaces leads to another sheet, and not along the zone. */
  private static final double STEEPEST = 0.2;

  private static final double[] SHARES = {0.5, 0.21, 0.83};

  /** Returns the place of a point that is near both surfaces. */
  Place at(Point p) {
    return new Place(p, first.nearest(p), second.nearest(p));
  }

  /** Returns the point midway between the surfaces over another. */
  Point midway(Point p) {
    return Vectors.between(first.point(first.nearest(p)), second.point(second.nearest(p)), 0.5);
  }

  /** Returns the sine of the angle between the surfaces at a place. */
  double sine(Place place) {
    return first.normal(place.onFirst).cross(second.normal(place.onSecond)).length();
  }

  /** Returns whether the zone holds a disc that reaches from a place to a point. */
  boolean joins(Place place, Point p, double width) {
    Point step = p.minus(place.point);
    if (step.length() <= width) {
      return true;
    }
    if (Math.abs(step.dot(first.normal(place.onFirst))) > STEEPEST * step.length() + width) {
      return false;
    }
    for (double share : SHARES) {
      if (gap(place, place.point.plus(step.times(share))) > width) {
        return false;
      }
    }
    Point middle = place.point.plus(step.times(0.5));
    Point aside = Vectors.unit(first.normal(place.onFirst).cross(step)).times(step.length() / 2);
    return gap(place, middle.plus(aside)) <= width && gap(place, middle.minus(aside)) <= width;
  }

  /** Returns how far apart the surfaces are over a point, each continued by its tangent plane. */
  private double gap(Place near, Point p) {
    Point uv = first.foot(p, near.onFirst);
    Point normal = first.normal(uv);
    Point onFirst = p.minus(normal.times(p.minus(first.point(uv)).dot(normal)));
    Point st = second.foot(onFirst, near.onSecond);
    return Math.abs(onFirst.minus(second.point(st)).dot(second.normal(st)));
  }

  /** Returns the point of both surfaces that is nearest to a place, if they cross plainly there. */
  Point sharpened(Place place) {
    Point p = place.point;
    Point uv = place.onFirst;
    Point st = place.onSecond;
    for (int step = 0; step < 3; step++) {
      uv = first.foot(p, uv);
      st = second.foot(p, st);
      Point a = first.normal(uv);
      Point b = second.normal(st);
      Point along = a.cross(b);
      if (along.length() < 1e-3) {
        return place.point;
      }
      Point change =
          b.cross(along)
              .times(first.point(uv).minus(p).dot(a))
              .plus(along.cross(a).times(second.point(st).minus(p).dot(b)));
      p = p.plus(change.times(1 / along.dot(along)));
    }
    return p;
  }
}
