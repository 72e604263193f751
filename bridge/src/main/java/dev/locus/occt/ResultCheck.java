package dev.locus.occt;

import dev.locus.geometry.Point;
import dev.locus.occt.check.RayCheck;
import dev.locus.occt.check.Triangles;
import dev.locus.occt.jni.Native;
import dev.locus.occt.wire.WireWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Looks for a reason to distrust a valid result of a Boolean. Most wrong results are valid, so
 * solids are compared with their operands, by means that use no intersection curve.
 */
final class ResultCheck {
  private static final double QUADRATURE_ERROR = 1e-5;

  /** OCCT's volumes of trimmed splines are good to about this share, whatever is asked of it. */
  private static final double VOLUME_SLACK = 1e-3;

  /** The deflection of the meshes, as a share of the smaller operand's size. */
  private static final double DEFLECTION = 1e-3;

  /** OCCT gives a half-space a box of about 1e100. */
  private static final double UNBOUNDED = 1e50;

  /** A shape with its volume, which is zero unless it consists of bounded solids. */
  private record Operand(Shape shape, double size, double volume) {
    static Operand of(Shape shape) {
      double size = Native.size(shape.id());
      boolean solid = size < UNBOUNDED && Native.isOnlySolids(shape.id());
      return new Operand(shape, size, solid ? Native.volume(shape.id(), QUADRATURE_ERROR) : 0);
    }
  }

  private final BooleanOperation operation;
  private final Operand a;
  private final Operand b;
  private final Shape result;

  private ResultCheck(BooleanOperation operation, Shape a, Shape b, Shape result) {
    this.operation = operation;
    this.a = Operand.of(a);
    this.b = Operand.of(b);
    this.result = result;
  }

  static Optional<String> fault(
      BooleanOperation operation, Shape a, Shape b, Shape result, double fuzzy) {
    if (operation == BooleanOperation.SECTION) {
      return Optional.empty();
    }
    ResultCheck check = new ResultCheck(operation, a, b, result);
    if (!(check.a.volume > 0 && check.b.volume > 0)) {
      return Optional.empty();
    }
    if (!Native.isOnlySolids(result.id())) {
      return Optional.of("the result has parts outside any solid");
    }
    return check.volumeFault().or(() -> check.pointFault(fuzzy));
  }

  private Optional<String> volumeFault() {
    double least =
        switch (operation) {
          case FUSE -> Math.max(a.volume, b.volume);
          case CUT -> Math.max(0, a.volume - b.volume);
          default -> 0;
        };
    double most =
        switch (operation) {
          case FUSE -> a.volume + b.volume;
          case CUT -> a.volume;
          default -> Math.min(a.volume, b.volume);
        };
    double found = Native.volume(result.id(), QUADRATURE_ERROR);
    if (found >= least - VOLUME_SLACK * most && found <= most + VOLUME_SLACK * most) {
      return Optional.empty();
    }
    return fault("the result's volume is %.6g, but must be from %.6g to %.6g", found, least, most);
  }

  /** The meshes propose points that are on the wrong side, and OCCT's classifier confirms them. */
  private Optional<String> pointFault(double fuzzy) {
    // A large part is not meshed as finely as a tiny tool, which would take minutes.
    double size = Math.max(Math.min(a.size, b.size), Math.max(a.size, b.size) / 10);
    double deflection = DEFLECTION * size;
    Mesh mesh = result.mesh(deflection);
    List<RayCheck.Suspect> suspects =
        RayCheck.suspects(
            triangles(a.shape.mesh(deflection)),
            triangles(b.shape.mesh(deflection)),
            triangles(mesh),
            this::holds);
    for (RayCheck.Suspect suspect : suspects) {
      Point p = suspect.point();
      // The classifier cannot see two shells of one solid overlap, but a deep overlap is plain.
      boolean plain =
          suspect.inResult() > 1 && mesh.isComplete() && suspect.depth() > 4 * deflection;
      if ((plain || solidsAround(p, result, fuzzy) == suspect.inResult())
          && solidsAround(p, a.shape, fuzzy) == suspect.inA()
          && solidsAround(p, b.shape, fuzzy) == suspect.inB()) {
        String what =
            switch (suspect.inResult()) {
              case 0 -> "lacks material";
              case 1 -> "has material that it should not have";
              default -> "has solids that overlap";
            };
        return fault("the result %s at (%.6g, %.6g, %.6g)", what, p.x(), p.y(), p.z());
      }
    }
    return Optional.empty();
  }

  private boolean holds(boolean inA, boolean inB) {
    return switch (operation) {
      case FUSE -> inA || inB;
      case CUT -> inA && !inB;
      default -> inA && inB;
    };
  }

  private static int solidsAround(Point p, Shape shape, double fuzzy) {
    return Native.solidsAround(shape.id(), new WireWriter().point(p).toArray(), fuzzy);
  }

  private static Triangles triangles(Mesh mesh) {
    return new Triangles(mesh.coordinates(), mesh.triangles());
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static Optional<String> fault(String format, Object... values) {
    return Optional.of(String.format(Locale.ROOT, format, values));
  }
}
