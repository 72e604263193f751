package dev.locus.exact.clip;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.graph.Course;
import dev.locus.exact.graph.Place;
import dev.locus.exact.graph.Spot;
import dev.locus.exact.graph.Strand;
import dev.locus.exact.outline.Containment;
import dev.locus.exact.outline.Outline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The hits on one strand, and the parts between them that lie within both faces. */
final class Cuts {
  /** No simple fraction, since real trimming curves favour those. */
  private static final Ball OFF_MIDDLE = Ball.of(0x1.dp-2);

  private static final int BISECTIONS = 52;

  final Strand strand;
  private final Course course;
  private final boolean rising;

  /** The driver at each hit. */
  private final List<Ball> hits = new ArrayList<>();

  /** The driver at both ends, widened by a hit that cannot be told from the node there. */
  private final Ball[] ends = new Ball[2];

  Cuts(Strand strand) {
    this.strand = strand;
    course = strand.course();
    Arrays.setAll(ends, k -> course.end(k == 1));
    rising = ends[0].middle().isBelow(ends[1].middle());
  }

  /** Notes the driver at a hit. Returns the node at which that may be, or null if it is inside. */
  @Nullable Integer add(Ball value) {
    for (int k = 0; k < 2; k++) {
      if (value.meets(course.end(k == 1))) {
        ends[k] = ends[k].hull(value);
        return k == 0 ? strand.from() : strand.to();
      }
    }
    hits.add(value);
    return null;
  }

  /** Returns the number of nodes that {@link #kept} may make. */
  int size() {
    return hits.size();
  }

  /**
   * Returns the parts that are left.
   *
   * @param outlines the loops to keep within, by input
   * @param firstNode the first of the numbers that new nodes may take
   */
  List<Strand> kept(Map<Integer, Outline> outlines, int firstNode) {
    hits.sort(Comparator.comparingDouble(hit -> (rising ? 1 : -1) * hit.toDouble()));
    List<Ball> stops = new ArrayList<>(hits);
    stops.add(0, ends[0]);
    stops.add(ends[1]);
    List<Strand> kept = new ArrayList<>();
    for (int k = 0; k <= hits.size(); k++) {
      Ball low = stops.get(rising ? k : k + 1).end();
      Ball high = stops.get(rising ? k + 1 : k).start();
      if (!low.isBelow(high)) {
        throw new Undecided("two trimming curves may cross a branch at one point");
      }
      if (isInside(outlines, low.plus(high.minus(low).times(OFF_MIDDLE)))) {
        kept.add(hits.isEmpty() ? strand : part(k, firstNode));
      }
    }
    return kept;
  }

  private boolean isInside(Map<Integer, Outline> outlines, Ball sample) {
    return Containment.isInsideAll(
        outlines.entrySet().stream()
            .map(outline -> outline.getValue().place(course.around(sample, outline.getKey())))
            .toList(),
        "a branch runs too near a trimming curve for floating point");
  }

  private Strand part(int k, int firstNode) {
    boolean first = k == 0;
    boolean last = k == hits.size();
    return new Strand(
        first ? strand.from() : firstNode + k - 1,
        last ? strand.to() : firstNode + k,
        strand.trail().between(first ? 0 : share(hits.get(k - 1)), last ? 1 : share(hits.get(k))),
        course,
        strand.contact(),
        strand.overlap());
  }

  /** Returns about how far along the trail the driver has a value. */
  private double share(Ball value) {
    int driver = course.driver();
    double wanted = value.toDouble();
    double low = 0;
    double high = 1;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      Spot spot = strand.trail().at(middle);
      Place place = driver < 2 ? spot.domain() : spot.other();
      boolean before = ((driver % 2 == 0 ? place.u() : place.v()) < wanted) == rising;
      low = before ? middle : low;
      high = before ? high : middle;
    }
    return low;
  }
}
