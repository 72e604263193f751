package dev.locus.surface.gap;

import dev.locus.surface.boundary.SideContact;
import dev.locus.surface.pair.Couple;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Bivariate;
import dev.locus.tool.trace.Arc;
import java.util.List;

/** Finds the contact of a tile's own side with the other tile, just beyond a fence of that. */
final class Overhang {
  private Overhang() {}

  /** Adds the contact along those sides of a plot that are sharp sides of its tile. */
  static void add(Grid grid, Plot plot, List<Fence> fences, Bivariate gap) {
    Model model = grid.model;
    Couple couple = model.couple;
    for (Segment side : Outline.sides()) {
      int axis = side.axis() == 1 ? plot.fibreAxis() : 1 - plot.fibreAxis();
      int k = 2 * model.side + axis;
      int end = (int) side.level();
      if (plot.toModel(end, end)[axis] == (end == 0 ? Model.CORE.x0() : Model.CORE.x1())
          && model.ranges[2 * k + end] == end
          && !couple.isSmoothAt(k, end)) {
        add(grid, plot, fences, gap, side, k);
      }
    }
  }

  private static void add(
      Grid grid, Plot plot, List<Fence> fences, Bivariate gap, Segment side, int k) {
    Couple couple = grid.model.couple;
    double reach = couple.contact();
    double[] height = side.along(gap)[0];
    List<double[]> insides = fences.stream().map(f -> side.along(f.inside())[0]).toList();
    double[] cuts =
        Outline.cuts(Bernstein.crossings(height, reach), Bernstein.crossings(height, -reach));
    for (double[] inside : insides) {
      cuts =
          Outline.cuts(cuts, Bernstein.crossings(inside, 0), Bernstein.crossings(inside, -reach));
    }
    for (int i = 0; i + 1 < cuts.length; i++) {
      double from = cuts[i];
      double to = cuts[i + 1];
      boolean beyond = false;
      boolean near = Math.abs(Bernstein.value(height, 0.5 * (from + to))) <= reach;
      for (int j = 0; j < fences.size(); j++) {
        double depth = Bernstein.value(insides.get(j), 0.5 * (from + to));
        beyond |= depth < 0;
        near &= depth >= (fences.get(j).isSharp(couple) ? -reach : 0);
      }
      if (beyond && near) {
        Arc arc =
            (t, point) -> {
              double[] shares = side.at(from + t * (to - from));
              double[] at = plot.toModel(shares[0], shares[1]);
              grid.model.guess(at[0], at[1], point);
            };
        int order = plot.shape() == Plot.Shape.RIDGE ? 1 : plot.order();
        SideContact.add(grid.frame, arc, k, (int) side.level(), order);
      }
    }
  }
}
