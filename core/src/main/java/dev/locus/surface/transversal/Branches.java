package dev.locus.surface.transversal;

import dev.locus.tool.index.Clusters;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Joins the overlapping strands of one pair of tiles into whole branches. */
final class Branches {
  /** Ends that coincide differ by rounding error; this share of a strand is far above it. */
  private static final double SLACK = 1e-6;

  /** A stretch of a branch that lies on one strand. */
  static final class Step {
    final Strand strand;
    final double[] from;
    final double[] to;

    Step(Strand strand, double[] from) {
      this.strand = strand;
      this.from = from;
      to = strand.end;
    }
  }

  private final List<Strand> strands;

  /** For each strand, the one that holds its end and leads farthest on, or −1. */
  private final int[] next;

  private final double[] lead;
  private final boolean[] preceded;
  private final Clusters components;

  private Branches(List<Strand> given) {
    strands = new ArrayList<>(given);
    int k = widestParameter(given);
    strands.sort(Comparator.comparingDouble(strand -> strand.box[2 * k]));
    int count = strands.size();
    next = new int[count];
    lead = new double[count];
    preceded = new boolean[count];
    components = new Clusters(count);
    Arrays.fill(next, -1);
    for (int i = 0; i < count; i++) {
      double high = strands.get(i).box[2 * k + 1];
      for (int j = i + 1; j < count && strands.get(j).box[2 * k] <= high; j++) {
        link(i, j);
        link(j, i);
      }
    }
  }

  /**
   * Returns the branches, each as steps in the direction of n₁ × n₂; a loop ends where it starts.
   */
  static List<List<Step>> join(List<Strand> strands) {
    return strands.isEmpty() ? List.of() : new Branches(strands).walkAll();
  }

  /** Returns the parameter along which the boxes overlap least. */
  private static int widestParameter(List<Strand> strands) {
    int best = 0;
    double most = 0;
    for (int k = 0; k < 4; k++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      double widths = 0;
      for (Strand strand : strands) {
        low = Math.min(low, strand.box[2 * k]);
        high = Math.max(high, strand.box[2 * k + 1]);
        widths += strand.box[2 * k + 1] - strand.box[2 * k];
      }
      best = (high - low) / widths > most ? k : best;
      most = Math.max(most, (high - low) / widths);
    }
    return best;
  }

  private void link(int i, int j) {
    Strand strand = strands.get(i);
    Strand other = strands.get(j);
    double start = other.share(strand.start);
    double end = other.share(strand.end);
    if (start >= -SLACK && start <= 1 + SLACK) {
      components.join(i, j);
      preceded[i] |= start > SLACK;
    }
    if (end >= -SLACK && end <= 1 + SLACK) {
      components.join(i, j);
      double ahead = Track.position(other.end).distance(Track.position(strand.end));
      if (end < 1 - SLACK && ahead > lead[i]) {
        lead[i] = ahead;
        next[i] = j;
      }
    }
  }

  private List<List<Step>> walkAll() {
    List<List<Step>> branches = new ArrayList<>();
    boolean[] done = new boolean[strands.size()];
    for (boolean loops : new boolean[] {false, true}) {
      for (int i = 0; i < strands.size(); i++) {
        if ((loops || !preceded[i]) && !done[components.find(i)]) {
          done[components.find(i)] = true;
          branches.add(walk(i));
        }
      }
    }
    return branches;
  }

  /** Follows the strands from one. If they come round, the lead-in to the cycle is dropped. */
  private List<Step> walk(int first) {
    List<Integer> order = new ArrayList<>();
    boolean[] seen = new boolean[strands.size()];
    int at = first;
    for (; at >= 0 && !seen[at]; at = next[at]) {
      seen[at] = true;
      order.add(at);
    }
    double[] from =
        at < 0 ? strands.get(first).start : strands.get(order.get(order.size() - 1)).end;
    List<Step> steps = new ArrayList<>();
    for (int index : order.subList(at < 0 ? 0 : order.indexOf(at), order.size())) {
      steps.add(new Step(strands.get(index), from));
      from = strands.get(index).end;
    }
    return steps;
  }
}
