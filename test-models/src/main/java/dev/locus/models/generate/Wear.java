package dev.locus.models.generate;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Point;
import java.util.Locale;

/** What CAD data does to a pair of surfaces without changing how they meet. */
enum Wear {
  NONE,
  /** Control points are written with 8 decimals. */
  ROUNDED,
  /** Each surface has many more spans than it needs. */
  DIVIDED,
  /** P is a plane. */
  PLANE,
  /** The surfaces are 1,000 wide, unless they are aligned. */
  PANEL;

  private static final double DECIMALS = 1e8;
  private static final int SPANS = 7;

  String suffix() {
    return this == NONE ? "" : "-" + name().toLowerCase(Locale.ROOT);
  }

  Geometry apply(Net net) {
    return switch (this) {
      case ROUNDED -> net.mapped(Wear::round).geometry();
      case DIVIDED -> net.inBothDirections(Wear::divide).geometry();
      case NONE, PLANE, PANEL -> net.geometry();
    };
  }

  private static double[] round(double[] homogeneous) {
    Point p = Net.project(homogeneous).times(DECIMALS);
    Point whole = new Point(Math.rint(p.x()), Math.rint(p.y()), Math.rint(p.z()));
    return Net.lift(whole.times(1 / DECIMALS), homogeneous[3]);
  }

  private static Net divide(Net net) {
    Net finer = net;
    for (int i = 1; i < SPANS; i++) {
      finer = finer.refined((double) i / SPANS);
    }
    return finer;
  }
}
