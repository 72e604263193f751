package dev.locus.occt.brep;

import dev.locus.brep.support.CurveSupport;
import java.util.IdentityHashMap;

/** Curves of one dimension, as the records of a table in BREP text. */
public final class CurveText {
  private final IdentityHashMap<CurveSupport, Integer> numbers = new IdentityHashMap<>();
  private final Text text = new Text();
  private final int dimension;

  /** Starts with no curves. */
  public CurveText(int dimension) {
    this.dimension = dimension;
  }

  /** Returns the index of a curve, from 0, and writes it if it is not there yet. */
  public int indexOf(CurveSupport curve) {
    Integer known = numbers.putIfAbsent(curve, numbers.size());
    if (known != null) {
      return known;
    }
    SupportWriter.curve(text, curve, dimension);
    return numbers.size() - 1;
  }

  /** Returns the number of curves. */
  public int size() {
    return numbers.size();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
