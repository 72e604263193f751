package dev.locus.curves.zone;

import dev.locus.geometry.Point;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.spline.Knots;

/** A point of a net with its derivatives, evaluated in place. */
final class Jet {
  double x;
  double y;
  double z;
  double xu;
  double yu;
  double zu;

  /** The derivative in v, which is zero on a curve. */
  double xv;

  double yv;
  double zv;

  /** The basis in u and its slopes, then the same in v; made when a patch first needs them. */
  private double[][] bases = {};

  void evaluate(Net net, double u, double v) {
    if (net.isCurve()) {
      evaluateCurve(net, u);
    } else {
      evaluatePatch(net, u, v);
    }
  }

  /** Sums the two points of de Casteljau's last step by Horner's rule. */
  private void evaluateCurve(Net net, double t) {
    double[] data = net.data;
    double[] binomials = Bernstein.binomials(net.degreeU - 1);
    double s = 1 - t;
    double ax = data[0];
    double ay = data[1];
    double az = data[2];
    double aw = data[3];
    double bx = data[4];
    double by = data[5];
    double bz = data[6];
    double bw = data[7];
    double power = 1;
    for (int i = 1, at = 4; i < binomials.length; i++, at += 4) {
      power *= t;
      double factor = binomials[i] * power;
      ax = ax * s + factor * data[at];
      ay = ay * s + factor * data[at + 1];
      az = az * s + factor * data[at + 2];
      aw = aw * s + factor * data[at + 3];
      bx = bx * s + factor * data[at + 4];
      by = by * s + factor * data[at + 5];
      bz = bz * s + factor * data[at + 6];
      bw = bw * s + factor * data[at + 7];
    }
    double scale = net.rational ? 1 / (s * aw + t * bw) : 1;
    double drift = net.rational ? bw - aw : 0;
    x = (s * ax + t * bx) * scale;
    y = (s * ay + t * by) * scale;
    z = (s * az + t * bz) * scale;
    scale *= net.degreeU;
    xu = (bx - ax - x * drift) * scale;
    yu = (by - ay - y * drift) * scale;
    zu = (bz - az - z * drift) * scale;
    xv = yv = zv = 0;
  }

  private void evaluatePatch(Net net, double u, double v) {
    if (bases.length == 0) {
      bases = new double[4][Knots.MAX_DEGREE + 1];
    }
    Bernstein.basis(net.degreeU, u, bases[0], bases[1]);
    Bernstein.basis(net.degreeV, v, bases[2], bases[3]);
    double scale = 1;
    double driftU = 0;
    double driftV = 0;
    if (net.rational) {
      sum(net, 3);
      scale = 1 / z;
      driftU = zu;
      driftV = zv;
    }
    for (int c = 0; c < 3; c++) {
      x = y;
      xu = yu;
      xv = yv;
      y = z;
      yu = zu;
      yv = zv;
      sum(net, c);
      z *= scale;
      zu = (zu - z * driftU) * scale;
      zv = (zv - z * driftV) * scale;
    }
  }

  /** Leaves one homogeneous coordinate and its derivatives in z, from where they are moved up. */
  private void sum(Net net, int coordinate) {
    z = zu = zv = 0;
    for (int i = 0, at = coordinate; i <= net.degreeU; i++) {
      double value = 0;
      double slope = 0;
      for (int j = 0; j <= net.degreeV; j++, at += 4) {
        value += bases[2][j] * net.data[at];
        slope += bases[3][j] * net.data[at];
      }
      z += bases[0][i] * value;
      zu += bases[1][i] * value;
      zv += bases[0][i] * slope;
    }
  }

  Point point() {
    return new Point(x, y, z);
  }

  Point tangent(boolean inU) {
    return inU ? new Point(xu, yu, zu) : new Point(xv, yv, zv);
  }

  /** Returns the scalar product of a vector with the derivative in u. */
  double alongU(double px, double py, double pz) {
    return xu * px + yu * py + zu * pz;
  }

  /** Returns the scalar product of a vector with the derivative in v. */
  double alongV(double px, double py, double pz) {
    return xv * px + yv * py + zv * pz;
  }
}
