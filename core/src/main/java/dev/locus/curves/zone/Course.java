package dev.locus.curves.zone;

import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The stretches of a zone, end to end, measured by length. A <em>cut</em> is a place where true
 * contact can stop: a knot or an end of the curve, or where the foot reaches a side of its patch.
 */
final class Course {
  /** The length of a leg is that of this many chords. */
  private static final int CHORDS = 4;

  /** The part of a stretch between two consecutive cuts. */
  record Leg(Stretch stretch, double from, double to) {}

  private final List<Leg> legs = new ArrayList<>();

  /** The length up to the start of each leg, and then the whole. */
  private final double[] lengths;

  Course(List<Stretch> stretches) {
    for (Stretch stretch : stretches) {
      double[] cuts = {
        stretch.arrival(0, false),
        stretch.arrival(1, false),
        stretch.arrival(0, true),
        stretch.arrival(1, true),
        stretch.to
      };
      Arrays.sort(cuts);
      double from = stretch.from;
      int before = legs.size();
      for (double cut : cuts) {
        if (cut > from) {
          legs.add(new Leg(stretch, from, cut));
          from = cut;
        }
      }
      if (legs.size() == before) {
        legs.add(new Leg(stretch, from, from));
      }
    }
    lengths = new double[legs.size() + 1];
    for (int i = 0; i < legs.size(); i++) {
      lengths[i + 1] = lengths[i];
      Point previous = at(i, 0).onCurve();
      for (int k = 1; k <= CHORDS; k++) {
        Point next = at(i, (double) k / CHORDS).onCurve();
        lengths[i + 1] += next.distance(previous);
        previous = next;
      }
    }
  }

  /** Returns the number of legs. Cut i is the start of leg i, and the last cut is the end. */
  int size() {
    return legs.size();
  }

  Leg leg(int index) {
    return legs.get(index);
  }

  double lengthTo(int cut) {
    return lengths[cut];
  }

  double length() {
    return lengths[legs.size()];
  }

  /** Returns whether a cut is one where the foot reaches a side and the zone overhangs it. */
  boolean isOverhang(int cut) {
    return cut > 0 && cut < legs.size() && legs.get(cut - 1).stretch == legs.get(cut).stretch;
  }

  Station atCut(int cut) {
    return cut < legs.size() ? at(cut, 0) : at(cut - 1, 1);
  }

  /** Returns the station at about a length from the start. */
  Station at(double length) {
    int found = Arrays.binarySearch(lengths, length);
    int leg = found < 0 ? -found - 2 : found;
    return leg >= legs.size() || length >= length()
        ? atCut(legs.size())
        : at(leg, found < 0 ? (length - lengths[leg]) / (lengths[leg + 1] - lengths[leg]) : 0);
  }

  private Station at(int index, double fraction) {
    Leg leg = legs.get(index);
    return leg.stretch.nearest(fraction == 1 ? leg.to : leg.from + fraction * (leg.to - leg.from));
  }
}
