package dev.locus.harness;

import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Point;
import dev.locus.harness.Race.Contender;
import dev.locus.harness.Race.Timed;
import dev.locus.occt.BooleanOperation;
import dev.locus.occt.BooleanOptions;
import dev.locus.occt.BooleanResult;
import dev.locus.occt.OcctException;
import dev.locus.occt.Shape;
import dev.locus.occt.StockIntersection;
import dev.locus.occt.StockIntersection.Branch;
import dev.locus.occt.StockIntersector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Enters in a race those of OCCT's own intersectors that an OCCT user would call for the job. */
final class StockEntries {
  private final Race race;
  private final Arena arena;
  private final double tolerance;

  private StockEntries(Race race, Arena arena, double tolerance) {
    this.race = race;
    this.arena = arena;
    this.tolerance = tolerance;
  }

  static List<Contender<Finding>> enter(Race race, Arena arena, double tolerance, int threads) {
    StockEntries entries = new StockEntries(race, arena, tolerance);
    List<Geometry> parts = arena.inputs.stream().flatMap(i -> Arena.parts(i).stream()).toList();
    boolean single = parts.size() == arena.inputs.size();
    if (!arena.isSelf() && (!single || parts.stream().anyMatch(Face.class::isInstance))) {
      return List.of(race.addOcct("BRepAlgoAPI_Section", first -> entries.section(first, threads)));
    }
    long curves = parts.stream().filter(Curve.class::isInstance).count();
    if (curves == 0) {
      return List.of(
          entries.add("GeomInt_IntSS", StockIntersector.SURFACE_SURFACE),
          entries.add("IntTools_FaceFace", StockIntersector.FACE_FACE));
    }
    if (curves < parts.size()) {
      return List.of(entries.add("GeomAPI_IntCS", StockIntersector.CURVE_SURFACE));
    }
    return List.of(
        parts.stream().allMatch(part -> isPlanar((Curve) part))
            ? entries.add("Geom2dAPI_InterCurveCurve", StockIntersector.PLANAR_CURVES)
            : entries.add("IntTools_EdgeEdge", StockIntersector.EDGE_EDGE));
  }

  private static boolean isPlanar(Curve curve) {
    return Arrays.stream(curve.toNurbs().controlPoints()).allMatch(p -> p.length < 3 || p[2] == 0);
  }

  private Contender<Finding> add(String name, StockIntersector intersector) {
    return race.addOcct(
        name,
        first -> {
          StockIntersection found =
              intersector.intersect(arena.first().shape(), arena.second().shape(), tolerance);
          if (!found.done() && !found.tangentFaces()) {
            throw new OcctException("reports that it is not done");
          }
          Optional<Finding> finding =
              first
                  ? Optional.of(
                      Finding.of(
                          found.branches(), found.points(), found.tangentFaces(), arena, null))
                  : Optional.empty();
          return new Timed<>(finding, found.time().toNanos() / 1e9);
        });
  }

  /** Only the section respects trimming. */
  private Timed<Finding> section(boolean first, int threads) {
    BooleanOptions stock =
        BooleanOptions.defaults().withStockIntersector(true).withCheck(false).withThreads(threads);
    try (BooleanResult result =
        BooleanOperation.SECTION.apply(arena.first().shape(), arena.second().shape(), stock)) {
      Optional<Finding> finding = first ? Optional.of(read(result.shape())) : Optional.empty();
      return new Timed<>(finding, result.time().toNanos() / 1e9);
    }
  }

  private Finding read(Shape section) {
    List<Branch> branches = new ArrayList<>();
    for (Geometry part : section.toGeometry().parts()) {
      branches.add(new Branch((Curve) part, Optional.empty(), Optional.empty(), 0, 0));
    }
    List<Point> points = new ArrayList<>();
    for (Shape vertex : section.members(Shape.Kind.VERTEX)) {
      try (vertex) {
        vertex.bounds().ifPresent(box -> points.add(box.centre()));
      }
    }
    return Finding.of(branches, points, false, arena, section.isValid());
  }
}
