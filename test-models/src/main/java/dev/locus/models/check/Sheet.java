package dev.locus.models.check;

import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import java.util.stream.IntStream;

/** A curve, a surface or the surface of a face, over the unit square. A curve ignores t. */
public record Sheet(Geometry geometry) {
  private static final int SAMPLES_PER_CONTROL_POINT = 3;
  private static final int FEWEST_SAMPLES = 24;
  private static final int MOST_SAMPLES = 160;

  /** Drops the trims of a face. */
  public Sheet {
    geometry = geometry instanceof Face face ? face.surface() : geometry;
  }

  /** Returns the point at shares of the two parameter ranges. */
  public Point point(double s, double t) {
    return geometry instanceof Surface surface
        ? surface.point(surface.domainU().at(s), surface.domainV().at(t))
        : ((Curve) geometry).point(rangeS().at(s));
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

  private static double[] grid(int controlPoints) {
    int wanted = SAMPLES_PER_CONTROL_POINT * controlPoints;
    return evenly(Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, wanted)));
  }

  private static double[] evenly(int steps) {
    return IntStream.rangeClosed(0, steps).mapToDouble(i -> (double) i / steps).toArray();
  }
}
