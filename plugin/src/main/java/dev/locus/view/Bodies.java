package dev.locus.view;

import dev.locus.geometry.Point;
import dev.locus.models.check.Polylines;
import dev.locus.models.check.Sheet;
import dev.locus.occt.Mesh;
import dev.locus.occt.Shape;
import dev.locus.view.Scene.Body;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns inputs and solids into triangles and outlines. */
final class Bodies {
  /** About a pixel, as a share of the scene. */
  private static final double MESH_ERROR = 1.5e-3;

  /** A loop's straight side in the domain is curved in space, so it is cut this finely. */
  private static final double OUTLINE_STEP = 1.0 / 64;

  private static final List<Point> SQUARE =
      List.of(place(0, 0), place(1, 0), place(1, 1), place(0, 1), place(0, 0));

  private Bodies() {}

  /** Meshes a shape with OCCT. */
  static Body of(Shape shape, List<Sheet> sheets, Extent extent) {
    Mesh mesh = shape.mesh(MESH_ERROR * extent.size());
    double[] xyz = mesh.coordinates();
    List<Point> points =
        IntStream.range(0, xyz.length / 3)
            .mapToObj(i -> new Point(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]))
            .toList();
    return new Body(
        extent.encode(points),
        Arrays.stream(mesh.triangles()).boxed().toList(),
        outlines(sheets, extent));
  }

  /** Meshes sheets without OCCT, on grids whose points outside a trim are drawn onto it. */
  static Body of(List<Sheet> sheets, Extent extent) {
    List<Point> points = new ArrayList<>();
    List<Integer> triangles = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (!sheet.isCurve()) {
        addGrid(sheet, points, triangles);
      }
    }
    return new Body(extent.encode(points), triangles, outlines(sheets, extent));
  }

  private static void addGrid(Sheet sheet, List<Point> points, List<Integer> triangles) {
    int first = points.size();
    double[] gridT = sheet.gridT();
    int row = gridT.length;
    List<Boolean> inside = new ArrayList<>();
    for (double s : sheet.gridS()) {
      for (double t : gridT) {
        inside.add(sheet.contains(place(s, t)));
        points.add(sheet.point(sheet.trim(place(s, t))));
      }
    }
    for (int at = 0; at + row < inside.size(); at++) {
      if (at % row + 1 < row) {
        int[][] halves = {{at, at + row, at + row + 1}, {at, at + row + 1, at + 1}};
        for (int[] corners : halves) {
          if (Arrays.stream(corners).anyMatch(inside::get)) {
            Arrays.stream(corners).forEach(corner -> triangles.add(first + corner));
          }
        }
      }
    }
  }

  private static List<List<Long>> outlines(List<Sheet> sheets, Extent extent) {
    List<List<Long>> lines = new ArrayList<>();
    for (Sheet sheet : sheets) {
      for (List<Point> places : outlines(sheet)) {
        List<Point> points = places.stream().map(sheet::point).toList();
        lines.add(extent.encode(Polylines.simplify(points, MESH_ERROR / 8 * extent.size())));
      }
    }
    return lines;
  }

  private static List<List<Point>> outlines(Sheet sheet) {
    if (sheet.isCurve()) {
      return List.of(Arrays.stream(sheet.gridS()).mapToObj(s -> place(s, 0)).toList());
    }
    List<List<Point>> loops = sheet.loops().isEmpty() ? List.of(SQUARE) : sheet.loops();
    return loops.stream().map(Bodies::refine).toList();
  }

  private static List<Point> refine(List<Point> loop) {
    return IntStream.range(1, loop.size())
        .mapToObj(i -> Polylines.evenly(loop.subList(i - 1, i + 1), OUTLINE_STEP))
        .flatMap(List::stream)
        .toList();
  }

  private static Point place(double s, double t) {
    return new Point(s, t, 0);
  }
}
