package dev.locus.exact.space;

import dev.locus.exact.algebra.AlgebraicPoint;
import dev.locus.exact.algebra.Ball;
import dev.locus.exact.implicit.Sheet;
import dev.locus.exact.patch.Box;
import org.jspecify.annotations.Nullable;

/** A point of a chart's arrangement. Sites that are one point of space are merged into a class. */
final class Site {
  /** Binary places of the parameters; enough to follow an arc into a point of high order. */
  static final int PLACES = 256;

  final Chart chart;
  final AlgebraicPoint point;
  final Ball s;
  final Ball t;

  /** A sheet that holds the site, if no link that ends here says so already. */
  @Nullable Sheet sheet;

  Site(Chart chart, AlgebraicPoint point) {
    this.chart = chart;
    this.point = point;
    s = point.parent().last(PLACES).middle();
    t = point.last(PLACES).middle();
  }

  /** Returns a tiny box around the site's image. */
  Box box() {
    return Box.of(chart.patch.enclose(point));
  }

  /** Returns one of the two parameters. */
  Ball parameter(int direction) {
    return direction == 0 ? s : t;
  }
}
