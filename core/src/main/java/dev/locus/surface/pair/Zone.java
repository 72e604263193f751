package dev.locus.surface.pair;

import dev.locus.geometry.Point;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.cull.Axis;
import dev.locus.tool.cull.Probe;
import dev.locus.tool.trace.Metric;
import dev.locus.tool.trace.Track;

/**
 * Questions about the zone of contact, put to the whole surfaces. Points are seven numbers as in a
 * piece; parameter k, from 0 to 3, is axis k % 2 of surface k / 2. Each thread needs its own.
 */
public final class Zone implements Metric {
  /** A straight line between two points of the zone may bulge out of it by this factor. */
  private static final double BULGE = 1.1;

  /** Parameters that differ by more than this share of their domain are not nearby. */
  private static final double NEARBY = 0.03;

  /**
   * Where a line is tested between two knots, the likeliest place to fail first. These are
   * Chebyshev nodes: a gap of degree 8 that is in contact there and at the ends stays under 5 ε.
   */
  private static final double[] SHARES = {0.5, 0.3087, 0.6913, 0.1464, 0.8536, 0.0381, 0.9619};

  /** Where a side is tested for being a seam or a pole; no symmetry maps these onto each other. */
  private static final double[] ACROSS = {0.37, 0.71, 0.05};

  /** A path on the surfaces strays from its chord by at most this share of its length. */
  private static final double SAGGING = 0.1;

  /** Farther from an end than this share of the domain, only a pole is as near in space. */
  private static final double NEAR_LIMIT = 1e-2;

  /** Parameters that differ by this share of their domain are the same. */
  private static final double ROUNDING = 1e-9;

  /** At a pole, a smaller share of a turn is no change of direction. */
  private static final double TURN = 1e-6;

  private final Boolean[] seams = new Boolean[4];

  private final double tolerance;
  private final double contact;
  private final Probe[] probes;

  private final Breaks[] breaks;

  /** Creates the cursors. */
  public Zone(Atlas a, Atlas b, double tolerance) {
    breaks = new Breaks[] {new Breaks(a, tolerance), new Breaks(b, tolerance)};
    this.tolerance = tolerance;
    contact = Levels.CONTACT * tolerance;
    probes = new Probe[] {new Probe(a), new Probe(b)};
  }

  /** Returns the tolerance. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the largest gap that is read as contact. */
  public double contact() {
    return contact;
  }

  /** Returns the breaks of a surface. */
  public Breaks breaks(int side) {
    return breaks[side];
  }

  /** Returns the cursor on a surface. */
  public Probe probe(int side) {
    return probes[side];
  }

  /** Returns end 0 or 1 of the domain of parameter k. */
  public double limit(int k, int end) {
    return probes[k / 2].limit(k % 2, end);
  }

  /** Returns the width of the domain of parameter k. */
  public double width(int k) {
    return limit(k, 1) - limit(k, 0);
  }

  /** Returns the end of the domain that is nearer to a point's parameter k. */
  public int nearerEnd(double[] point, int k) {
    return point[Track.PARAMETERS + k] - limit(k, 0) < 0.5 * width(k) ? 0 : 1;
  }

  /** Moves both cursors to the parameters of a point. */
  public void moveTo(double[] point) {
    probes[0].evaluate(point[3], point[4]);
    probes[1].evaluate(point[5], point[6]);
  }

  /** Returns the point midway between the cursors. */
  public double[] read() {
    double[] point = new double[Track.WIDTH];
    Meeting.read(probes[0], probes[1], point);
    return point;
  }

  /** Returns the distance between the cursors. */
  public double gap() {
    return probes[0].distance(probes[1].x, probes[1].y, probes[1].z);
  }

  /** Moves the cursors to a point, and returns the distance between them. */
  public double gap(double[] point) {
    moveTo(point);
    return gap();
  }

  /** Returns whether a point's parameters are within both domains, up to rounding. */
  public boolean isInDomain(double[] point) {
    for (int k = 0; k < 4; k++) {
      double fromMiddle = point[Track.PARAMETERS + k] - 0.5 * (limit(k, 0) + limit(k, 1));
      if (Math.abs(fromMiddle) > (0.5 + ROUNDING) * width(k)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a track stays within both domains, up to rounding. */
  public boolean isInDomain(Track track) {
    for (int k = 0; k < 4; k++) {
      double more = ROUNDING * width(k);
      if (!Bernstein.staysWithin(
          track.channel(Track.PARAMETERS + k), limit(k, 0) - more, limit(k, 1) + more)) {
        return false;
      }
    }
    return true;
  }

  /** Returns how far a point is from the two surfaces at its own parameters. */
  public double offset(double[] point) {
    moveTo(point);
    Point position = Track.position(point);
    return Math.max(probes[0].point().distance(position), probes[1].point().distance(position));
  }

  /** Returns how far the second surface is above the first at a point, along the first's normal. */
  public double height(double[] point) {
    moveTo(point);
    return probes[1].point().minus(probes[0].point()).dot(probes[0].normal());
  }

  /** Returns the sine of the angle between the normals at a point. */
  public double sine(double[] point) {
    moveTo(point);
    return probes[0].normal().cross(probes[1].normal()).length();
  }

  @Override
  public void speeds(double[] point, double[] speeds) {
    moveTo(point);
    for (int k = 0; k < 4; k++) {
      speeds[Track.PARAMETERS + k] = probes[k / 2].speed(k % 2);
    }
  }

  /** Moves both cursors from a seed to the feet of a target, and returns the larger distance. */
  public double approach(double[] seed, Point target) {
    moveTo(seed);
    return Math.max(probes[0].project(target), probes[1].project(target));
  }

  /** Returns whether the surfaces seem to be in contact all along the line between two points. */
  public boolean connects(double[] first, double[] second) {
    Point from = Track.position(first);
    Point line = Track.position(second).minus(from);
    double length = line.length();
    int parts = length > contact ? spansBetween(first, second) : 0;
    for (int i = 0; i < parts * SHARES.length; i++) {
      Point target = from.plus(line.times((i % parts + SHARES[i / parts]) / parts));
      Point onA = foot(0, first, second, target);
      if (onA.distance(target) > contact + SAGGING * length
          || foot(1, first, second, onA).distance(onA) > BULGE * contact) {
        return false;
      }
    }
    return true;
  }

  /** Returns how many polynomials a line may need: at least one, and one for each knot line. */
  private int spansBetween(double[] first, double[] second) {
    int spans = 0;
    for (int k = 0; k < 4; k++) {
      Axis axis = probes[k / 2].atlas().axis(k % 2);
      int c = Track.PARAMETERS + k;
      int apart = Math.abs(axis.locate(first[c]) - axis.locate(second[c]));
      spans = Math.max(spans, 2 * apart > axis.count() && isSeam(k) ? axis.count() - apart : apart);
    }
    return Math.max(1, spans);
  }

  /** Two seeds may lie on two sides of a seam or a pole, so the better foot counts. */
  private Point foot(int side, double[] first, double[] second, Point target) {
    Probe probe = probes[side];
    int at = Track.PARAMETERS + 2 * side;
    probe.evaluate(first[at], first[at + 1]);
    double distance = probe.project(target);
    double u = probe.u;
    double v = probe.v;
    if (distance > contact) {
      probe.evaluate(second[at], second[at + 1]);
      if (probe.project(target) < distance) {
        return probe.point();
      }
      probe.evaluate(u, v);
    }
    return probe.point();
  }

  /** Returns whether a point's parameter k is at an end of its domain, as far as space can tell. */
  public boolean isAtLimit(double[] point, int k) {
    int end = nearerEnd(point, k);
    double off = Math.abs(point[Track.PARAMETERS + k] - limit(k, end));
    return off == 0
        || (off < NEAR_LIMIT * width(k) && distanceWith(point, k, limit(k, end)) <= contact);
  }

  /** Returns whether the surface closes on itself along parameter k. */
  public boolean isSeam(int k) {
    if (seams[k] == null) {
      double[] start = new double[Track.WIDTH];
      start[Track.PARAMETERS + k] = limit(k, 0);
      boolean closed = true;
      for (double share : ACROSS) {
        start[Track.PARAMETERS + (k ^ 1)] = limit(k ^ 1, 0) + share * width(k ^ 1);
        closed &= distanceWith(start, k, limit(k, 1)) <= contact;
      }
      seams[k] = closed;
    }
    return seams[k];
  }

  /** Returns whether parameter k moves a point nowhere, as the angle at a pole does. */
  public boolean isCollapsed(double[] point, int k) {
    for (double share : ACROSS) {
      if (distanceWith(point, k, limit(k, 0) + share * width(k)) > 2 * contact) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a point lies on the edge of a surface: at a limit that is no seam. */
  public boolean isOnBoundary(double[] point) {
    for (int k = 0; k < 4; k++) {
      if (isAtLimit(point, k) && !isSeam(k)) {
        return true;
      }
    }
    return false;
  }

  /** Returns how far a surface's point moves if parameter k takes another value. */
  public double distanceWith(double[] point, int k, double value) {
    Probe probe = probes[k / 2];
    double u = point[Track.PARAMETERS + (k & 2)];
    double v = point[Track.PARAMETERS + (k & 2) + 1];
    probe.evaluate(u, v);
    Point before = probe.point();
    probe.evaluate(k % 2 == 0 ? value : u, k % 2 == 0 ? v : value);
    return probe.point().distance(before);
  }

  /** Returns whether two nearby points have nearby parameters: no seam, pole or fold between. */
  public boolean sharesChart(double[] first, double[] second) {
    double[] middle = new double[Track.WIDTH];
    boolean same = true;
    for (int c = 0; c < Track.WIDTH; c++) {
      middle[c] = 0.5 * (first[c] + second[c]);
      same &= c < 3 || Math.abs(first[c] - second[c]) <= ROUNDING * width(c - 3);
    }
    if (same) {
      return true;
    }
    double slack = contact + Track.position(first).distance(Track.position(second));
    moveTo(middle);
    if (probes[0].point().distance(Track.position(middle)) > slack
        || probes[1].point().distance(Track.position(middle)) > slack) {
      return false;
    }
    for (int k = 0; k < 4; k++) {
      double change = Math.abs(first[3 + k] - second[3 + k]) / width(k);
      if (change > NEARBY || (change > TURN && isCollapsed(middle, k))) {
        return false;
      }
    }
    return true;
  }
}
