package dev.locus.occt.trial;

import dev.locus.Locus;
import dev.locus.geometry.Face;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.occt.Bounds;
import dev.locus.occt.Shape;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Turns solids of revolution about their own axes, which moves their seams and nothing else. */
public final class TurnedSeams {
  /** The range of angles, in degrees, between a seam and a singular point. */
  private static final double NEAREST = 0.001;

  private static final double FARTHEST = 0.1;
  private static final Set<VertexKind> SINGULAR =
      EnumSet.of(VertexKind.CROSSING, VertexKind.TACNODE, VertexKind.MULTIPLE, VertexKind.ISOLATED);

  private TurnedSeams() {}

  static boolean run(Trials trials) throws IOException {
    Tally atRandom = new Tally("pass with seams at random angles");
    Tally nearSingular = new Tally("pass with a seam near a singular point");
    for (String name : KnownVolumes.names()) {
      if (!name.endsWith("-nurbs") || !trials.selects(name)) {
        continue;
      }
      try (KnownVolumes known = KnownVolumes.read(name)) {
        Random random = trials.random(name);
        for (int i = 0; i < trials.count(); i++) {
          double angleA = random.nextDouble(2 * Math.PI);
          double angleB = random.nextDouble(2 * Math.PI);
          atRandom.add(judge(trials, turned(known, "random" + i, angleA, angleB)));
        }
        Optional<Point> singular = singularPoint(known);
        for (boolean first : new boolean[] {true, false}) {
          if (singular.isPresent() && axis(first ? known.a() : known.b()).isPresent()) {
            for (int i = 0; i < trials.count(); i++) {
              // One angle from each of equal parts of the range, in its logarithm.
              double degrees =
                  (random.nextBoolean() ? NEAREST : -NEAREST)
                      * Math.pow(FARTHEST / NEAREST, (i + random.nextDouble()) / trials.count());
              nearSingular.add(judge(trials, seamNear(known, first, singular.get(), degrees)));
            }
          }
        }
        System.out.println("done with " + name);
      }
    }
    return atRandom.print() + nearSingular.print() == 2;
  }

  private static boolean judge(Trials trials, KnownVolumes known) throws IOException {
    try (known) {
      return trials.report(known.name(), known.faults(trials.options()), known.a(), known.b());
    }
  }

  public static Optional<Point> singularPoint(KnownVolumes known) {
    return surfaces(known.a())
        .flatMap(a -> surfaces(known.b()).map(b -> Locus.intersect(a, b)))
        .flatMap(result -> result.vertices().stream())
        .filter(vertex -> SINGULAR.contains(vertex.kind()))
        .map(Vertex::point)
        .findFirst();
  }

  private static Stream<Surface> surfaces(Shape shape) {
    return shape.toGeometry().parts().stream().map(part -> ((Face) part).surface());
  }

  /** Returns the case with the seam of one operand at a small angle from a point. */
  public static KnownVolumes seamNear(
      KnownVolumes known, boolean first, Point point, double degrees) {
    Point local = axis(first ? known.a() : known.b()).orElseThrow().coordinates(point);
    double angle = Math.atan2(local.y(), local.x()) + Math.toRadians(degrees);
    return turned(
        known,
        "%s%.5f".formatted(first ? "a" : "b", degrees),
        first ? angle : 0,
        first ? 0 : angle);
  }

  private static KnownVolumes turned(
      KnownVolumes known, String suffix, double angleA, double angleB) {
    return new KnownVolumes(
        known.name() + "-" + suffix,
        turned(known.a(), angleA),
        turned(known.b(), angleB),
        known.expected());
  }

  private static Shape turned(Shape shape, double angle) {
    Optional<Frame> axis = axis(shape);
    Frame frame = axis.orElse(Frame.WORLD);
    return shape.rotated(frame.origin(), frame.z(), axis.isPresent() ? angle : 0);
  }

  /** Returns the axis of a solid of revolution as z, with x towards the seam. */
  private static Optional<Frame> axis(Shape shape) {
    Bounds bounds = shape.bounds().orElseThrow();
    Surface surface = ((Face) shape.toGeometry().parts().get(0)).surface();
    double v = surface.domainV().at(0.37);
    Point seam = surface.point(surface.domainU().low(), v);
    Point p = surface.point(surface.domainU().at(0.3), v).minus(seam);
    Point q = surface.point(surface.domainU().at(0.7), v).minus(seam);
    Point normal = p.cross(q);
    if (normal.length() < 1e-6 * p.length() * q.length()) {
      return Optional.empty();
    }
    Point toCentre =
        q.times(p.dot(p)).minus(p.times(q.dot(q))).cross(normal).times(0.5 / normal.dot(normal));
    Frame frame = Frame.of(seam.plus(toCentre), normal, toCentre.times(-1));
    try (Shape turned = shape.rotated(frame.origin(), frame.z(), 1)) {
      double moved = turned.bounds().orElseThrow().high().distance(bounds.high());
      return moved < 1e-5 * bounds.diagonal() ? Optional.of(frame) : Optional.empty();
    }
  }
}
