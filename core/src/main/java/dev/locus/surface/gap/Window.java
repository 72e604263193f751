package dev.locus.surface.gap;

import dev.locus.tool.bezier.Bivariate;

/** A rectangle of a model's unit square. */
record Window(double x0, double x1, double y0, double y1) {

  /** Returns the unit square without a margin. */
  static Window inset(double margin) {
    return new Window(margin, 1 - margin, margin, 1 - margin);
  }

  double width() {
    return x1 - x0;
  }

  double height() {
    return y1 - y0;
  }

  double x(double share) {
    return share == 1 ? x1 : x0 + share * width();
  }

  double y(double share) {
    return share == 1 ? y1 : y0 + share * height();
  }

  /** Returns the window with x and y exchanged if the fibres run along axis 0. */
  Window turned(int fibreAxis) {
    return fibreAxis == 1 ? this : new Window(y0, y1, x0, x1);
  }

  /** Returns the window enlarged by shares of its sides, as far as the model reaches. */
  Window enlarged(double shareX, double shareY) {
    return new Window(
        Math.max(0, x(-shareX)),
        Math.min(1, x(1 + shareX)),
        Math.max(0, y(-shareY)),
        Math.min(1, y(1 + shareY)));
  }

  Bivariate of(Bivariate polynomial) {
    return polynomial.part(x0, x1, y0, y1);
  }
}
