package dev.locus.exact.space;

import dev.locus.exact.implicit.Sheet;
import dev.locus.geometry.Interval;

/** An open region of a chart, between two arcs of a slab, that both surfaces share. */
final class Sector {
  final Interval range;
  final Sheet sheet;
  final boolean sameSense;

  Sector(Interval range, Sheet sheet, boolean sameSense) {
    this.range = range;
    this.sheet = sheet;
    this.sameSense = sameSense;
  }
}
