package dev.locus.brep.check;

import dev.locus.brep.BrepFace;
import dev.locus.brep.BrepVertex;
import dev.locus.brep.Model;
import dev.locus.brep.measure.Locator;
import dev.locus.brep.measure.Locator.Crossing;
import dev.locus.geometry.Point;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a reason to distrust the result of a Boolean, whoever built it. Most wrong results are
 * valid solids, so it is also compared with its operands: by volume, and along lines through their
 * faces, on which every stretch must be in the result exactly if the operation says so.
 */
public final class BooleanCheck {
  /**
   * A result's tolerance may be this many times its operands', or this share of the smaller's size.
   */
  private static final double GROWTH = 10;

  private static final double SHARE_OF_SIZE = 1e-3;

  /** Lines pass through at most this many faces of each of the three models. */
  private static final int MOST_LINES = 12;

  private static final int MOST_DIRECTIONS = 4;

  /** A stretch counts if it is this many tolerances thick. */
  private static final double THICKNESS = 4;

  /** Says whether a point belongs to the result. */
  public interface Rule {
    /** Returns that, by whether it is in each operand. */
    boolean holds(boolean inFirst, boolean inSecond);
  }

  private final Model a;
  private final Model b;
  private final Model result;
  private final double fuzzy;
  private final double local;
  private final Known known;

  /**
   * Prepares the check of a result. The solids of an operand may overlap.
   *
   * @param local the widest gap that the builder read as contact of its own accord
   */
  public BooleanCheck(Model a, Model b, Model result, double fuzzy, double local) {
    this.local = local;
    this.a = a;
    this.b = b;
    this.result = result;
    this.fuzzy = fuzzy;
    known = new Known(List.of(a, b), result);
  }

  /** Returns the largest tolerance that the result of two operands may have. */
  public static double mostTolerance(Model a, Model b, double fuzzy) {
    double claimed = Math.max(fuzzy, Math.max(a.tolerance(), b.tolerance()));
    return Math.max(GROWTH * claimed, SHARE_OF_SIZE * Math.min(a.size(), b.size()));
  }

  /** Returns the vertices whose tolerance has grown too far. No edge's exceeds its vertices'. */
  public List<Flaw> ofTolerances() {
    double most = mostTolerance(a, b, fuzzy);
    List<Flaw> flaws = new ArrayList<>();
    result.vertices().forEach(v -> addIfOver(most, v.tolerance(), v, flaws));
    result.edges().stream()
        .filter(e -> e.tolerance() > e.from().tolerance())
        .forEach(e -> addIfOver(most, e.tolerance(), e.from(), flaws));
    return flaws;
  }

  private static void addIfOver(
      double most, double tolerance, BrepVertex vertex, List<Flaw> flaws) {
    if (!(tolerance <= most)) {
      flaws.add(
          new Flaw(
              String.format(
                  Locale.ROOT,
                  "the result needs a tolerance of %.2g, over the limit of %.2g",
                  tolerance,
                  most),
              vertex.point(),
              List.of()));
    }
  }

  /** Returns the flaws of the first test that finds any. */
  public List<Flaw> of(Rule rule, Job job) {
    List<Flaw> flaws = ofTolerances();
    if (flaws.isEmpty()) {
      flaws = ofValidity(job.stage(0, 0.3));
    }
    if (flaws.isEmpty()) {
      flaws = ofLines(rule, job.stage(0.3, 0.9));
    }
    return flaws.isEmpty()
        ? new VolumeBounds(result, known, slack(), job.stage(0.9, 1)).of(a, b, rule)
        : flaws;
  }

  /** A flaw that an operand has in the same place is not the Boolean's. */
  private List<Flaw> ofValidity(Job job) {
    List<Flaw> flaws = SolidCheck.of(result, known, job);
    List<Flaw> old =
        flaws.isEmpty()
            ? flaws
            : SolidCheck.ofFaces(
                Stream.concat(a.faces().stream(), b.faces().stream()).toList(),
                Known.NOTHING,
                job.stage(1, 1));
    return flaws.stream()
        .filter(
            flaw ->
                old.stream().noneMatch(other -> other.where().distance(flaw.where()) <= slack()))
        .map(flaw -> new Flaw("in the result, " + flaw.what(), flaw.where(), flaw.faces()))
        .toList();
  }

  private double slack() {
    return fuzzy + local + Math.max(result.tolerance(), Math.max(a.tolerance(), b.tolerance()));
  }

  private List<Flaw> ofLines(Rule rule, Job job) {
    List<BrepFace> faces = new ArrayList<>(spread(near(a, b)));
    faces.addAll(spread(near(b, a)));
    faces.addAll(spread(result.faces().stream().filter(f -> !known.has(f)).toList()));
    List<Locator> locators =
        Stream.of(a, b, result).map(model -> new Locator(model.faces())).toList();
    double slack = slack();
    List<Optional<List<Flaw>>> lines =
        job.map(
            IntStream.range(0, faces.size()).boxed().toList(),
            i -> line(faces.get(i).somePoint(), i, locators, rule, slack, job));
    if (!faces.isEmpty() && lines.stream().allMatch(Optional::isEmpty)) {
      return List.of(
          Flaw.of(
              "no line crosses the faces plainly, so the result cannot be checked",
              faces.get(0).somePoint(),
              faces.get(0)));
    }
    return lines.stream().flatMap(Optional::stream).flatMap(List::stream).toList();
  }

  /** Returns the faces of one model that may meet another, or all if none does. */
  private static List<BrepFace> near(Model model, Model other) {
    BoxTree boxes = BoxTree.of(other.faces().stream().map(BrepFace::box).toList());
    List<BrepFace> near =
        model.faces().stream().filter(face -> boxes.meets(face.box(), 0)).toList();
    return near.isEmpty() ? model.faces().subList(0, Math.min(2, model.faces().size())) : near;
  }

  private static List<BrepFace> spread(List<BrepFace> faces) {
    int count = Math.min(faces.size(), MOST_LINES);
    return IntStream.range(0, count).mapToObj(i -> faces.get(i * faces.size() / count)).toList();
  }

  /** Returns the flaws along a line through a point; nothing if no line there counts. */
  private Optional<List<Flaw>> line(
      Point through, int number, List<Locator> locators, Rule rule, double slack, Job job) {
    for (int attempt = 0; attempt < MOST_DIRECTIONS; attempt++) {
      Point direction = Locator.direction(MOST_DIRECTIONS * number + attempt);
      List<List<Crossing>> crossings = new ArrayList<>();
      for (int i = 0; i < locators.size() && crossings.size() == i; i++) {
        List<Crossing> own = locators.get(i).crossings(through, direction, job);
        if (own != null) {
          crossings.add(own);
        }
      }
      if (crossings.size() == locators.size()) {
        Flaw flaw = compare(crossings, through, direction, rule, slack);
        return Optional.of(flaw == null ? List.of() : List.of(flaw));
      }
    }
    return Optional.empty();
  }

  private static @Nullable Flaw compare(
      List<List<Crossing>> crossings, Point through, Point direction, Rule rule, double slack) {
    List<Crossing> all =
        crossings.stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparingDouble(Crossing::distance))
            .toList();
    for (int i = 1; i < all.size(); i++) {
      Crossing before = all.get(i - 1);
      Crossing after = all.get(i);
      double middle = (before.distance() + after.distance()) / 2;
      double sine = Math.min(Math.abs(before.sine()), Math.abs(after.sine()));
      int inA = Locator.depth(crossings.get(0), middle);
      int inB = Locator.depth(crossings.get(1), middle);
      int inResult = Locator.depth(crossings.get(2), middle);
      boolean belongs = rule.holds(inA > 0, inB > 0);
      boolean right =
          belongs ? inResult == 1 || (inResult > 1 && Math.max(inA, inB) > 1) : inResult == 0;
      if (!right
          && Math.min(inA, inB) >= 0
          && (after.distance() - before.distance()) * sine > THICKNESS * slack) {
        String what =
            inResult <= 0
                ? "lacks material"
                : belongs ? "has solids that overlap" : "has material that it should not have";
        return new Flaw(
            "the result " + what,
            through.plus(direction.times(middle)),
            List.of(before.face(), after.face()));
      }
    }
    return null;
  }
}
