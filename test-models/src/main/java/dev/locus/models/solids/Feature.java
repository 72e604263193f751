package dev.locus.models.solids;

import dev.locus.brep.Copies;
import dev.locus.brep.Model;
import dev.locus.brep.numeric.Vectors;
import dev.locus.brep.support.Motion;
import dev.locus.geometry.Point;
import dev.locus.solid.Body;
import java.util.function.ToDoubleFunction;

/**
 * A solid that knows its points.
 *
 * @param depth positive inside and negative outside, and no more than the distance to the boundary
 */
public record Feature(Body body, ToDoubleFunction<Point> depth) {

  /** Returns a profile in z = 0, moved up by a height; with splines for all its sides if asked. */
  public static Feature pad(Profile profile, double height, boolean splines) {
    return new Feature(
        new Body(Model.of(new Sweeper(profile, splines).pad(height))),
        p -> Math.min(depth(profile, Vectors.of(p.x(), p.y())), Math.min(p.z(), height - p.z())));
  }

  /**
   * Returns a profile, with x as the distance from the z axis and y along it, turned about that.
   */
  public static Feature revolution(Profile profile, boolean splines) {
    return new Feature(
        new Body(Model.of(new Sweeper(profile, splines).revolution())),
        p -> depth(profile, Vectors.of(Math.hypot(p.x(), p.y()), p.z())));
  }

  private static double depth(Profile profile, Point p) {
    return profile.contains(p) ? profile.distance(p) : -profile.distance(p);
  }

  /** Returns a copy that is moved by a vector. */
  public Feature translated(double x, double y, double z) {
    return moved(Motion.by(new Point(x, y, z)));
  }

  Feature moved(Motion motion) {
    Motion back = motion.inverse();
    return new Feature(
        new Body(Copies.of(body.model(), motion)), p -> depth.applyAsDouble(back.point(p)));
  }
}
