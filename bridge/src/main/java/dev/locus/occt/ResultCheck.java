package dev.locus.occt;

import dev.locus.geometry.Point;
import dev.locus.occt.check.RayCheck;
import dev.locus.occt.check.Triangles;
import dev.locus.occt.jni.Native;
import dev.locus.occt.wire.WireWriter;
import java.util.Arrays;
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
  static final double DEFLECTION = 1e-3;

  /** A mesh whose volume is further than this share from its solid's has gone wrong. */
  private static final double MESH_VOLUME_SLACK = 0.1;

  /** Regions thinner than this share of the deflection are only the meshes' own differences. */
  private static final double THINNEST = 0.1;

  /**
   * A wrong region this many deflections thick needs no confirming on the result. The classifier
   * cannot see two shells of one solid overlap, and a broken solid misleads it.
   */
  private static final double PLAIN = 10;

  /** Each probe costs an exact classification, which is slow. */
  private static final int MOST_PROBES = 9;

  /** OCCT gives a half-space a box of about 1e100. */
  static final double UNBOUNDED = 1e50;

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
  private final double volume;

  private ResultCheck(BooleanOperation operation, Shape a, Shape b, Shape result) {
    this.operation = operation;
    this.a = Operand.of(a);
    this.b = Operand.of(b);
    this.result = result;
    this.volume = Native.volume(result.id(), QUADRATURE_ERROR);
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
    if (volume >= least - VOLUME_SLACK * most && volume <= most + VOLUME_SLACK * most) {
      return Optional.empty();
    }
    return fault("the result's volume is %.6g, but must be from %.6g to %.6g", volume, least, most);
  }

  /**
   * The meshes propose points that are on the wrong side, and OCCT's classifier confirms them. Each
   * errs now and then, but not together. If the result meshes badly, the classifier decides alone.
   */
  private Optional<String> pointFault(double fuzzy) {
    // A large part is not meshed as finely as a tiny tool, which would take minutes.
    double deflection =
        DEFLECTION * Math.max(Math.min(a.size, b.size), Math.max(a.size, b.size) / 10);
    Triangles mesh = triangles(result, deflection);
    boolean meshed = Math.abs(mesh.volume() - volume) <= MESH_VOLUME_SLACK * volume;
    List<RayCheck.Probe> probes =
        RayCheck.probes(
            triangles(a.shape, deflection),
            triangles(b.shape, deflection),
            meshed ? mesh : Triangles.NONE);
    List<RayCheck.Probe> suspects =
        probes.stream()
            .filter(
                probe ->
                    !meshed
                        || (isWrong(probe, probe.inResult())
                            && probe.depth() > THINNEST * deflection))
            .limit(MOST_PROBES)
            .toList();
    int[] inResult = solidsAround(suspects, result, fuzzy);
    for (int i = 0; i < inResult.length; i++) {
      RayCheck.Probe probe = suspects.get(i);
      boolean plain = meshed && probe.depth() > PLAIN * deflection;
      Optional<String> fault = confirm(probe, plain ? probe.inResult() : inResult[i], fuzzy);
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Optional.empty();
  }

  private Optional<String> confirm(RayCheck.Probe probe, int inResult, double fuzzy) {
    Point p = probe.point();
    if (inResult < 0
        || !isWrong(probe, inResult)
        || solidsAround(List.of(probe), a.shape, fuzzy)[0] != probe.inA()
        || solidsAround(List.of(probe), b.shape, fuzzy)[0] != probe.inB()) {
      return Optional.empty();
    }
    String what =
        switch (inResult) {
          case 0 -> "lacks material";
          case 1 -> "has material that it should not have";
          default -> "has solids that overlap";
        };
    return fault("the result %s at (%.6g, %.6g, %.6g)", what, p.x(), p.y(), p.z());
  }

  private boolean isWrong(RayCheck.Probe probe, int inResult) {
    boolean belongs =
        switch (operation) {
          case FUSE -> probe.inA() > 0 || probe.inB() > 0;
          case CUT -> probe.inA() > 0 && probe.inB() == 0;
          default -> probe.inA() > 0 && probe.inB() > 0;
        };
    // The solids of one operand may overlap each other, and then so may the result's.
    boolean mayOverlap = Math.max(probe.inA(), probe.inB()) > 1;
    return belongs ? inResult == 0 || (inResult > 1 && !mayOverlap) : inResult > 0;
  }

  private static int[] solidsAround(List<RayCheck.Probe> probes, Shape shape, double fuzzy) {
    WireWriter points = new WireWriter();
    probes.forEach(probe -> points.point(probe.point()));
    return Arrays.stream(Native.solidsAround(shape.id(), points.toArray(), fuzzy))
        .mapToInt(count -> (int) count)
        .toArray();
  }

  private static Triangles triangles(Shape shape, double deflection) {
    Mesh mesh = shape.mesh(deflection);
    return new Triangles(mesh.coordinates(), mesh.triangles());
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static Optional<String> fault(String format, Object... values) {
    return Optional.of(String.format(Locale.ROOT, format, values));
  }
}
