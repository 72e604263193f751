package dev.locus.models.generate;

import static dev.locus.models.generate.SmoothFigures.point;
import static java.util.stream.Collectors.joining;

import dev.locus.geometry.Point;
import dev.locus.models.Case;
import dev.locus.models.check.Topology;
import dev.locus.models.generate.Polygon.Side;
import java.util.List;
import java.util.Locale;

/** Makes surface pairs with known intersections. The same arguments always give the same case. */
public final class Generator {
  /** Higher degrees are rare in CAD data, and their features are too flat to be fair. */
  private static final int HIGHEST_DEGREE = 8;

  /** A designed contact is sometimes off by this share of the tolerance, as rounded data is. */
  private static final double ROUNDING = 0.05;

  /** A shorter side of an overlap would be lost within the radius. */
  private static final double SHORTEST_SIDE = 0.05;

  /** Delicate figures are seldom fair. They get this many tries, so that they are not rare. */
  private static final int PLACES_PER_CHOICE = 30;

  private static final int HEIGHT_PROBES = 16;

  private final Family family;
  private final Form form;
  private final Dice dice;
  private final String prefix;

  private Generator(Family family, Form form, long seed) {
    this.family = family;
    this.form = form;
    this.prefix = (family + "-" + form + "-" + seed + "-").toLowerCase(Locale.ROOT);
    this.dice = new Dice(seed ^ ((long) prefix.hashCode() << 32), form == Form.ALIGNED);
  }

  /** Returns a case, named after the arguments and its figures. */
  public static Case generate(Family family, Form form, long seed) {
    Generator generator = new Generator(family, form, seed);
    while (true) {
      int figures = generator.dice.below(Integer.MAX_VALUE);
      for (int attempt = 0; attempt < PLACES_PER_CHOICE; attempt++) {
        try {
          return generator.draw(new Dice(figures, form == Form.ALIGNED));
        } catch (Unfair expected) {
          // The next attempt puts the same figures elsewhere.
        }
      }
    }
  }

  private Case draw(Dice figures) {
    Stage stage = new Stage(form, dice, family);
    Recipes recipes = new Recipes(figures, dice, stage.apart());
    return switch (family) {
      case REGULAR -> build(stage, recipes.regular());
      case SINGULAR -> build(stage, recipes.singular());
      case TANGENT -> build(stage, recipes.tangent());
      case BOUNDARY -> build(stage, recipes.boundary());
      case OVERLAP -> overlap(stage);
      case CLOSE -> finish(stage, new CloseDesigns(figures, dice, stage).any());
      case KNOT -> finish(stage, new KnotDesigns(figures, dice, stage).any());
      case SHALLOW -> finish(stage, new ShallowDesigns(figures, dice, stage).any());
      case POLE -> finish(stage, new PoleDesigns(figures, dice, stage).any());
    };
  }

  private Case finish(Stage stage, Design design) {
    return stage.finish(
        prefix + design.name() + stage.wear().suffix(),
        "Generated from " + design.name() + ".",
        design.sheet(),
        design.graph(),
        Math.max(ZoneWidth.LEAST, design.radius()),
        design.overlaps());
  }

  private Case build(Stage stage, List<Figure> figures) {
    List<Polynomial> factors = figures.stream().flatMap(f -> f.factors().stream()).toList();
    Unfair.unless(
        factors.stream().mapToInt(f -> f.degree(1, 1)).sum() <= HIGHEST_DEGREE,
        "too high a degree");
    Polynomial product = factors.stream().reduce(Polynomial::times).orElseThrow();
    double height = dice.signed(0.5, 4) / largest(product);
    Gap gap = new Gap(factors, height / stage.apart());

    Polygon domain = stage.domain();
    Arrangement graph = Arrangement.of(figures, domain);
    double radius = ZoneWidth.radius(gap, graph, domain);
    Fairness.check(gap, figures, domain, graph);

    String names = figures.stream().map(Figure::name).collect(joining("+"));
    boolean rounded = family != Family.REGULAR && dice.chance(0.2);
    double offset = rounded ? dice.signed(0.25, 1) * ROUNDING * stage.touching() : 0;
    Case result =
        stage.finish(
            prefix + names,
            "Generated from " + names + (rounded ? ", offset within the tolerance." : "."),
            stage.sheet(product.times(height).plus(offset)),
            graph,
            radius,
            0);
    checkFamily(result, figures);
    return result;
  }

  /** Figures that fall outside the domain, or cross by chance, can make a case of another kind. */
  private void checkFamily(Case result, List<Figure> figures) {
    boolean singular = Topology.of(result.truth()).nodeDegrees().stream().anyMatch(d -> d != 1);
    boolean tangent = result.truth().edges().stream().anyMatch(edge -> edge.tangential());
    Unfair.unless(
        switch (family) {
          case REGULAR -> !singular;
          case SINGULAR -> singular || figures.size() < 3;
          case TANGENT -> tangent;
          default -> true;
        },
        "the case is not of its family");
  }

  /** Q is P itself, and half of the time it peels away from P beyond a knot line. */
  private Case overlap(Stage stage) {
    Polygon region = stage.domain();
    Net sheet = stage.sheet(Polynomial.constant(0));
    boolean peels = dice.chance(0.5);
    if (peels) {
      double x = dice.between(-0.5, 0.5);
      double share = (x + 1) / 2;
      Point lift = new Point(0, 0, dice.signed(0.25, 0.75));
      Placement raise = Placement.similarity(lift, 0, 1, lift);
      sheet = sheet.refined(share).mappedFrom(share, raise::apply);
      region = region.leftOf(new Side(point(x, 0), point(x, 1)));
    }
    for (Side side : region.sides()) {
      Unfair.unless(side.from().distance(side.to()) > SHORTEST_SIDE, "a side is too short");
    }
    // Cubic contact at the knot line stays within the tolerance for a few times the least radius.
    double radius = (peels ? 8 : 1) * ZoneWidth.LEAST;
    String name = peels ? "peeling" : "whole";
    return stage.finish(
        prefix + name, "A generated overlap.", sheet, Arrangement.around(region), radius, 1);
  }

  static double largest(Polynomial g) {
    double largest = 0;
    for (int i = 0; i <= HEIGHT_PROBES; i++) {
      for (int j = 0; j <= HEIGHT_PROBES; j++) {
        Point at = point(2.0 * i / HEIGHT_PROBES - 1, 2.0 * j / HEIGHT_PROBES - 1);
        largest = Math.max(largest, Math.abs(g.at(at)));
      }
    }
    return largest;
  }
}
