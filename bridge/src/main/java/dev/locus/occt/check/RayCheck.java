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

  /** Each suspect costs three exact classifications. */
  private static final int MOST_SUSPECTS = 8;

  /**
   * A point that seems to be on the wrong side of the result.
   *
   * @param depth how wrong it seems: the length of its stretch of ray, if other views agree
   */
  public record Suspect(Point point, boolean inA, boolean inB, boolean inResult, double depth) {}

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
      boolean inA = winding[0] > 0;
      boolean inB = winding[1] > 0;
      boolean inResult = winding[2] > 0;
      if (rule.test(inA, inB) != inResult) {
        double from = hits.get(i).z();
        double to = hits.get(i + 1).z();
        Point p = grid.point(ray, (from + to) / 2);
        suspects.add(new Suspect(view.point(p.x(), p.y(), p.z()), inA, inB, inResult, to - from));
      }
    }
  }

  private static Frame view(double x, double y, double z) {
    return Frame.of(new Point(0, 0, 0), new Point(x, y, z), new Point(y, z, -x));
  }
}
