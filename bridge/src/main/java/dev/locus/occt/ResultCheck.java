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
 * Looks for a reason to distrust the result of a Boolean. Most wrong results are valid shapes, so
 * solids are also compared with their operands, by means that use no intersection curve.
 */
final class ResultCheck {
  private static final double QUADRATURE_ERROR = 1e-5;

  /** OCCT's volumes of trimmed splines are good to about this share, whatever is asked of it. */
  private static final double VOLUME_SLACK = 1e-3;

  /** The deflection of the meshes, as a share of the smaller operand's size. */
  private static final double DEFLECTION = 1e-3;

  private ResultCheck() {}

  static Optional<String> fault(
      BooleanOperation operation, Shape a, Shape b, Shape result, double fuzzy) {
    if (!result.isValid()) {
      String blame =
          !a.isValid()
              ? ", nor is the first operand"
              : !b.isValid() ? ", nor is the second operand" : "";
      return Optional.of("the result is not a valid shape" + blame);
    }
    if (operation == BooleanOperation.SECTION || !isSolid(a) || !isSolid(b)) {
      return Optional.empty();
    }
    if (!Native.isOnlySolids(result.id())) {
      return Optional.of("the result has parts outside any solid");
    }
    return volumeFault(operation, volume(a), volume(b), volume(result))
        .or(() -> pointFault(operation, a, b, result, fuzzy));
  }

  /** Half-spaces and solids that are inside out have no volume to compare. */
  private static boolean isSolid(Shape shape) {
    return Native.isOnlySolids(shape.id())
        && shape.bounds().filter(box -> box.diagonal() < 1e50).isPresent()
        && Native.volume(shape.id(), 1) > 0;
  }

  private static double volume(Shape shape) {
    return Native.volume(shape.id(), QUADRATURE_ERROR);
  }

  private static Optional<String> volumeFault(
      BooleanOperation operation, double a, double b, double found) {
    double least =
        switch (operation) {
          case FUSE -> Math.max(a, b);
          case CUT -> Math.max(0, a - b);
          default -> 0;
        };
    double most =
        switch (operation) {
          case FUSE -> a + b;
          case CUT -> a;
          default -> Math.min(a, b);
        };
    double slack = VOLUME_SLACK * most;
    if (found >= least - slack && found <= most + slack) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "the result's volume is %.6g, but must be from %.6g to %.6g",
            found,
            least,
            most));
  }

  /** The meshes propose points that are on the wrong side, and OCCT's classifier confirms them. */
  private static Optional<String> pointFault(
      BooleanOperation operation, Shape a, Shape b, Shape result, double fuzzy) {
    double sizeA = a.bounds().orElseThrow().diagonal();
    double sizeB = b.bounds().orElseThrow().diagonal();
    double deflection = DEFLECTION * Math.max(Math.min(sizeA, sizeB), Math.max(sizeA, sizeB) / 10);
    List<RayCheck.Suspect> suspects =
        RayCheck.suspects(
            triangles(a, deflection),
            triangles(b, deflection),
            triangles(result, deflection),
            (inA, inB) -> holds(operation, inA, inB));
    WireWriter points = new WireWriter();
    suspects.forEach(suspect -> points.point(suspect.point()));
    double tolerance = fuzzy + 2 * Math.max(a.tolerance(), b.tolerance());
    double[] sidesA = Native.classify(a.id(), points.toArray(), tolerance);
    double[] sidesB = Native.classify(b.id(), points.toArray(), tolerance);
    double[] sides = Native.classify(result.id(), points.toArray(), tolerance);
    for (int i = 0; i < sides.length; i++) {
      RayCheck.Suspect s = suspects.get(i);
      if (sidesA[i] == side(s.inA())
          && sidesB[i] == side(s.inB())
          && sides[i] == side(s.inResult())) {
        Point p = s.point();
        String fault = s.inResult() ? "has material that it should not have" : "lacks material";
        return Optional.of(
            String.format(
                Locale.ROOT, "the result %s at (%.6g, %.6g, %.6g)", fault, p.x(), p.y(), p.z()));
      }
    }
    return Optional.empty();
  }

  private static boolean holds(BooleanOperation operation, boolean inA, boolean inB) {
    return switch (operation) {
      case FUSE -> inA || inB;
      case CUT -> inA && !inB;
      default -> inA && inB;
    };
  }

  private static int side(boolean inside) {
    return inside ? 1 : -1;
  }

  private static Triangles triangles(Shape shape, double deflection) {
    Mesh mesh = shape.mesh(deflection);
    return new Triangles(mesh.coordinates(), mesh.triangles());
  }
}
