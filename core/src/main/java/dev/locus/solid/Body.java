package dev.locus.solid;

import dev.locus.Options;
import dev.locus.brep.Copies;
import dev.locus.brep.Graphs;
import dev.locus.brep.Lazy;
import dev.locus.brep.Model;
import dev.locus.brep.Parts;
import dev.locus.brep.measure.Locator;
import dev.locus.brep.measure.Measures;
import dev.locus.brep.support.Motion;
import dev.locus.geometry.Compound;
import dev.locus.geometry.Point;
import dev.locus.result.Intersection;
import dev.locus.tool.job.Job;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.DoubleConsumer;

/** What a CAD file holds: solids, and any faces, edges and points beside them. */
public final class Body {
  private final Model model;
  private final Lazy<Parts> parts = new Lazy<>(() -> new Parts(model()));
  private final Lazy<List<Locator>> locators =
      new Lazy<>(() -> model().solids().stream().map(solid -> new Locator(solid.faces())).toList());

  /** Wraps a model. This is for Locus's own modules, and may change. */
  @SuppressWarnings("exports")
  public Body(Model model) {
    this.model = model;
  }

  /** Returns the model. This is for Locus's own modules, and may change. */
  @SuppressWarnings("exports")
  public Model model() {
    return model;
  }

  /** Returns one body with all that some others hold. Nothing is joined. */
  public static Body of(List<Body> bodies) {
    return new Body(
        new Model(bodies.stream().flatMap(b -> b.model.members().stream()).toList(), true));
  }

  /**
   * Returns an intersection as edges and isolated vertices, each edge with a curve on its faces.
   *
   * @param a the body whose {@link #toGeometry} was the first input
   * @param b the same for the second input
   */
  public static Body of(Intersection intersection, Body a, Body b) {
    return new Body(Graphs.of(intersection, a.parts.get(), b.parts.get()));
  }

  /** Returns the number of solids. */
  public int solids() {
    return model.solids().size();
  }

  /** Returns the number of faces. */
  public int faces() {
    return model.faces().size();
  }

  /** Returns the number of edges. */
  public int edges() {
    return model.edges().size();
  }

  /** Returns the number of vertices. */
  public int vertices() {
    return model.vertices().size();
  }

  /** Returns the sum of the volumes of the solids. */
  public double volume() {
    return Measures.volume(model);
  }

  /** Returns the sum of the areas of the faces. */
  public double area() {
    return model.faces().stream().mapToDouble(Measures::area).sum();
  }

  /** Returns the sum of the lengths of the edges. */
  public double length() {
    return model.edges().stream().mapToDouble(edge -> Measures.length(edge.curve())).sum();
  }

  /** Returns the largest tolerance of any face, edge or vertex. */
  public double tolerance() {
    return model.tolerance();
  }

  /** Returns where a point is with respect to the union of the solids. */
  public Side locate(Point point) {
    Side side = Side.OUTSIDE;
    for (Locator locator : locators.get()) {
      switch (locator.locate(point, Job.of(Options.defaults().tolerance()))) {
        case INSIDE -> {
          return Side.INSIDE;
        }
        case BOUNDARY -> side = side == Side.UNDECIDED ? side : Side.BOUNDARY;
        case UNDECIDED -> side = Side.UNDECIDED;
        case OUTSIDE -> {}
      }
    }
    return side;
  }

  /** Returns why this is not made of valid solids; nothing if it is. */
  public List<Fault> check() {
    return check(Options.defaults(), false);
  }

  /**
   * Does as {@link #check()} within some limits.
   *
   * @param selfIntersection whether faces that pass through each other are looked for as well
   * @throws RefusedException if the time limit passes
   */
  public List<Fault> check(Options options, boolean selfIntersection) {
    return Checks.of(this, options, selfIntersection);
  }

  /**
   * Returns the trimmed faces, and the curves of edges that bound no face, in order. A face that
   * winds more than once round its surface gives a part for each turn.
   */
  public Compound toGeometry() {
    return parts.get().geometry();
  }

  /** Returns whether any curve or surface is an offset, which {@link #toGeometry} approximates. */
  public boolean hasOffsets() {
    return model.edges().stream().anyMatch(edge -> edge.curve().support().hasOffset())
        || model.faces().stream()
            .anyMatch(
                face ->
                    face.support().hasOffset()
                        || face.coedges().stream().anyMatch(c -> c.trace().support().hasOffset()));
  }

  /** Returns a copy that is turned by an angle in radians about an axis through a centre. */
  public Body rotated(Point centre, Point axis, double angle) {
    if (!(axis.length() > 0 && Double.isFinite(centre.length() + axis.length() + angle))) {
      throw new IllegalArgumentException(
          "a turn needs finite numbers and an axis that is not zero");
    }
    return new Body(Copies.of(model, Motion.turn(centre, axis, angle)));
  }

  /** Returns a copy that is moved by a vector. */
  public Body translated(Point shift) {
    if (!Double.isFinite(shift.length())) {
      throw new IllegalArgumentException("a shift needs finite numbers");
    }
    return new Body(Copies.of(model, Motion.by(shift)));
  }

  /** A stage that is done again starts its share of the progress anew, which is not passed on. */
  static Job start(Options options) {
    DoubleAccumulator most = new DoubleAccumulator(Math::max, 0);
    DoubleConsumer rising =
        done -> {
          most.accumulate(done);
          options.progress().accept(most.get());
        };
    return Job.start(
        options.tolerance(), options.threads(), options.timeout(), options.cancellation(), rising);
  }
}
