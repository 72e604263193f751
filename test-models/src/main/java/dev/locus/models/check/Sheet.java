package dev.locus.models.check;

import dev.locus.geometry.Compound;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A curve, surface or face over the unit square. A <em>place</em> is a point (s, t, 0) of that
 * square; a curve ignores t. Trimming loops are kept as fine polygons.
 */
public final class Sheet {
  private static final int SAMPLES_PER_CONTROL_POINT = 3;
  private static final int FEWEST_SAMPLES = 24;
  private static final int MOST_SAMPLES = 160;

  /** How far a loop's polygon may stray, as a share of the domain. */
  private static final double LOOP_ERROR = 2e-5;

  private final Geometry geometry;
  private final List<List<Point>> loops = new ArrayList<>();

  private Sheet(Geometry part) {
    geometry = part instanceof Face face ? face.surface() : part;
    if (part instanceof Face face) {
      face.loops().forEach(loop -> loops.add(polygon(loop)));
    }
  }

  /** Returns a sheet for each part of an input. */
  public static List<Sheet> of(Geometry input) {
    List<Geometry> parts = input instanceof Compound all ? all.parts() : List.of(input);
    return parts.stream().map(Sheet::new).toList();
  }

  /** Returns whether this is a curve. */
  public boolean isCurve() {
    return geometry instanceof Curve;
  }

  /** Returns the point in space at a place. */
  public Point point(Point place) {
    return geometry instanceof Surface surface
        ? surface.point(surface.domainU().at(place.x()), surface.domainV().at(place.y()))
        : ((Curve) geometry).point(rangeS().at(place.x()));
  }

  /** Returns the place of the parameters (u, v, 0) or (t, 0, 0). */
  public Point place(Point parameters) {
    return new Point(
        (parameters.x() - rangeS().low()) / rangeS().length(),
        (parameters.y() - rangeT().low()) / rangeT().length(),
        0);
  }

  /** Returns the range of the first parameter. */
  public Interval rangeS() {
    return geometry instanceof Surface surface ? surface.domainU() : ((Curve) geometry).domain();
  }

  /** Returns the range of the second parameter, which on a curve is the unit interval. */
  public Interval rangeT() {
    return geometry instanceof Surface surface ? surface.domainV() : new Interval(0, 1);
  }

  /** Returns values of s that are dense enough to show the shape. */
  public double[] gridS() {
    return geometry instanceof Surface surface
        ? grid(surface.toNurbs().sizeU())
        : evenly(MOST_SAMPLES + SAMPLES_PER_CONTROL_POINT * ((Curve) geometry).toNurbs().size());
  }

  /** Returns the same for t. */
  public double[] gridT() {
    return geometry instanceof Surface surface ? grid(surface.toNurbs().sizeV()) : new double[] {0};
  }

  /** Returns the trimming loops, as closed polygons of places. */
  public List<List<Point>> loops() {
    return Collections.unmodifiableList(loops);
  }

  /** Returns whether a place is within the trimming loops, if there are any. */
  public boolean contains(Point place) {
    return loops.isEmpty()
        || loops.stream().filter(l -> Polylines.encloses(l, place)).count() % 2 == 1;
  }

  /** Returns the place itself if the face contains it, and otherwise the nearest on a loop. */
  public Point trim(Point place) {
    if (contains(place)) {
      return place;
    }
    Point nearest = loops.get(0).get(0);
    for (List<Point> loop : loops) {
      for (int i = 1; i < loop.size(); i++) {
        Point foot = Polylines.foot(place, loop.get(i - 1), loop.get(i));
        nearest = foot.distance(place) < nearest.distance(place) ? foot : nearest;
      }
    }
    return nearest;
  }

  private List<Point> polygon(List<Face.Trim> loop) {
    List<List<Point>> pieces = new ArrayList<>();
    for (Face.Trim trim : loop) {
      NurbsCurve curve = trim.curve().toNurbs();
      pieces.add(
          Polylines.simplify(Polylines.of(curve).stream().map(this::place).toList(), LOOP_ERROR));
    }
    return Polylines.loop(pieces);
  }

  private static double[] grid(int controlPoints) {
    int wanted = SAMPLES_PER_CONTROL_POINT * controlPoints;
    return evenly(Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, wanted)));
  }

  private static double[] evenly(int steps) {
    return IntStream.rangeClosed(0, steps).mapToDouble(i -> (double) i / steps).toArray();
  }
}
