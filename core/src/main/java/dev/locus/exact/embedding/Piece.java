package dev.locus.exact.embedding;

import dev.locus.exact.algebra.Poly;
import dev.locus.exact.patch.Bernstein;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.Cell;
import dev.locus.exact.patch.Net;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.exact.patch.Side;
import dev.locus.geometry.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part of a patch that the intersection may pass through. */
public final class Piece {
  final int index;
  final Net net;
  private final Cell tangents;
  private final Cell curves;
  private final List<Predicate<Piece>> contents;
  private @Nullable List<Piece> quarters;

  private Piece(int index, Net net, Cell tangents, Cell curves, List<Predicate<Piece>> candidates) {
    this.index = index;
    this.net = net;
    this.tangents = tangents;
    this.curves = curves;
    contents = new ArrayList<>(candidates);
  }

  /**
   * Returns a whole patch. Its derivatives are divided by the sides on which they vanish, so that
   * they keep a direction at a pole.
   *
   * @param curves the polynomials that the contents ask {@link #mayMeet} about
   */
  public static Piece of(
      int index, RationalPatch patch, List<Poly> curves, List<Predicate<Piece>> contents) {
    Cell tangents =
        new Cell(
            Stream.of(0, 1)
                .flatMap(d -> Bernstein.of(Side.strip(patch.tangent(d))).stream())
                .toList());
    return new Piece(
        index,
        patch.net(),
        tangents,
        new Cell(curves.stream().map(Bernstein::of).toList()),
        contents);
  }

  /** Returns false only if the piece misses one of the curves. */
  public boolean mayMeet(int curve) {
    return curves.channels().get(curve).mayVanish();
  }

  /** Returns false only if the piece misses a box. */
  public boolean mayMeet(Box box) {
    return net.box().meets(box);
  }

  /** Returns false only if the piece misses a range of one parameter, whose ends are rounded. */
  public boolean spans(int direction, double low, double high) {
    Interval range = net.range(direction);
    return range.low() <= high + Net.RANGE_ERROR && range.high() >= low - Net.RANGE_ERROR;
  }

  /** Drops the contents that miss this piece, and returns whether any are left. */
  boolean sift() {
    contents.removeIf(part -> !part.test(this));
    return !contents.isEmpty();
  }

  List<Piece> quarters() {
    if (quarters == null) {
      List<Net> nets =
          net.split(0, 0.5).stream().flatMap(half -> half.split(1, 0.5).stream()).toList();
      List<Cell> tangentParts = tangents.quarters();
      List<Cell> curveParts = curves.quarters();
      quarters =
          IntStream.range(0, 4)
              .mapToObj(
                  k ->
                      new Piece(
                          index, nets.get(k), tangentParts.get(k), curveParts.get(k), contents))
              .filter(Piece::sift)
              .toList();
    }
    return quarters;
  }

  /** Encloses the directions of a partial derivative. */
  Cone tangent(int direction) {
    return Cone.of(
        tangents.channels().subList(3 * direction, 3 * direction + 3).stream()
            .map(c -> new double[] {c.low(), c.high()})
            .toList());
  }
}
