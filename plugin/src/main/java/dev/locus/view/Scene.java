package dev.locus.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the page draws for one case, in the units of {@link Extent}.
 *
 * @param inputs the one or two inputs
 * @param pictures for each operation, a picture for each intersector
 */
public record Scene(List<Operand> inputs, List<List<Picture>> pictures) {
  /** The scene of a case that could not be read. */
  public static final Scene EMPTY = new Scene(List.of(), List.of());

  /** An input, with the domain of each of its parts. */
  public record Operand(String name, Body body, List<Domain> domains) {}

  /** Triangles, three indices each, over flat coordinates; and the lines that bound faces. */
  public record Body(List<Long> points, List<Integer> triangles, List<List<Long>> lines) {}

  /** The ends of one or two parameter ranges, and the trimming loops. */
  public record Domain(List<Double> ranges, List<List<Long>> loops) {}

  /** One intersector's result: marks for an intersection, a solid for a Boolean. */
  public record Picture(List<Mark> marks, @Nullable Body solid) {}

  /** A {@link Stroke} in space, and its runs in the domains of each input. */
  public record Mark(Stroke.Kind kind, List<Long> points, List<List<Run>> runs) {}

  /** A polyline or a point in the domain of one part. */
  public record Run(int part, List<Long> places) {}
}
