package dev.locus.models.generate;

import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** Collects the arcs of a zero set that is given in a frame of any size. They meet only at ends. */
final class Sketch {
  /** As a cut, this stands for a parameter at which the curve has left the square. */
  static final double FAR = Double.POSITIVE_INFINITY;

  private static final double OUTSIDE = 1.5;
  private static final double GROWTH = 1.1;

  private final Frame frame;
  private final List<Arc> arcs = new ArrayList<>();

  Sketch(Frame frame) {
    this.frame = frame;
  }

  Sketch branch(DoubleFunction<Point> curve, double... cuts) {
    return add(false, curve, cuts);
  }

  Sketch contact(DoubleFunction<Point> curve, double... cuts) {
    return add(true, curve, cuts);
  }

  Sketch add(boolean tangential, DoubleFunction<Point> curve, double... cuts) {
    DoubleFunction<Point> placed = t -> frame.apply(curve.apply(t));
    for (int i = 1; i < cuts.length; i++) {
      Arc arc = Arc.of(placed, finite(placed, cuts[i - 1]), finite(placed, cuts[i]));
      arcs.add(new Arc(arc.points(), tangential));
    }
    return this;
  }

  Sketch dot(double x, double y) {
    arcs.add(new Arc(List.of(frame.apply(new Point(x, y, 0))), false));
    return this;
  }

  /** Adds a closed chain of straight tangential edges. */
  Sketch rim(List<Point> corners) {
    for (int i = 0; i < corners.size(); i++) {
      Point from = corners.get(i);
      Point to = corners.get((i + 1) % corners.size());
      contact(t -> Polygon.between(from, to, t), 0, 1);
    }
    return this;
  }

  Arrangement within(Polygon domain) {
    return Arrangement.of(List.of(new Figure("", List.of(), arcs, List.of())), domain);
  }

  private static double finite(DoubleFunction<Point> curve, double cut) {
    double t = Double.isFinite(cut) ? cut : Math.signum(cut);
    while (!Double.isFinite(cut) && curve.apply(t).length() < OUTSIDE) {
      t *= GROWTH;
    }
    return t;
  }
}
