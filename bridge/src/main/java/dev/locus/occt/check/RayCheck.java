package dev.locus.occt.check;

import dev.locus.geometry.Frame;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds a few points deep in each kind of region that the meshes of three shapes enclose. */
public final class RayCheck {
  /** Three views that are askew to the axes, along which faces tend to lie. */
  private static final List<Frame> VIEWS =
      List.of(view(0.83, 0.29, 0.47), view(-0.37, 0.89, 0.23), view(-0.31, -0.41, 0.86));

  /**
   * A point, with the number of solids of each shape that seem to hold it.
   *
   * @param depth how thick its region is there
   */
  public record Probe(Point point, int inA, int inB, int inResult, double depth) {}

  private RayCheck() {}

  /** Returns, from each view, the deepest point of each combination of counts; deepest first. */
  public static List<Probe> probes(Triangles a, Triangles b, Triangles result) {
    List<Probe> probes = new ArrayList<>();
    for (Frame view : VIEWS) {
      List<Triangles> meshes = Stream.of(a, b, result).map(mesh -> mesh.in(view)).toList();
      Map<Integer, Probe> deepest = new TreeMap<>();
      // A grid for each operand, so that a small tool gets as many rays as a large part.
      for (Triangles operand : meshes.subList(0, 2)) {
        RayGrid grid = new RayGrid(operand.shadow(), meshes);
        for (int ray = 0; ray < RayGrid.SIDE * RayGrid.SIDE; ray++) {
          walk(grid, ray, view, deepest);
        }
      }
      probes.addAll(deepest.values());
    }
    probes.sort(Comparator.comparingDouble(Probe::depth).reversed());
    return probes;
  }

  private static void walk(RayGrid grid, int ray, Frame view, Map<Integer, Probe> deepest) {
    List<RayGrid.Hit> hits = grid.hits(ray);
    int[] in = new int[3];
    for (RayGrid.Hit hit : hits) {
      in[hit.mesh()] += hit.step();
    }
    if (in[0] != 0 || in[1] != 0 || in[2] != 0) {
      return; // The ray went through a hole in a mesh.
    }
    hits.sort(Comparator.comparingDouble(RayGrid.Hit::z));
    for (int i = 0; i + 1 < hits.size(); i++) {
      RayGrid.Hit from = hits.get(i);
      RayGrid.Hit to = hits.get(i + 1);
      in[from.mesh()] += from.step();
      double depth = (to.z() - from.z()) * Math.min(from.steepness(), to.steepness());
      int kind = 9 * Math.min(in[0], 2) + 3 * Math.min(in[1], 2) + Math.min(in[2], 2);
      Probe best = deepest.get(kind);
      if (in[0] >= 0 && in[1] >= 0 && in[2] >= 0 && (best == null || depth > best.depth)) {
        Point p = grid.point(ray, (from.z() + to.z()) / 2);
        deepest.put(kind, new Probe(view.point(p.x(), p.y(), p.z()), in[0], in[1], in[2], depth));
      }
    }
  }

  private static Frame view(double x, double y, double z) {
    return Frame.of(new Point(0, 0, 0), new Point(x, y, z), new Point(y, z, -x));
  }
}
