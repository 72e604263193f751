package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Piece;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the parts of one piece that lie in the zone that another already stands for. */
final class Shade {
  /** Two traces of one regular branch differ by far less than this share of the tolerance. */
  static final double SAME = 0.1;

  /** Where the zone is wide, a regular branch is placed only to this share of its radius. */
  private static final double SAME_IN_ZONE = 0.03;

  /** A side that meets another at a greater sine turns a corner, and is not the same arc. */
  private static final double ALONGSIDE = 0.1;

  /** A range is tried this share inside its ends, where two feet are not in doubt. */
  private static final double INSET = 0.02;

  /** Bounds the search for the edge of a zone that has no width. */
  private static final int MAX_HALVINGS = 40;

  /** The edge of a zone is found to this share of its radius. */
  private static final double EDGE = 0.05;

  /** A point may lie this share of the slack beyond the end of the piece that covers it. */
  private static final double PAST_END = 0.1;

  /** And this share of its distance more, since the two pieces are not quite parallel. */
  private static final double SLANT = 0.01;

  private final Zone zone;
  private final boolean isSide;
  private final Track track;
  private final Track cover;
  private final double radius;

  /**
   * A valley that crosses the other piece is in contact with it from afar, yet is its own branch.
   */
  private final double radiusAcross;

  private final double slack;

  /** Whether the piece may run into the other's zone at an angle, rather than along it. */
  private final boolean enters;

  private Shade(Zone zone, Piece piece, Piece over) {
    this.zone = zone;
    track = piece.track();
    cover = over.track();
    slack = SAME * zone.tolerance;
    radius =
        over.form().kind() == Piece.Kind.REGULAR
            ? Math.min(sameWithin(piece, zone), sameWithin(over, zone))
            : over.form().radius();
    radiusAcross =
        piece.form().isTangential() ? Math.min(radius, 2 * piece.form().radius()) : radius;
    isSide = piece.isOnSide();
    enters = over.form().isTangential() && over.form().kind() != Piece.Kind.RIM && !isSide;
  }

  /** Returns the distance within which another trace of the same branch lies. */
  static double sameWithin(Piece piece, Zone zone) {
    return SAME * zone.tolerance
        + (piece.form().isTangential() ? 0 : SAME_IN_ZONE * piece.form().radius());
  }

  /** Returns the ranges of the piece's parameter that the other piece covers. */
  static List<double[]> cast(Zone zone, Piece piece, Piece over) {
    Shade shade = new Shade(zone, piece, over);
    return shade.continues() ? List.of() : shade.ranges();
  }

  /** The common case, and a cheap one: the two pieces meet end to end and lead apart. */
  private boolean continues() {
    for (int ends = 0; ends < 4; ends++) {
      int own = ends >> 1;
      int other = ends & 1;
      Point joint = track.end(own);
      if (joint.distance(cover.end(other)) <= 0.5 * slack
          && track.end(1 - own).minus(joint).dot(cover.end(1 - other).minus(joint)) < 0) {
        return true;
      }
    }
    return false;
  }

  private List<double[]> ranges() {
    double[] cuts = {0, 1, track.foot(cover.end(0)), track.foot(cover.end(1)), 0};
    if (enters) {
      cuts[4] = 0.5 * (cuts[2] + cuts[3]);
      for (int round = 0; round < 4; round++) {
        cuts[4] = track.foot(cover.position(cover.foot(track.position(cuts[4]))));
      }
    }
    Arrays.sort(cuts);
    List<double[]> ranges = new ArrayList<>();
    for (int i = 0; i + 1 < cuts.length; i++) {
      double from = cuts[i];
      double to = cuts[i + 1];
      if (from == to) {
        continue;
      }
      double inset = INSET * (to - from);
      boolean middle = covers(0.5 * (from + to));
      if (!middle && !enters) {
        continue;
      }
      boolean start = covers(from + inset);
      boolean end = covers(to - inset);
      if (start && middle && end) {
        ranges.add(new double[] {from, to});
      } else if (enters) {
        if (start || covers(from)) {
          ranges.add(new double[] {from, edge(start ? from + inset : from, to)});
        }
        if (end || covers(to)) {
          ranges.add(new double[] {edge(end ? to - inset : to, from), to});
        }
      }
    }
    return ranges;
  }

  /** Returns where the piece leaves the zone, to a small share of its radius. */
  private double edge(double covered, double free) {
    double in = covered;
    double out = free;
    double length = track.length();
    for (int step = 0; step < MAX_HALVINGS && Math.abs(out - in) * length > EDGE * radius; step++) {
      double middle = 0.5 * (in + out);
      if (covers(middle)) {
        in = middle;
      } else {
        out = middle;
      }
    }
    return in;
  }

  private boolean covers(double t) {
    Point point = track.position(t);
    double foot = cover.foot(point);
    Point offset = point.minus(cover.position(foot));
    double distance = offset.length();
    if (distance > radius) {
      return false;
    }
    Point tangent = cover.velocity(foot);
    if ((foot == 0 || foot == 1)
        && Math.abs(offset.dot(tangent))
            > (PAST_END * slack + SLANT * distance) * tangent.length()) {
      return false;
    }
    Point own = track.velocity(t);
    if ((isSide || distance > radiusAcross)
        && own.cross(tangent).length() > ALONGSIDE * own.length() * tangent.length()) {
      return false;
    }
    return distance <= zone.contact || zone.connectsPlainly(track.at(t), cover.at(foot));
  }
}
