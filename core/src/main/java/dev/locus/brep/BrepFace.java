package dev.locus.brep;

import dev.locus.brep.numeric.Vectors;
import dev.locus.brep.support.SurfaceSupport;
import dev.locus.geometry.Point;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The part of a surface within some loops, and which side of it is the outside. */
public final class BrepFace implements Member {
  /** Edges and vertices that lie in a face without bounding it, as where two solids touched. */
  public record Marks(List<Coedge> edges, List<BrepVertex> vertices) {
    /** No marks. */
    public static final Marks NONE = new Marks(List.of(), List.of());

    /** Copies the lists. */
    public Marks {
      edges = List.copyOf(edges);
      vertices = List.copyOf(vertices);
    }
  }

  /** All that does not depend on the side, which a face shares with its reverse. */
  private static final class Sheet {
    final SurfaceSupport support;
    final List<List<Coedge>> loops;
    final List<Coedge> coedges = new ArrayList<>();
    final Marks marks;
    final double tolerance;
    final Lazy<SurfaceMap> surface;
    final Lazy<FaceRegion> region;
    final Lazy<BoxTree> edgeBoxes = new Lazy<>(this::edgeBoxes);
    final ConcurrentHashMap<Class<?>, Object> facts = new ConcurrentHashMap<>(2);

    Sheet(SurfaceSupport support, List<List<Coedge>> loops, Marks marks, double tolerance) {
      this.support = support;
      this.loops = loops.stream().map(List::copyOf).toList();
      loops.forEach(coedges::addAll);
      this.marks = marks;
      this.tolerance = tolerance;
      surface = new Lazy<>(() -> Windows.of(support, coedges));
      region = new Lazy<>(() -> new FaceRegion(loops));
    }

    private BoxTree edgeBoxes() {
      return BoxTree.of(coedges.stream().map(coedge -> coedge.edge().curve().box()).toList());
    }
  }

  private final Sheet sheet;
  private final boolean reversed;
  private final List<Coedge> coedges;
  private final Lazy<double[]> box = new Lazy<>(() -> Windows.box(this));

  /**
   * Makes a face that is distinct from every other.
   *
   * @param loops each in order; none for the whole of a bounded surface
   * @param reversed whether the outside is the one that the surface's normal points away from
   */
  public BrepFace(
      SurfaceSupport support,
      List<List<Coedge>> loops,
      Marks marks,
      double tolerance,
      boolean reversed) {
    this(new Sheet(support, loops, marks, tolerance), reversed);
  }

  private BrepFace(Sheet sheet, boolean reversed) {
    this.sheet = sheet;
    this.reversed = reversed;
    coedges = Collections.unmodifiableList(sheet.coedges);
  }

  /** Returns the face with its sides exchanged. */
  public BrepFace flipped() {
    return new BrepFace(sheet, !reversed);
  }

  /** Returns an object that is the same for this face and its flips, and for no other. */
  public Object identity() {
    return sheet;
  }

  /** Returns the surface that the face is cut from. */
  public SurfaceSupport support() {
    return sheet.support;
  }

  /** Returns the loops. */
  public List<List<Coedge>> loops() {
    return sheet.loops;
  }

  /** Returns the coedges of all loops, in order. */
  public List<Coedge> coedges() {
    return coedges;
  }

  /** Returns what lies in the face without bounding it. */
  public Marks marks() {
    return sheet.marks;
  }

  /** Returns how far the true face may be from the surface. */
  public double tolerance() {
    return sheet.tolerance;
  }

  /** Returns whether the outside is the one that the surface's normal points away from. */
  public boolean isReversed() {
    return reversed;
  }

  /** Returns a rectangle of the surface that holds the face, or one period of it. */
  public SurfaceMap surface() {
    return sheet.surface.get();
  }

  /** Returns the face in its parameters. */
  public FaceRegion region() {
    return sheet.region.get();
  }

  /** Returns a box around the face and its edges, which the caller must not change. */
  public double[] box() {
    return box.get();
  }

  /** Returns a point in the face, or if none is found, on its boundary. */
  public Point somePoint() {
    if (coedges.isEmpty()) {
      return surface().point(Vectors.of(surface().range(0).low(), surface().range(1).low()));
    }
    List<Point> samples = region().samples(1);
    return samples.isEmpty() ? coedges.get(0).from().point() : surface().point(samples.get(0));
  }

  /** Returns the unit normal that points outside. */
  public Point normal(Point uv) {
    return surface().normal(uv).times(reversed ? -1 : 1);
  }

  /** Returns something that depends on the face but not on its side, made on first need. */
  public <T> T fact(Class<T> kind, Function<BrepFace, T> maker) {
    return kind.cast(sheet.facts.computeIfAbsent(kind, key -> maker.apply(this)));
  }

  /** Returns the coedges whose edges may come within a distance of a point. */
  public List<Coedge> coedgesNear(Point p, double distance) {
    return sheet.edgeBoxes.get().meeting(Boxes.around(p, distance)).stream()
        .map(coedges::get)
        .toList();
  }

  /** Returns the parameters that give the same point as some others and lie in the face, if any. */
  public @Nullable Point inside(Point uv) {
    if (coedges.isEmpty()) {
      return uv;
    }
    double[] bounds = region().box();
    double periodU = surface().period(0);
    double periodV = surface().period(1);
    for (double u : turns(uv.x(), periodU, bounds[0], bounds[3])) {
      for (double v : turns(uv.y(), periodV, bounds[1], bounds[4])) {
        if (region().contains(Vectors.of(u, v))) {
          return Vectors.of(u, v);
        }
      }
    }
    return null;
  }

  private static double[] turns(double t, double period, double low, double high) {
    if (period == 0) {
      return new double[] {t};
    }
    double first = Math.ceil((low - t) / period);
    double[] turns = new double[(int) Math.max(0, Math.floor((high - t) / period) - first + 1)];
    Arrays.setAll(turns, i -> t + (first + i) * period);
    return turns;
  }

  /** Returns the parameters of a point's foot, if that is within a distance and in the face. */
  public @Nullable Point locate(Point p, double reach) {
    if (Boxes.near(box(), Boxes.around(p, 0), reach)) {
      for (Point foot : surface().feet(p, reach)) {
        Point uv = inside(foot);
        if (uv != null) {
          return uv;
        }
      }
    }
    return null;
  }
}
