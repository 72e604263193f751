package dev.locus.surface.boundary;

import dev.locus.surface.pair.Couple;
import dev.locus.surface.pair.Levels;
import dev.locus.surface.pair.Meeting;
import dev.locus.surface.pair.Piece;
import dev.locus.surface.wireframe.Pin;
import dev.locus.surface.wireframe.Wireframe;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Chebyshev;
import dev.locus.tool.bezier.Sheet;
import dev.locus.tool.trace.Arc;
import dev.locus.tool.trace.Track;

/** Adds the stretches of a side of one tile that are in contact with the other tile. */
public final class SideContact {
  /** The square of the gap is small and smooth here, so this degree follows it. */
  private static final int DEGREE = 10;

  /** Any level in the room between the tolerance and contact will do. */
  private static final double LEVEL = 0.5 * (1 + Levels.CONTACT);

  private SideContact() {}

  /** Adds the contact of end 0 or 1 of parameter k, beside an arc that stays near that side. */
  public static void add(Wireframe frame, Arc beside, int k, int end, int order) {
    Couple couple = frame.couple();
    Chebyshev nodes = Chebyshev.of(DEGREE);
    double[] squares = new double[DEGREE + 1];
    double[] point = new double[Track.WIDTH];
    for (int i = 0; i <= DEGREE; i++) {
      double gap = onSide(couple, beside, nodes.node(i), k, end, point) / couple.tolerance();
      squares[i] = gap * gap;
    }
    double[] square = nodes.bernstein(nodes.series(squares, 1), 1);
    double[] crossings = Bernstein.crossings(square, LEVEL * LEVEL);
    for (int i = 0; i <= crossings.length; i++) {
      double from = i == 0 ? 0 : crossings[i - 1];
      double to = i == crossings.length ? 1 : crossings[i];
      if (from < to && Bernstein.value(square, 0.5 * (from + to)) < LEVEL * LEVEL) {
        Arc arc = (t, at) -> onSide(couple, beside, from + t * (to - from), k, end, at);
        double gap = Math.sqrt(Math.min(Bernstein.max(squares), LEVEL * LEVEL));
        frame.addExposed(
            new Pin(), new Pin(), arc, Piece.Kind.FRAME, order, gap * couple.tolerance());
      }
    }
  }

  private static double onSide(
      Couple couple, Arc beside, double t, int k, int end, double[] point) {
    beside.evaluate(t, point);
    couple.moveTo(point);
    Sheet own = couple.sheet(k / 2);
    double[] side = Couple.limits(0);
    side[2 * (k % 2)] = end;
    side[2 * (k % 2) + 1] = end;
    own.project(own.point(), side);
    couple.read(point);
    return couple.pin(point, k, end);
  }

  /** Adds the closest approach of two cells that are points if it is contact. */
  public static void addNearest(Wireframe frame, double[] near) {
    Couple couple = frame.couple();
    double[] point = new double[Track.WIDTH];
    couple.moveTo(near);
    Meeting.settle(couple.sheet(0), Couple.limits(0), couple.sheet(1), Couple.limits(0));
    if (couple.read(point) <= couple.contact()) {
      frame.addPoint(point);
    }
  }
}
