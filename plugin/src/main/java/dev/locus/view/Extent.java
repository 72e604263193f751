package dev.locus.view;

import dev.locus.geometry.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The centre and the diagonal of a bounding box. */
public record Extent(Point centre, double size) {
  /** Coordinates are written as whole numbers, this many to the diagonal or to a domain's side. */
  static final int UNITS = 100_000;

  /** Returns the extent of some points; that of a single point has a size of 1. */
  public static Extent of(List<Point> points) {
    DoubleSummaryStatistics x = range(points, Point::x);
    DoubleSummaryStatistics y = range(points, Point::y);
    DoubleSummaryStatistics z = range(points, Point::z);
    Point low = new Point(x.getMin(), y.getMin(), z.getMin());
    Point high = new Point(x.getMax(), y.getMax(), z.getMax());
    return new Extent(low.plus(high).times(0.5), low.equals(high) ? 1 : low.distance(high));
  }

  private static DoubleSummaryStatistics range(List<Point> points, ToDoubleFunction<Point> axis) {
    return points.stream().mapToDouble(axis).summaryStatistics();
  }

  /** Returns x, y and z of each point, in units from the centre. */
  List<Long> encode(List<Point> points) {
    return points.stream()
        .map(p -> p.minus(centre).times(1 / size))
        .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()))
        .mapToObj(Extent::units)
        .toList();
  }

  /** Returns s and t of each place, in units. */
  static List<Long> encodePlaces(List<Point> places) {
    return places.stream()
        .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y()))
        .mapToObj(Extent::units)
        .toList();
  }

  private static long units(double share) {
    return Math.round(share * UNITS);
  }
}
