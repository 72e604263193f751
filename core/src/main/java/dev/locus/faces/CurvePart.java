package dev.locus.faces;

import dev.locus.geometry.Curve;
import dev.locus.geometry.Point;
import dev.locus.result.Location;
import dev.locus.result.Region;
import dev.locus.tool.index.Boxes;
import java.util.List;

/** A curve as a member of a compound. */
final class CurvePart extends Part {
  final Curve curve;
  private final double[] box;

  CurvePart(int index, Curve curve) {
    super(index);
    this.curve = curve;
    box = Boxes.around(curve.toNurbs(), 0);
  }

  @Override
  double tolerance() {
    return 0;
  }

  @Override
  double[] box() {
    return box;
  }

  @Override
  Region domain() {
    return new Region(index, List.of(curve.domain()));
  }

  @Override
  boolean isTrimmed() {
    return false;
  }

  @Override
  List<Border> borders(double[] near) {
    return List.of();
  }

  @Override
  List<Point> corners(double[] near) {
    return List.of(curve.point(curve.domain().low()), curve.point(curve.domain().high()));
  }

  @Override
  boolean contains(Location location) {
    return true;
  }

  @Override
  boolean mayMeet(Region region) {
    return true;
  }
}
