package dev.locus.models.solids;

import dev.locus.brep.BrepFace;
import dev.locus.brep.Copies;
import dev.locus.brep.Model;
import dev.locus.brep.numeric.Vectors;
import dev.locus.brep.support.Motion;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Point;
import dev.locus.solid.Body;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** What users do to a part that they were given. Each makes a tool from the part's own faces. */
public enum Edit {
  /** A rod in any direction through a face. */
  DRILL,
  /** A block with a side through a vertex, square to x, y or z. */
  SPLIT,
  /** A rod on the axis of a cylinder: of its radius, or a little more. */
  REAM,
  /** A block or a rod that stands on a flat face, or is sunk flush with it. */
  FLUSH,
  /** A block with a side that touches a cylinder. */
  FLAT,
  /** A copy, turned about the axis of a cylinder. */
  PATTERN,
  /** A copy, turned about any axis and shifted. */
  TURN,
  /** A copy, slid along x, y or z. */
  SLIDE;

  private static final List<Point> AXES =
      List.of(Frame.WORLD.x(), Frame.WORLD.y(), Frame.WORLD.z());

  /** Returns a tool, unless the part has no face of the kind that this needs. */
  public Optional<Body> tool(Body body, Random random) {
    Model part = body.model();
    double size = part.size();
    Point any = new Point(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    Point axis = pick(AXES, random);
    Point onPart = pick(part.faces(), random).somePoint();
    return switch (this) {
      case DRILL -> Optional.of(rod(frame(onPart, any), size * random.nextDouble(0.02, 0.1), size));
      case SPLIT ->
          Optional.of(block(frame(pick(part.vertices(), random).point(), axis), 2 * size));
      case REAM -> face(part, AnalyticSurface.Cylinder.class, random).map(f -> ream(f, random));
      case FLUSH -> face(part, AnalyticSurface.Plane.class, random).map(f -> flush(f, random));
      case FLAT -> face(part, AnalyticSurface.Cylinder.class, random).map(Edit::flat);
      case PATTERN ->
          face(part, AnalyticSurface.Cylinder.class, random)
              .map(face -> cylinder(face).frame())
              .map(f -> Motion.turn(f.origin(), f.z(), 2 * Math.PI / random.nextInt(2, 13)))
              .map(turn -> new Body(Copies.of(part, turn)));
      case TURN -> Optional.of(body.rotated(onPart, any, random.nextDouble(0.15, 0.9)));
      case SLIDE -> Optional.of(body.translated(axis.times(size * random.nextDouble(0.01, 0.1))));
    };
  }

  private static <T> T pick(List<T> all, Random random) {
    return all.get(random.nextInt(all.size()));
  }

  private static Optional<BrepFace> face(Model part, Class<?> kind, Random random) {
    List<BrepFace> faces =
        part.faces().stream().filter(face -> kind.isInstance(face.surface().surface())).toList();
    return faces.isEmpty() ? Optional.empty() : Optional.of(pick(faces, random));
  }

  private static AnalyticSurface.Cylinder cylinder(BrepFace face) {
    return (AnalyticSurface.Cylinder) face.surface().surface();
  }

  private static Body ream(BrepFace face, Random random) {
    Frame own = cylinder(face).frame();
    Point middle = own.point(0, 0, face.surface().range(1).at(0.5));
    return rod(
        frame(middle, own.z()),
        cylinder(face).radius() * (random.nextBoolean() ? 1 : random.nextDouble(1.02, 1.5)),
        face.surface().range(1).length() * random.nextDouble(0.3, 2));
  }

  private static Body flush(BrepFace face, Random random) {
    Point p = face.somePoint();
    Point normal = face.normal(face.surface().nearest(p)).times(random.nextBoolean() ? 1 : -1);
    double half = Model.of(face).size() * random.nextDouble(0.1, 0.7);
    return random.nextBoolean()
        ? block(frame(p, normal), half)
        : rod(frame(p.plus(normal.times(half)), normal), half, half);
  }

  private static Body flat(BrepFace face) {
    Point p = face.somePoint();
    return block(frame(p, face.normal(face.surface().nearest(p))), Model.of(face).size());
  }

  private static Frame frame(Point origin, Point z) {
    return Frame.of(origin, z, Vectors.across(z));
  }

  /** Returns a rod along z whose middle is the origin. */
  private static Body rod(Frame at, double radius, double half) {
    Feature rod = Feature.pad(Profile.circle(0, 0, radius), 2 * half, false);
    return rod.translated(0, 0, -half).moved(Motion.to(at)).body();
  }

  /** Returns a cube that stands on the plane z = 0, with the origin in the middle of that side. */
  private static Body block(Frame at, double half) {
    Profile square = Profile.polygon(-half, -half, half, -half, half, half, -half, half);
    return Feature.pad(square, 2 * half, false).moved(Motion.to(at)).body();
  }
}
