package dev.locus.occt;

import dev.locus.geometry.Curve;
import dev.locus.geometry.Point;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What one of OCCT's own intersectors found.
 *
 * @param done whether OCCT reported success for every pair of parts
 * @param tangentFaces whether it took two faces to coincide
 * @param branches the curves
 * @param points the isolated points
 * @param time the time in OCCT's call alone, without any conversion
 */
public record StockIntersection(
    boolean done, boolean tangentFaces, List<Branch> branches, List<Point> points, Duration time) {

  /**
   * One curve. A spline has the control points that OCCT gave it.
   *
   * @param curve the curve in space
   * @param a the curve in the parameters of the first input, if that is a surface and OCCT made one
   * @param b the same for the second input
   * @param partA the index of the first input's part
   * @param partB the index of the second input's part
   */
  public record Branch(Curve curve, Optional<Curve> a, Optional<Curve> b, int partA, int partB) {}

  /** Copies the lists. */
  public StockIntersection {
    branches = List.copyOf(branches);
    points = List.copyOf(points);
  }
}
