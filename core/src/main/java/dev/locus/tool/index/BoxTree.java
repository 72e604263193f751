package dev.locus.tool.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable hierarchy of {@link Boxes} over numbered items. */
public final class BoxTree {
  private static final double[] NOWHERE = {
    Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN
  };

  /** No half has less than one part in this many, which bounds the depth. */
  private static final int LOPSIDED = 8;

  private final double[] box;
  private final int item;
  private final @Nullable BoxTree low;
  private final @Nullable BoxTree high;

  private BoxTree(double[] box, int item, @Nullable BoxTree low, @Nullable BoxTree high) {
    this.box = box;
    this.item = item;
    this.low = low;
    this.high = high;
  }

  private static BoxTree join(BoxTree low, BoxTree high) {
    return new BoxTree(Boxes.union(low.box, high.box), -1, low, high);
  }

  /** Builds the hierarchy of boxes in any order. */
  public static BoxTree of(List<double[]> boxes) {
    BoxTree[] leaves = new BoxTree[boxes.size()];
    Arrays.setAll(leaves, i -> new BoxTree(boxes.get(i), i, null, null));
    return boxes.isEmpty()
        ? new BoxTree(NOWHERE, -1, null, null)
        : sorted(leaves, 0, leaves.length);
  }

  private static BoxTree sorted(BoxTree[] leaves, int from, int to) {
    if (to - from == 1) {
      return leaves[from];
    }
    int middle = partition(leaves, from, to);
    return join(sorted(leaves, from, middle), sorted(leaves, middle, to));
  }

  /** Parts the leaves at the mean of their centres, along the axis on which those vary most. */
  private static int partition(BoxTree[] leaves, int from, int to) {
    int axis = 0;
    double widest = 0;
    double mean = 0;
    for (int c = 0; c < 3; c++) {
      double sum = 0;
      double squares = 0;
      double origin = leaves[from].centre(c);
      for (int i = from; i < to; i++) {
        double offset = leaves[i].centre(c) - origin;
        sum += offset;
        squares += offset * offset;
      }
      double spread = squares - sum * sum / (to - from);
      if (spread > widest) {
        axis = c;
        widest = spread;
        mean = origin + sum / (to - from);
      }
    }
    int middle = from;
    for (int i = from; i < to; i++) {
      if (leaves[i].centre(axis) < mean) {
        BoxTree below = leaves[i];
        leaves[i] = leaves[middle];
        leaves[middle++] = below;
      }
    }
    int least = Math.max(1, (to - from) / LOPSIDED);
    return Math.max(from + least, Math.min(to - least, middle));
  }

  private double centre(int axis) {
    return 0.5 * (box[axis] + box[3 + axis]);
  }

  /** Builds the hierarchy of a range of boxes whose neighbours in the array are so in space. */
  public static BoxTree inOrder(double[][] boxes, int from, int to) {
    int middle = (from + to) >>> 1;
    return to - from == 1
        ? new BoxTree(boxes[from], from, null, null)
        : join(inOrder(boxes, from, middle), inOrder(boxes, middle, to));
  }

  /** Returns the box around all items, which the caller must not change. */
  public double[] box() {
    return box;
  }

  /** Returns the item, if there is only one. */
  public int item() {
    return item;
  }

  /** Returns one of the two halves, or null if there is only one item. */
  public @Nullable BoxTree half(boolean upper) {
    return upper ? high : low;
  }

  /** Returns whether the box of any item may be within a distance of a box. */
  public boolean meets(double[] other, double distance) {
    return Boxes.near(box, other, distance)
        && (low == null
            || high == null
            || low.meets(other, distance)
            || high.meets(other, distance));
  }

  /** Returns the items whose boxes meet a box, in increasing order. */
  public List<Integer> meeting(double[] other) {
    List<Integer> items = new ArrayList<>();
    collect(other, items);
    items.sort(null);
    return items;
  }

  private void collect(double[] other, List<Integer> items) {
    if (Boxes.near(box, other, 0)) {
      if (low == null || high == null) {
        items.add(item);
      } else {
        low.collect(other, items);
        high.collect(other, items);
      }
    }
  }
}
