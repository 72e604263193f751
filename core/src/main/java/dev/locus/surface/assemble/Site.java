package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.tool.trace.Track;

/** A point of the zone at which a node may be: a spot, or a place on a chain. */
final class Site {
  /** What a site stands for. */
  enum Role {
    /** A spot at which branches may meet. */
    CRITICAL,
    /** A spot that counts only if nothing else is near. */
    FRINGE,
    /** An end of a chain. */
    END,
    /** A place where a chain passes another site. */
    PASSING,
    /** A place on a rim that is beside another site. It cuts the rim only at the very end. */
    MOORING,
    /** A place where a chain crosses another in space only. */
    CROSSING
  }

  final Role role;
  final double[] point;
  final Point position;

  /** How far from the point other sites are looked for. */
  final double reach;

  /** The index of its chain, or −1. */
  final int chain;

  final double place;

  Site(Role role, double[] point, double reach, int chain, double place) {
    this.role = role;
    this.point = point;
    this.position = Track.position(point);
    this.reach = reach;
    this.chain = chain;
    this.place = place;
  }
}
