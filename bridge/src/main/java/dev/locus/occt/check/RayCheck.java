package dev.locus.occt.check;

import dev.locus.geometry.Frame;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Finds the points at which the mesh of a result most clearly disagrees with its operands'. */
public final class RayCheck {
  /** Three views that are askew to the axes, along which faces tend to lie. */
  private static final List<Frame> VIEWS =
      List.of(view(0.83, 0.29, 0.47), view(-0.37, 0.89, 0.23), view(-0.31, -0.41, 0.86));

  /** Each suspect costs an exact classification, which is slow. */
  private static final int MOST_SUSPECTS = 6;

  /**
   * A point that seems to be on the wrong side of the result, with the number of solids of each
   * shape that seem to hold it.
   *
   * @param depth how thick the wrong region is there
   */
  public record Suspect(Point point, int inA, int inB, int inResult, double depth) {}

  private RayCheck() {}

  /**
   * Returns the likeliest suspects, worst first.
   *
   * @param rule whether a point belongs to the result, given whether it is in each operand
   */
  public static List<Suspect> suspects(
      Triangles a, Triangles b, Triangles result, BiPredicate<Boolean, Boolean> rule) {
    List<Suspect> suspects = new ArrayList<>();
    for (Frame view : VIEWS) {
      List<Triangles> meshes = Stream.of(a, b, result).map(mesh -> mesh.in(view)).toList();
      // A grid for each operand, so that a small tool gets as many rays as a large part.
      for (Triangles operand : meshes.subList(0, 2)) {
        RayGrid grid = new RayGrid(operand.shadow(), meshes);
        for (int ray = 0; ray < RayGrid.SIDE * RayGrid.SIDE; ray++) {
          walk(grid, ray, view, rule, suspects);
        }
      }
    }
    suspects.sort(Comparator.comparingDouble(Suspect::depth).reversed());
    return suspects.subList(0, Math.min(MOST_SUSPECTS, suspects.size()));
  }

  private static void walk(
      RayGrid grid,
      int ray,
      Frame view,
      BiPredicate<Boolean, Boolean> rule,
      List<Suspect> suspects) {
    List<RayGrid.Hit> hits = grid.hits(ray);
    int[] winding = new int[3];
    hits.forEach(hit -> winding[hit.mesh()] += hit.step());
    if (winding[0] != 0 || winding[1] != 0 || winding[2] != 0) {
      return; // The ray went through a hole in a mesh.
    }
    hits.sort(Comparator.comparingDouble(RayGrid.Hit::z));
    for (int i = 0; i + 1 < hits.size(); i++) {
      winding[hits.get(i).mesh()] += hits.get(i).step();
      int inA = winding[0];
      int inB = winding[1];
      int inResult = winding[2];
      RayGrid.Hit from = hits.get(i);
      RayGrid.Hit to = hits.get(i + 1);
      // The solids of one operand may overlap each other, and then so may the result's.
      boolean right =
          rule.test(inA > 0, inB > 0)
              ? inResult == 1 || (inResult > 1 && Math.max(inA, inB) > 1)
              : inResult == 0;
      if (!right && Math.min(inResult, Math.min(inA, inB)) >= 0) {
        Point p = grid.point(ray, (from.z() + to.z()) / 2);
        double depth = (to.z() - from.z()) * Math.min(from.steepness(), to.steepness());
        suspects.add(new Suspect(view.point(p.x(), p.y(), p.z()), inA, inB, inResult, depth));
      }
    }
  }

  private static Frame view(double x, double y, double z) {
    return Frame.of(new Point(0, 0, 0), new Point(x, y, z), new Point(y, z, -x));
  }
}
