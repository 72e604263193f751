package dev.locus.surface.bricks;

import dev.locus.tool.bezier.Bernstein;
import java.util.Arrays;

/** Places at which the unit interval is cut. Both its ends are among them. */
final class Cuts {
  private double[] places = {0, 1, 0, 0, 0, 0, 0, 0};
  private int count = 2;

  /** Adds a place, if it lies inside. */
  void add(double place) {
    if (place > 0 && place < 1) {
      places = count < places.length ? places : Arrays.copyOf(places, 2 * count);
      places[count++] = place;
    }
  }

  /** Adds the places at which a polynomial passes a level. */
  void addCrossings(double[] polynomial, double level) {
    if (Bernstein.min(polynomial) < level && Bernstein.max(polynomial) >= level) {
      for (double place : Bernstein.crossings(polynomial, level)) {
        add(place);
      }
    }
  }

  /** Adds the places at which the size of a polynomial passes a level. */
  void addOutline(double[] polynomial, double level) {
    addCrossings(polynomial, level);
    addCrossings(polynomial, -level);
  }

  /** Returns the places in order, each once. */
  double[] sorted() {
    Arrays.sort(places, 0, count);
    int kept = 1;
    for (int i = 1; i < count; i++) {
      if (places[i] > places[kept - 1]) {
        places[kept++] = places[i];
      }
    }
    count = kept;
    return Arrays.copyOf(places, kept);
  }
}
