package dev.locus.surface.bricks;

import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Bivariate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a plot into bricks. The outline of the zone never turns back in a plot, so what a fibre
 * meets changes only where the outline meets an end of the fibres or the fence, and where the fence
 * ends or turns. The plot is cut there, and where an edge begins or ends.
 */
final class Sweep {
  /** Two curves that end on one fibre differ by far less than this share of a plot. */
  private static final double HAIR = 1e-7;

  /** The range of x over which an edge runs in the brick of a key. */
  record Passage(double from, double to, int key, int component) {}

  /** A stretch of the fence in the plot's shares, and its parameters at which bricks change. */
  static final class Post {
    final Course course;
    final Fence.Rail rail;
    final double[] places;

    Post(Course course, Fence.Rail rail, double[] places) {
      this.course = course;
      this.rail = rail;
      this.places = places;
    }
  }

  final Chart chart;
  final Plot plot;
  final Bivariate gap;
  final List<Post> posts = new ArrayList<>();
  final List<Passage> passages = new ArrayList<>();

  /** The bricks between each two cuts. The first and the last lie on a side, and have no width. */
  final List<List<Brick>> slabs = new ArrayList<>();

  final Fence fence;
  private final boolean inside;
  private double[] cuts = {};

  Sweep(Chart chart, Plot plot, Fence fence) {
    this.chart = chart;
    this.plot = plot;
    this.fence = fence;
    gap = plot.of(chart.height(plot.fibreAxis()));
    for (Fence.Rail rail : fence.rails) {
      for (Course course : rail.course().within(plot, 0)) {
        Cuts places = new Cuts();
        if (gap.clearance() <= plot.level()) {
          places.addOutline(course.along(gap::value), plot.level());
        }
        posts.add(new Post(course, rail, places.sorted()));
      }
    }
    inside = !posts.isEmpty() || fence.holds(plot.point(0.5, 0.5));
  }

  /** Lays the bricks, once the passages are known. */
  void lay() {
    Cuts places = new Cuts();
    Bivariate rows = gap.transposed();
    places.addOutline(rows.fibre(0), plot.level());
    places.addOutline(rows.fibre(1), plot.level());
    for (Post post : posts) {
      for (double[] ts : List.of(post.places, post.course.turns())) {
        for (double t : ts) {
          places.add(post.course.at(0, t));
        }
      }
    }
    for (Passage passage : passages) {
      places.add(passage.from);
      places.add(passage.to);
    }
    cuts = places.sorted();
    for (int i = 0; i <= cuts.length; i++) {
      slabs.add(cut(cuts[Math.max(0, i - 1)], cuts[Math.min(i, cuts.length - 1)]));
    }
  }

  /** Returns the bricks between two fibres, in order, as the middle fibre shows them. */
  List<Brick> cut(double x0, double x1) {
    double x = 0.5 * (x0 + x1);
    if (!inside) {
      return List.of();
    }
    double[] fibre = gap.fibre(x);
    Cuts places = new Cuts();
    places.addOutline(fibre, plot.level());
    double[] ys = places.sorted();
    List<double[]> ranges = ranges(x, ys);
    List<Brick> bricks = new ArrayList<>();
    for (int i = 0; i + 1 < ys.length; i++) {
      int key = key(fibre, 0.5 * (ys[i] + ys[i + 1]), false);
      for (double[] range : ranges) {
        double low = Math.max(range[0], ys[i]);
        double high = Math.min(range[1], ys[i + 1]);
        if (low < high) {
          bricks.add(new Brick(this, x0, x1, low, high, key));
        }
      }
    }
    return bricks;
  }

  /** Returns the parts of a fibre that are inside the fence, given where it meets the outline. */
  private List<double[]> ranges(double x, double[] outline) {
    if (posts.isEmpty()) {
      return List.of(new double[] {0, 1});
    }
    Cuts places = new Cuts();
    for (double y : outline) {
      places.add(y);
    }
    for (Post post : posts) {
      for (double t : Bernstein.crossings(post.course.channel(0), x)) {
        places.add(post.course.at(1, t));
      }
      for (int end = 0; end < 2; end++) {
        if (Math.abs(post.course.at(0, end) - x) <= HAIR) {
          places.add(post.course.at(1, end));
        }
      }
    }
    double[] ys = places.sorted();
    List<double[]> ranges = new ArrayList<>();
    for (int i = 0; i + 1 < ys.length; i++) {
      if (fence.holds(plot.point(x, 0.5 * (ys[i] + ys[i + 1])))) {
        int last = ranges.size() - 1;
        if (last >= 0 && ranges.get(last)[1] == ys[i]) {
          ranges.get(last)[1] = ys[i + 1];
        } else {
          ranges.add(new double[] {ys[i], ys[i + 1]});
        }
      }
    }
    return ranges;
  }

  /**
   * Names the piece of a fibre that holds a point, alike on all fibres. It is three times the side
   * of the zone, plus the sign of the slope unless the turning points lie in that piece.
   *
   * @param inZone whether to take the point as one of the zone, whatever its gap
   */
  int key(double[] fibre, double y, boolean inZone) {
    double value = Bernstein.value(fibre, y);
    int side = inZone || Math.abs(value) <= plot.level() ? 0 : value > 0 ? 1 : -1;
    return side == plot.turns()
        ? 3 * side
        : 3 * side + (Bernstein.value(Bernstein.derivative(fibre), y) < 0 ? -1 : 1);
  }

  /** Returns the brick at a point of the fence, which may lie on the fibre at which it ends. */
  @Nullable Brick beside(double x, double y) {
    Brick brick = at(x, y);
    brick = brick == null ? at(x - HAIR, y) : brick;
    return brick == null ? at(x + HAIR, y) : brick;
  }

  /** Returns the brick at two shares of the plot, if that is inside the fence. */
  @Nullable Brick at(double x, double y) {
    int key = key(gap.fibre(x), y, false);
    int slab = 1;
    while (slab + 1 < cuts.length && cuts[slab] < x) {
      slab++;
    }
    return nearest(slabs.get(slab), key, y);
  }

  /** Returns the brick of a key. A fence that bends may part it in two; then the nearer counts. */
  static @Nullable Brick nearest(List<Brick> slab, int key, double y) {
    Brick nearest = null;
    for (Brick brick : slab) {
      if (brick.key == key && (nearest == null || brick.low - y < y - nearest.high)) {
        nearest = brick;
      }
    }
    return nearest;
  }
}
