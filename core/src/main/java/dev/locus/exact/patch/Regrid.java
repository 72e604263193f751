package dev.locus.exact.patch;

import dev.locus.exact.algebra.Fraction;
import dev.locus.geometry.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Cuts the patches of a grid, without rounding. */
public final class Regrid {
  /** Near the middle, but at no simple fraction, since real intersections favour those. */
  private static final double OFF_MIDDLE = 0x1.e8p-2;

  /** A span of the new grid, as the part of an old one between two shares. */
  private record Cut(int span, Fraction from, Fraction to, Scale scale) {
    boolean isWhole() {
      return from.equals(Fraction.ZERO) && to.equals(Fraction.ONE);
    }
  }

  private Regrid() {}

  /** Returns the part of a spline's grid within a range of each of its parameters. */
  public static PatchGrid within(PatchGrid grid, List<Interval> window) {
    List<List<Cut>> cuts = new ArrayList<>();
    for (int direction = 0; direction < window.size(); direction++) {
      List<Cut> kept = new ArrayList<>();
      List<Scale> scales = grid.scales(direction);
      for (int span = 0; span < scales.size(); span++) {
        Interval whole = scales.get(span).range();
        double low = whole.clamp(window.get(direction).low());
        double high = whole.clamp(window.get(direction).high());
        if (low < high) {
          Scale scale = new Scale.Linear(new Interval(low, high));
          kept.add(new Cut(span, share(whole, low), share(whole, high), scale));
        }
      }
      cuts.add(kept);
    }
    return of(grid, cuts);
  }

  private static Fraction share(Interval range, double own) {
    Fraction low = Fraction.of(range.low());
    return Fraction.of(own).minus(low).over(Fraction.of(range.high()).minus(low));
  }

  /** Returns a grid in which the rows and the columns of some patches are cut in two. */
  public static PatchGrid halving(PatchGrid grid, Set<Integer> patches) {
    List<List<Cut>> cuts = new ArrayList<>();
    for (int direction = 0; direction < (grid.isCurve() ? 1 : 2); direction++) {
      boolean[] halved = new boolean[grid.scales(direction).size()];
      for (int patch : patches) {
        halved[direction == 0 ? patch / grid.columns() : patch % grid.columns()] = true;
      }
      List<Cut> all = new ArrayList<>();
      for (int span = 0; span < halved.length; span++) {
        Scale scale = grid.scales(direction).get(span);
        all.addAll(
            halved[span]
                ? List.of(part(span, scale, 0, OFF_MIDDLE), part(span, scale, OFF_MIDDLE, 1))
                : List.of(new Cut(span, Fraction.ZERO, Fraction.ONE, scale)));
      }
      cuts.add(all);
    }
    return of(grid, cuts);
  }

  private static Cut part(int span, Scale scale, double from, double to) {
    Scale.Linear shares = new Scale.Linear(new Interval(from, to));
    return new Cut(span, Fraction.of(from), Fraction.of(to), new Scale.Part(scale, shares));
  }

  private static PatchGrid of(PatchGrid grid, List<List<Cut>> cuts) {
    List<Cut> rows = cuts.get(0);
    List<Cut> columns = grid.isCurve() ? List.of() : cuts.get(1);
    int width = Math.max(1, columns.size());
    List<PatchGrid.Source> sources =
        IntStream.range(0, rows.size() * width)
            .mapToObj(
                k ->
                    source(
                        grid,
                        grid.isCurve()
                            ? List.of(rows.get(k))
                            : List.of(rows.get(k / width), columns.get(k % width))))
            .toList();
    return new PatchGrid(
        rows.stream().map(Cut::scale).toList(),
        columns.stream().map(Cut::scale).toList(),
        sources,
        grid.isContinuous());
  }

  private static PatchGrid.Source source(PatchGrid grid, List<Cut> cuts) {
    int old = cuts.get(0).span * grid.columns() + (grid.isCurve() ? 0 : cuts.get(1).span);
    if (cuts.stream().allMatch(Cut::isWhole)) {
      return new PatchGrid.Source(
          grid.boxes().get(old), () -> grid.patch(old), () -> grid.net(old));
    }
    RationalPatch patch = grid.patch(old);
    for (int direction = 0; direction < cuts.size(); direction++) {
      patch = patch.part(direction, cuts.get(direction).from, cuts.get(direction).to);
    }
    return PatchGrid.Source.of(patch);
  }
}
