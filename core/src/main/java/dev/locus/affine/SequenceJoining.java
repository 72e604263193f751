package dev.locus.affine;

import dev.locus.tool.index.Clusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Orders the cells of the first surface's strips (section 5). A front grows from one end of each
 * strip; every few steps, each connected part of it closes a group, which so spans the strip.
 * Groups that touch follow each other, and one with three neighbours or more is a junction.
 */
final class SequenceJoining {
  /** The steps of the front that make one group. */
  static final int DEPTH = 4;

  /** A slice of a strip. */
  static final class Group implements Comparable<Group> {
    final int number;
    final TreeSet<Group> neighbours = new TreeSet<>();

    /** The pair of cells in which the surfaces are nearest. */
    int pair = -1;

    private int cells;

    Group(int number) {
      this.number = number;
    }

    /** Returns about how many cells wide the strip is here. */
    int width() {
      return cells / DEPTH + 1;
    }

    @Override
    public int compareTo(Group other) {
      return Integer.compare(number, other.number);
    }
  }

  private final Strips strips;

  /** The cells in use, each as the number of its best pair. */
  private final List<Integer> best = new ArrayList<>();

  private final Map<Long, Integer> cellAt = new HashMap<>();
  private final List<Group> groups = new ArrayList<>();

  SequenceJoining(Strips strips) {
    this.strips = strips;
    for (int pair = 0; pair < strips.size(); pair++) {
      Integer cell = cellAt.putIfAbsent(key(pair, 0, 0), best.size());
      if (cell == null) {
        best.add(pair);
      } else if (strips.gap(pair) < strips.gap(best.get(cell))) {
        best.set(cell, pair);
      }
    }
    int[][] around = new int[best.size()][];
    Arrays.setAll(around, this::around);
    group(around, bands(around));
    prune();
  }

  private long key(int pair, int du, int dv) {
    // The odd factor spreads diagonal strips over the hash table.
    return (strips.index(pair, 0) + du) * 0x1_0000_9E37L + strips.index(pair, 1) + dv;
  }

  private int[] around(int cell) {
    int[] cells = new int[9];
    int count = 0;
    for (int k = 0; k < 9; k++) {
      Integer other = cellAt.get(key(best.get(cell), k / 3 - 1, k % 3 - 1));
      if (other != null && other != cell) {
        cells[count++] = other;
      }
    }
    return Arrays.copyOf(cells, count);
  }

  /** Returns the number of steps from the end of its strip to each cell, over the depth. */
  private static int[] bands(int[][] around) {
    int[] scouted = new int[around.length];
    int[] steps = new int[around.length];
    int[] queue = new int[around.length];
    for (int seed = 0; seed < around.length; seed++) {
      if (scouted[seed] == 0) {
        grow(grow(seed, around, scouted, queue), around, steps, queue);
      }
    }
    return Arrays.stream(steps).map(step -> (step - 1) / DEPTH).toArray();
  }

  /** Numbers the steps from a seed, starting at 1, and returns the cell that is reached last. */
  private static int grow(int seed, int[][] around, int[] steps, int[] queue) {
    int count = 0;
    queue[count++] = seed;
    steps[seed] = 1;
    for (int i = 0; i < count; i++) {
      for (int next : around[queue[i]]) {
        if (steps[next] == 0) {
          steps[next] = steps[queue[i]] + 1;
          queue[count++] = next;
        }
      }
    }
    return queue[count - 1];
  }

  private void group(int[][] around, int[] bands) {
    Clusters clusters = new Clusters(around.length);
    for (int cell = 0; cell < around.length; cell++) {
      for (int next : around[cell]) {
        if (bands[next] == bands[cell]) {
          clusters.join(cell, next);
        }
      }
    }
    Group[] groupOf = new Group[around.length];
    for (int cell = 0; cell < around.length; cell++) {
      if (clusters.find(cell) == cell) {
        groupOf[cell] = new Group(groups.size());
        groups.add(groupOf[cell]);
      }
      Group group = groupOf[clusters.find(cell)];
      groupOf[cell] = group;
      group.cells++;
      if (group.pair < 0 || strips.gap(best.get(cell)) < strips.gap(group.pair)) {
        group.pair = best.get(cell);
      }
    }
    for (int cell = 0; cell < around.length; cell++) {
      for (int next : around[cell]) {
        if (groupOf[next].number != groupOf[cell].number) {
          groupOf[cell].neighbours.add(groupOf[next]);
        }
      }
    }
  }

  /** A ragged side or end splits the front. Removes the spurs no longer than the strip is wide. */
  private void prune() {
    List<List<Group>> chains = chains();
    chains.sort(Comparator.comparingInt(List::size));
    for (List<Group> chain : chains) {
      Group first = chain.get(0);
      Group last = chain.get(chain.size() - 1);
      Group root = first.neighbours.size() > last.neighbours.size() ? first : last;
      boolean spur = Math.min(first.neighbours.size(), last.neighbours.size()) == 1;
      if (spur && root.neighbours.size() > 2 && (chain.size() - 2) * DEPTH <= root.width()) {
        for (Group group : chain) {
          if (group.number != root.number) {
            root.neighbours.remove(group);
            group.cells = 0;
          }
        }
      }
    }
    groups.removeIf(group -> group.cells == 0);
  }

  List<Group> groups() {
    return groups;
  }

  /** Returns the sequences from junction or end to junction or end; a loop repeats its start. */
  List<List<Group>> chains() {
    List<List<Group>> chains = new ArrayList<>();
    Set<Group> passed = new TreeSet<>();
    for (boolean loops : new boolean[] {false, true}) {
      for (Group start : groups) {
        if ((start.neighbours.size() == 2) == loops && passed.add(start)) {
          if (start.neighbours.isEmpty()) {
            chains.add(List.of(start));
          }
          for (Group next : start.neighbours) {
            if (!passed.contains(next)) {
              chains.add(follow(start, next, passed));
            }
          }
        }
      }
    }
    return chains;
  }

  private static List<Group> follow(Group start, Group second, Set<Group> passed) {
    List<Group> chain = new ArrayList<>(List.of(start, second));
    for (Group at = second; at.neighbours.size() == 2 && passed.add(at); ) {
      boolean back = at.neighbours.first().number == chain.get(chain.size() - 2).number;
      at = back ? at.neighbours.last() : at.neighbours.first();
      chain.add(at);
    }
    return chain;
  }
}
