package dev.locus.exact.patch;

import dev.locus.exact.algebra.Poly;
import java.util.List;
import java.util.stream.Stream;

/** Some polynomials over one part of the unit square. */
public record Cell(List<Bernstein> channels) {

  /** Returns false only if some polynomials have no common zero in the closed unit square. */
  public static boolean mayHoldZero(List<Poly> system) {
    Cell square = new Cell(system.stream().map(Bernstein::of).toList());
    return !Cover.of(
            square, Cell::quarters, cell -> cell.channels.stream().allMatch(Bernstein::mayVanish))
        .isEmpty();
  }

  /** Returns the four quarters, in the order of {@link Net#halves}. */
  public List<Cell> quarters() {
    return Stream.of(half(0, false), half(0, true))
        .flatMap(half -> Stream.of(half.half(1, false), half.half(1, true)))
        .toList();
  }

  private Cell half(int direction, boolean upper) {
    return new Cell(channels.stream().map(channel -> channel.half(direction, upper)).toList());
  }
}
