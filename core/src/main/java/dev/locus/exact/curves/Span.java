package dev.locus.exact.curves;

import dev.locus.exact.algebra.AlgebraicPoint;
import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.CommonZeros;
import dev.locus.exact.algebra.Factors;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.algebra.Roots;
import dev.locus.exact.implicit.Sheet;
import dev.locus.exact.patch.RationalPatch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One span of the first curve, with its points and arcs on the other input. */
final class Span {
  /** Sturm sequences outgrow the test of single roots when there are more complex roots. */
  private static final int MOST_COUNTED = 16;

  /** A point of a span that lies on a sheet. */
  record Node(Span span, AlgebraicPoint at, Sheet sheet) {}

  /** An arc between two nodes that lies on a sheet, with a point inside it. */
  record Stretch(Node from, Node to, AlgebraicPoint sample, Sheet sheet) {}

  final int index;
  final RationalPatch patch;
  final List<Node> nodes = new ArrayList<>();
  final List<Stretch> stretches = new ArrayList<>();

  private final List<AlgebraicPoint> cuts = new ArrayList<>();
  private final Map<AlgebraicPoint, Sheet> holders = new HashMap<>();

  /**
   * Solves the span.
   *
   * @param relatives the spans of its own curve that it may meet, itself included
   */
  Span(int index, RationalPatch patch, Iterable<Sheet> sheets, Iterable<Sheet> relatives) {
    this.index = index;
    this.patch = patch;
    List<Sheet> carriers = new ArrayList<>();
    for (Sheet sheet : sheets) {
      List<Poly> equations =
          sheet.equation().isZero()
              ? sheet.barriers().get(0).equations()
              : List.of(sheet.equation());
      if (equations.stream().allMatch(this::satisfies)) {
        carriers.add(sheet);
      } else if (!countsRoots(sheet)) {
        Poly phi =
            equations.stream()
                .map(patch::substituteInto)
                .filter(p -> !p.isZero())
                .limit(2)
                .reduce(Poly.ZERO, Factors::gcd);
        Roots.of(phi).stream()
            .filter(root -> sheet.holds(patch, root))
            .forEach(root -> add(root, sheet));
      }
    }
    if (!carriers.isEmpty()) {
      addStretches(carriers, relatives);
    }
    cuts.stream().filter(holders::containsKey).forEach(cut -> nodes.add(node(cut)));
  }

  private boolean satisfies(Poly equation) {
    return patch.substituteInto(equation).isZero();
  }

  private void add(AlgebraicPoint root, Sheet sheet) {
    holders.putIfAbsent(Roots.insert(cuts, root), sheet);
  }

  private Node node(AlgebraicPoint cut) {
    return new Node(this, cut, Objects.requireNonNull(holders.get(cut)));
  }

  /** Settles two plane curves by Yu's count: if it equals the candidates, each of them is true. */
  private boolean countsRoots(Sheet sheet) {
    if (!sheet.equation().isZero() || patch.degree(0) * sheet.patch().degree(0) > MOST_COUNTED) {
      return false;
    }
    List<Poly> system =
        RationalPatch.coincidence(
                patch.coordinates(), sheet.patch().coordinates(Poly.variable(1), Poly.ZERO))
            .stream()
            .filter(p -> !p.isZero())
            .toList();
    OptionalInt count =
        system.size() == 2
            ? SturmCount.inSquare(system.get(0), system.get(1))
            : OptionalInt.empty();
    List<AlgebraicPoint> candidates =
        count.orElse(0) == 0 ? List.of() : CommonZeros.candidates(system);
    if (count.orElse(-1) != candidates.size()) {
      return false;
    }
    candidates.forEach(root -> add(root.parent(), sheet));
    return true;
  }

  /** Also cuts where the curve meets itself, since shared arcs can cross or be run twice. */
  private void addStretches(List<Sheet> carriers, Iterable<Sheet> relatives) {
    Set<Poly> limits = new LinkedHashSet<>();
    List<Sheet> all = new ArrayList<>(carriers);
    relatives.forEach(all::add);
    for (Sheet sheet : all) {
      limits.addAll(sheet.limits(patch.box(), this::satisfies));
      limits.add(sheet.singularities(this::satisfies));
    }
    Stream.of(Ball.ZERO, Ball.ONE)
        .forEach(end -> Roots.insert(cuts, AlgebraicPoint.ORIGIN.with(end)));
    limits.forEach(
        limit -> Roots.of(patch.substituteInto(limit)).forEach(root -> Roots.insert(cuts, root)));
    for (int k = 1; k < cuts.size() && !patch.isPoint(); k++) {
      AlgebraicPoint from = cuts.get(k - 1);
      AlgebraicPoint to = cuts.get(k);
      AlgebraicPoint sample = AlgebraicPoint.ORIGIN.with(Roots.between(from, to));
      Sheet sheet = holder(carriers, sample);
      if (sheet != null) {
        holders.putIfAbsent(from, sheet);
        holders.putIfAbsent(to, sheet);
        stretches.add(new Stretch(node(from), node(to), sample, sheet));
      }
    }
    cuts.forEach(cut -> holders.computeIfAbsent(cut, key -> holder(carriers, cut)));
  }

  private @Nullable Sheet holder(List<Sheet> carriers, AlgebraicPoint point) {
    return carriers.stream().filter(sheet -> sheet.holds(patch, point)).findFirst().orElse(null);
  }
}
