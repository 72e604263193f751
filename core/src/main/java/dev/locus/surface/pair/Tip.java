package dev.locus.surface.pair;

import dev.locus.geometry.Point;
import dev.locus.tool.bezier.Patch;
import dev.locus.tool.bezier.Sheet;
import dev.locus.tool.trace.Track;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A ball about a pole that two tiles share, in which both are cones to a small share of the
 * tolerance. The gap then grows with the distance from the pole, so the zone in the ball shrinks
 * onto the pole along rays, and nothing in it needs to be searched.
 *
 * @param pole its seven numbers, in the terms of the couple
 * @param centre where that is in space
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Tip(double[] pole, Point centre, double radius) {
  /** A tip is at most this share of its tile long, and this many tolerances. */
  private static final double SHORT = 0x1p-6;

  private static final double LONGEST = 1000;

  /** Only this share of the ball is left out, so that the wires about it lie in the ball too. */
  public static final double INNER = 0.4;

  /** Returns the tip of two tiles, if they have one. */
  public static @Nullable Tip of(Couple couple) {
    for (int i = 0; i < 16; i++) {
      int[] sides = {i / 4, i % 4};
      if (isCollapsed(couple, 0, sides[0]) && isCollapsed(couple, 1, sides[1])) {
        double[] pole = {0, 0, 0, 0.5, 0.5, 0.5, 0.5};
        pole[Track.PARAMETERS + sides[0] / 2] = sides[0] % 2;
        pole[Track.PARAMETERS + 2 + sides[1] / 2] = sides[1] % 2;
        couple.moveTo(pole);
        if (couple.read(pole) <= couple.tolerance()) {
          double radius = Math.min(radius(couple, 0, sides[0]), radius(couple, 1, sides[1]));
          return new Tip(
              pole,
              Track.position(pole).plus(couple.frame()),
              Math.max(Levels.APART * couple.tolerance(), radius));
        }
      }
    }
    return null;
  }

  /** Returns whether one of two cells lies in the ball. */
  public boolean holds(CellPair pair) {
    return Stream.of(pair.a().box(), pair.b().box())
        .anyMatch(box -> box.centre().distance(centre) + box.radius() <= INNER * radius);
  }

  private static boolean isCollapsed(Couple couple, int tile, int side) {
    Sheet sheet = couple.sheet(tile);
    Point last = null;
    for (double along = 0; along <= 1; along += 0.5) {
      sheet.evaluate(side < 2 ? side : along, side < 2 ? along : side - 2);
      if (last != null && last.distance(sheet.point()) > Levels.SAME * couple.tolerance()) {
        return false;
      }
      last = sheet.point();
    }
    return true;
  }

  /** Returns how far from the pole a tile is a cone. */
  private static double radius(Couple couple, int tile, int side) {
    double radius = Double.POSITIVE_INFINITY;
    for (double width = SHORT; radius > Levels.SHALLOW * couple.tolerance(); width /= 2) {
      double[] box = Couple.limits(0);
      box[side ^ 1] = side % 2 == 0 ? width : 1 - width;
      Patch part = couple.tile(tile).patch().part(box);
      List<Point> net = part.controlPoints();
      int degree = side < 2 ? part.degreeU() : part.degreeV();
      int stride = side < 2 ? part.degreeV() + 1 : 1;
      Point pole = net.get(side % 2 * degree * stride);
      double bend = 0;
      radius = Double.POSITIVE_INFINITY;
      for (int line = 0; line < net.size() / (degree + 1); line++) {
        int first = side < 2 ? line : line * (degree + 1);
        Point ray = net.get(first + (1 - side % 2) * degree * stride).minus(pole);
        radius = Math.min(radius, ray.length());
        for (int i = 0; i <= degree; i++) {
          double share = (double) (side % 2 == 0 ? i : degree - i) / degree;
          bend = Math.max(bend, net.get(first + i * stride).distance(pole.plus(ray.times(share))));
        }
      }
      if (bend <= Levels.SAME * couple.tolerance() && radius <= LONGEST * couple.tolerance()) {
        break;
      }
    }
    return radius;
  }
}
