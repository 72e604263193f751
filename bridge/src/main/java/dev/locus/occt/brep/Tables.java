package dev.locus.occt.brep;

import dev.locus.brep.support.CurveSupport;
import dev.locus.brep.support.Motion;
import dev.locus.brep.support.SurfaceSupport;
import dev.locus.geometry.Point;
import dev.locus.occt.brep.ShapeRecord.Kind;
import dev.locus.occt.brep.ShapeRecord.Use;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Parses the tables of a BREP text, each of which refers to those before it. Meshes are skipped.
 */
final class Tables {
  private static final int DEEPEST = 200;

  /** Placed copies let a short file describe any number of shapes. This is about 500,000 faces. */
  private static final long HEAVIEST = 8_000_000;

  private static final int HIGHEST_POWER = 1 << 20;
  private static final int FLAGS = 7;

  /** The columns of a placement must be orthogonal and of one length to this share. */
  private static final double SKEW = 1e-5;

  private static final Map<String, Kind> KINDS =
      Arrays.stream(Kind.values()).collect(Collectors.toMap(k -> k.word, Function.identity()));

  private final Tokens in;
  private final int version;
  private final List<Motion> motions = new ArrayList<>(List.of(Motion.NONE));
  private final List<CurveSupport> traces = new ArrayList<>();
  private final List<CurveSupport> curves = new ArrayList<>();
  private final List<SurfaceSupport> surfaces = new ArrayList<>();
  private final List<ShapeRecord> shapes = new ArrayList<>();

  private Tables(Tokens in, int version) {
    this.in = in;
    this.version = version;
  }

  /** Reads what follows the header, and returns the shape at the top. */
  static Use read(Tokens in, int version) {
    return new Tables(in, version).read();
  }

  private Use read() {
    SupportReader supports = new SupportReader(in);
    for (int left = in.table("Locations", 2); left > 0; left--) {
      motions.add(in.integer("a type of location", 1, 2) == 1 ? matrix() : product());
    }
    for (int left = in.table("Curve2ds", 4); left > 0; left--) {
      traces.add(supports.curve(2, 0));
    }
    for (int left = in.table("Curves", 4); left > 0; left--) {
      curves.add(supports.curve(3, 0));
    }
    skipPolygons();
    for (int left = in.table("Surfaces", 4); left > 0; left--) {
      surfaces.add(supports.surface(0));
    }
    skipTriangulations();
    int count = in.table("TShapes", 3);
    while (shapes.size() < count) {
      shapes.add(shape(count));
    }
    Use top = use(count);
    if (top == null) {
      throw in.fault("it holds no shape");
    }
    return top;
  }

  private Motion matrix() {
    double[] m = new double[12];
    Arrays.setAll(m, i -> in.real());
    Point[] c = new Point[4];
    Arrays.setAll(c, i -> new Point(m[i], m[4 + i], m[8 + i]));
    return checked(new Motion(c[0], c[1], c[2], c[3]));
  }

  private Motion checked(Motion m) {
    double square = m.x().dot(m.x());
    double skew =
        Math.abs(m.y().dot(m.y()) - square)
            + Math.abs(m.z().dot(m.z()) - square)
            + Math.abs(m.x().dot(m.y()))
            + Math.abs(m.y().dot(m.z()))
            + Math.abs(m.z().dot(m.x()));
    if (!(square > 0 && skew <= SKEW * square && Double.isFinite(square + m.shift().length()))) {
      throw in.fault("a location is no turn, mirror, scaling or shift");
    }
    return m;
  }

  private Motion product() {
    Motion product = Motion.NONE;
    for (int index = location(); index != 0; index = location()) {
      int power = in.integer("a power", -HIGHEST_POWER, HIGHEST_POWER);
      Motion factor = power < 0 ? motions.get(index).inverse() : motions.get(index);
      for (int left = Math.abs(power); left > 0; left >>= 1, factor = factor.after(factor)) {
        product = (left & 1) == 1 ? factor.after(product) : product;
      }
    }
    return checked(product);
  }

  private int location() {
    return in.integer("the number of a location", 0, motions.size() - 1);
  }

  private Motion motion() {
    return motions.get(location());
  }

  private <T> @Nullable T optional(List<T> table, String what) {
    int index = in.integer(what, 0, table.size());
    return index == 0 ? null : table.get(index - 1);
  }

  private @Nullable SurfaceSupport surface() {
    return optional(surfaces, "the number of a surface");
  }

  private @Nullable CurveSupport trace() {
    return optional(traces, "the number of a 2D curve");
  }

  private void skipPolygons() {
    for (int left = in.table("Polygon3D", 3); left > 0; left--) {
      long nodes = in.count("nodes", 3);
      in.skip(1 + nodes * (in.flag() ? 4 : 3));
    }
    for (int left = in.table("PolygonOnTriangulations", 4); left > 0; left--) {
      int nodes = in.count("nodes", 1);
      in.skip(nodes + 2L);
      in.skip(in.flag() ? nodes : 0);
    }
  }

  private void skipTriangulations() {
    for (int left = in.table("Triangulations", 4); left > 0; left--) {
      long nodes = in.count("nodes", 3);
      long triangles = in.count("triangles", 3);
      int each = 3 + (in.flag() ? 2 : 0) + (version >= 3 && in.flag() ? 3 : 0);
      in.skip(1 + nodes * each + 3 * triangles);
    }
  }

  private ShapeRecord shape(int count) {
    Kind kind = KINDS.getOrDefault(in.oneOf("a type of shape", KINDS.keySet()), Kind.COMPOUND);
    ShapeRecord shape = new ShapeRecord(kind, in.line());
    switch (kind) {
      case VERTEX -> vertex(shape);
      case EDGE -> edge(shape);
      case FACE -> face(shape);
      default -> {}
    }
    in.integer("the flags of a shape", 0, 1_111_111);
    for (Use child = use(count); child != null; child = use(count)) {
      if (!kind.mayHold(child.shape().kind)) {
        throw in.fault(
            ("a " + kind + " cannot hold a " + child.shape().kind)
                .toLowerCase(Locale.ROOT)
                .replace("a edge", "an edge"));
      }
      shape.children.add(child);
      shape.depth = Math.max(shape.depth, child.shape().depth + 1);
      shape.weight += child.shape().weight;
      if (shape.depth > DEEPEST) {
        throw in.fault("shapes are nested more than " + DEEPEST + " deep");
      }
      if (shape.weight > HEAVIEST) {
        throw in.fault("with all its copies, the shape has more than " + HEAVIEST + " members");
      }
    }
    return shape;
  }

  /** Shapes are numbered from the last one back, and may hold only those before them. */
  private @Nullable Use use(int count) {
    char sense = in.sign("a shape or '*'", "+-ie*");
    if (sense == '*') {
      return null;
    }
    int number = in.integer("the number of a shape", count - shapes.size() + 1, count);
    return new Use(shapes.get(count - number), sense, motion());
  }

  private void vertex(ShapeRecord shape) {
    shape.tolerance = in.tolerance();
    shape.point = in.point(3);
    for (int type = -1; type != 0; ) {
      in.real();
      type = in.integer("a type of point", 0, 3);
      in.skip(type == 0 ? 0 : type == 1 ? 2 : 3);
    }
  }

  private void edge(ShapeRecord shape) {
    shape.tolerance = in.tolerance();
    in.flag();
    in.flag();
    shape.degenerate = in.flag();
    for (int type = -1; type != 0; ) {
      type = in.integer("a type of curve on an edge", 0, 7);
      switch (type) {
        case 1 -> inSpace(shape);
        case 2, 3 -> onSurface(shape, type == 3);
        case 4 -> joint(shape);
        case 5, 6, 7 -> in.skip(type - 3);
        default -> {}
      }
    }
  }

  private void inSpace(ShapeRecord shape) {
    CurveSupport curve = optional(curves, "the number of a curve");
    Motion motion = motion();
    double first = in.real();
    double last = in.real();
    shape.curve = curve == null ? null : new ShapeRecord.InSpace(curve, motion, first, last);
  }

  private void onSurface(ShapeRecord shape, boolean seam) {
    CurveSupport forward = trace();
    CurveSupport reversed = seam ? trace() : forward;
    String continuity = seam ? in.continuity() : null;
    SurfaceSupport surface = surface();
    Motion motion = motion();
    double first = in.real();
    double last = in.real();
    in.skip(version == 2 ? 4 : 0);
    if (forward != null && reversed != null && surface != null) {
      shape.traces.add(new ShapeRecord.OnSurface(forward, reversed, surface, motion, first, last));
      if (continuity != null) {
        shape.joints.add(new ShapeRecord.Joint(continuity, surface, motion, surface, motion));
      }
    }
  }

  private void joint(ShapeRecord shape) {
    String continuity = in.continuity();
    SurfaceSupport first = surface();
    Motion firstMotion = motion();
    SurfaceSupport second = surface();
    Motion secondMotion = motion();
    if (first != null && second != null) {
      shape.joints.add(new ShapeRecord.Joint(continuity, first, firstMotion, second, secondMotion));
    }
  }

  private void face(ShapeRecord shape) {
    if (in.integer("a flag", 0, 2) == 2) {
      in.skip(1);
      return;
    }
    shape.tolerance = in.tolerance();
    shape.surface = surface();
    shape.surfaceMotion = motion();
    if (in.lengthOfNext() < FLAGS) {
      in.integer("the flags of a shape, or a mesh", 2, 2);
      in.skip(1);
    }
  }
}
