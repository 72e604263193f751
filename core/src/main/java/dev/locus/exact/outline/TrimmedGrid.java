package dev.locus.exact.outline;

import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.exact.shape.Surfaces;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Face;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A face as the exact route reads it.
 *
 * @param outline null if the face is all of the grid
 */
public record TrimmedGrid(PatchGrid grid, @Nullable Outline outline) {

  /** Reads a face. */
  public static TrimmedGrid of(Face face) {
    Surface surface = face.surface();
    List<List<RationalPatch>> chains = face.loops().stream().map(Chains::of).toList();
    List<RationalPatch> spans = chains.stream().flatMap(List::stream).toList();
    if (spans.isEmpty()) {
      PatchGrid whole = whole(surface);
      return new TrimmedGrid(
          whole, chains.isEmpty() ? null : new Outline(whole, new Loops(chains, 2), null));
    }
    Window window = new Window(surface, spans);
    Loops widened = new Loops(chains.stream().map(window::widened).toList(), 2);
    Point centre = new Point(window.range(0).at(0.5), window.range(1).at(0.5), 0);
    boolean rectangle =
        spans.stream().allMatch(window::isSide)
            && widened.place(Box.around(centre, 0)) == Containment.INSIDE;
    if (!rectangle && surface instanceof AnalyticSurface.Plane plane) {
      return flat(plane, chains);
    }
    PatchGrid grid = Surfaces.of(surface, window.range(0), window.range(1));
    return new TrimmedGrid(grid, rectangle ? null : new Outline(grid, widened, null));
  }

  private static PatchGrid whole(Surface surface) {
    return Surfaces.of(surface, surface.domainU(), surface.domainV());
  }

  private static TrimmedGrid flat(AnalyticSurface.Plane plane, List<List<RationalPatch>> chains) {
    PatchGrid grid = whole(plane);
    UnaryOperator<RationalPatch> onto = Surfaces.onto(plane);
    int steepest =
        Stream.of(0, 1, 2)
            .max(Comparator.comparingDouble(k -> Math.abs(Box.coordinate(plane.frame().z(), k))))
            .orElseThrow();
    Loops inSpace =
        new Loops(
            chains.stream().map(chain -> chain.stream().map(onto).toList()).toList(), steepest);
    return new TrimmedGrid(grid, new Outline(grid, new Loops(chains, 2), inSpace));
  }
}
