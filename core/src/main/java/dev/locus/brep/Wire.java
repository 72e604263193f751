package dev.locus.brep;

import dev.locus.brep.support.SurfaceSupport;
import java.util.List;

/**
 * Edges that bound no face.
 *
 * @param strands the edges, in order
 * @param bare whether this is a single edge that stands for itself, and not a chain
 */
public record Wire(List<Strand> strands, boolean bare) implements Member {

  /** The curve of an edge in the parameters of a surface that it lies on. */
  public record Trace(SurfaceSupport surface, CurveMap curve) {}

  /** One edge, with its sense and its traces. */
  public record Strand(BrepEdge edge, boolean reversed, List<Trace> traces) {
    /** Copies the list. */
    public Strand {
      traces = List.copyOf(traces);
    }
  }

  /** Copies the list. */
  public Wire {
    strands = List.copyOf(strands);
  }

  /** Returns an edge that stands for itself. */
  public static Wire of(BrepEdge edge, List<Trace> traces) {
    return new Wire(List.of(new Strand(edge, false, traces)), true);
  }
}
