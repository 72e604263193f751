package dev.locus.models.solids;

import static dev.locus.models.solids.Profile.arc;
import static dev.locus.models.solids.Profile.line;

import dev.locus.brep.CurveMap;
import dev.locus.brep.numeric.Vectors;
import dev.locus.brep.support.Motion;
import dev.locus.geometry.Frame;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import java.util.List;
import java.util.Random;

/**
 * Random features. Their sizes and places are whole numbers, as users type them, so that faces are
 * often flush, coaxial or tangent, and seams, poles and corners lie on each other.
 */
final class Catalogue {
  private static final int SHAPES = 14;

  private final Random random;

  Catalogue(Random random) {
    this.random = random;
  }

  /** Returns a feature about the z axis that starts at z = 0. */
  Feature shape() {
    double r = random.nextInt(1, 5);
    double s = random.nextInt(1, 5);
    double h = random.nextInt(2, 9);
    boolean splines = random.nextInt(5) == 0;
    return switch (random.nextInt(SHAPES)) {
      case 0, 1 -> Feature.pad(Profile.rectangle(r, s, 0), h, splines);
      case 2, 3 -> Feature.pad(Profile.circle(0, 0, r), h, splines);
      case 4 ->
          Feature.pad(
              Profile.rectangle(r, s, random.nextBoolean() ? 1 : Math.min(r, s)), h, splines);
      case 5 -> Feature.pad(Profile.polygon(-r, -s, r, -s, r - random.nextInt(4), s), h, splines);
      case 6 ->
          Feature.pad(
              Profile.blob(0, 0, random.doubles(7, 0.7 * r, 1.3 * r).toArray()), h, splines);
      case 7 ->
          Feature.revolution(new Profile(List.of(arc(0, 0, r, -1, 1), line(0, r, 0, -r))), splines);
      case 8 ->
          Feature.revolution(
              random.nextBoolean()
                  ? Profile.polygon(0, 0, r, 0, 0, h)
                  : Profile.polygon(0, 0, r, 0, s, h, 0, h),
              splines);
      case 9 -> Feature.revolution(Profile.circle(r + 1, 0, Math.min(r, s)), splines);
      case 10 -> Feature.revolution(Profile.polygon(r, 0, r + 1, 0, r + 1, h, r, h), splines);
      case 11 -> Feature.revolution(boss(r + 1, h + 1), splines);
      case 12 ->
          Feature.revolution(
              new Profile(
                  List.of(
                      line(0, 0, r, 0),
                      line(r, 0, r, h),
                      arc(0, h, r, 0, 1),
                      line(0, h + r, 0, 0))),
              splines);
      default -> Feature.revolution(vase(r, s, h), splines);
    };
  }

  /** A post on a flange, with a fillet at its foot and another at its top. */
  private static Profile boss(double r, double h) {
    return new Profile(
        List.of(
            line(0, -1, r + 1, -1),
            line(r + 1, -1, r + 1, 0),
            arc(r + 1, 1, 1, -1, -2),
            line(r, 1, r, h - 1),
            arc(r - 1, h - 1, 1, 0, 1),
            line(r - 1, h, 0, h),
            line(0, h, 0, -1)));
  }

  private Profile vase(double r, double s, double h) {
    double[][] points = {
      {r, 0}, {r + 1, h / 4}, {random.nextDouble(1, 4), h / 2}, {s, 0.75 * h}, {s, h}
    };
    CurveMap wall =
        CurveMap.of(NurbsCurve.of(3, new double[] {0, 0, 0, 0, 1, 2, 2, 2, 2}, points), 2);
    return new Profile(List.of(line(0, 0, r, 0), wall, line(s, h, 0, h), line(0, h, 0, 0)));
  }

  /** Returns a place: mostly along an axis at whole coordinates, and now and then anywhere. */
  Motion place() {
    if (random.nextInt(6) == 0) {
      return Motion.by(direction().times(2)).after(turn());
    }
    Point[] axes = {Frame.WORLD.z(), Frame.WORLD.x(), Frame.WORLD.y()};
    Point axis = axes[Math.max(0, random.nextInt(5) - 2)].times(random.nextInt(4) == 0 ? -1 : 1);
    Motion upright = Motion.to(Frame.of(Vectors.ZERO, axis, Vectors.across(axis)));
    double spin = random.nextInt(4) == 0 ? random.nextDouble(7) : random.nextInt(4) * Math.PI / 2;
    Point shift = new Point(whole(), whole(), whole()).minus(axis.times(random.nextInt(3)));
    return Motion.by(shift).after(upright).after(Motion.turn(Vectors.ZERO, Frame.WORLD.z(), spin));
  }

  /** Returns a slide along an axis of a feature, or a turn about it; some are all but nothing. */
  Motion slide() {
    Point axis = List.of(Frame.WORLD.x(), Frame.WORLD.y(), Frame.WORLD.z()).get(random.nextInt(3));
    double amount =
        switch (random.nextInt(6)) {
          case 0 -> Math.pow(10, -random.nextInt(2, 10));
          case 1, 2 -> random.nextInt(3);
          default -> random.nextDouble(0.05, 2);
        };
    return random.nextInt(3) == 0
        ? Motion.turn(Vectors.ZERO, axis, amount)
        : Motion.by(axis.times(amount));
  }

  Motion turn() {
    return Motion.turn(Vectors.ZERO, direction(), random.nextDouble(7));
  }

  Point direction() {
    return Vectors.unit(
        new Point(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
  }

  private double whole() {
    return random.nextBoolean() ? 0 : random.nextInt(-3, 4);
  }
}
