package dev.locus.models.generate;

import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts the arcs of different figures where they cross, and rejects near misses between them. */
final class Crossings {
  /** Nothing beyond this box can matter to the square. */
  private static final double MARGIN = 1.25;

  /** Figures that come closer than this must cross nearby. It exceeds the longest chord. */
  private static final double CLEARANCE = 0.03;

  /** Lets a crossing at a shared end of two chords be found despite rounding. */
  private static final double END_SLACK = 1e-9;

  private record Cut(double position, Point point) {}

  /** An arc with the chords that matter, and the cuts found so far. */
  private record Strand(Arc arc, List<Integer> chords, List<Cut> cuts) {
    static Strand of(Arc arc) {
      List<Integer> chords =
          IntStream.range(0, Math.max(1, arc.points().size() - 1))
              .filter(i -> matters(arc.points().get(i)))
              .boxed()
              .toList();
      return new Strand(arc, chords, new ArrayList<>());
    }

    Point at(int index) {
      return arc.points().get(Math.min(index, arc.points().size() - 1));
    }
  }

  private final List<Point> crossings = new ArrayList<>();
  private final List<Point> approaches = new ArrayList<>();

  private Crossings() {}

  static List<Arc> split(List<Figure> figures) {
    List<List<Strand>> strands =
        figures.stream().map(figure -> figure.arcs().stream().map(Strand::of).toList()).toList();
    for (int i = 0; i < strands.size(); i++) {
      for (int j = 0; j < i; j++) {
        new Crossings().cross(strands.get(i), strands.get(j));
      }
    }
    return strands.stream().flatMap(List::stream).flatMap(s -> pieces(s).stream()).toList();
  }

  private static boolean matters(Point point) {
    return Math.max(Math.abs(point.x()), Math.abs(point.y())) < MARGIN;
  }

  private void cross(List<Strand> first, List<Strand> second) {
    for (Strand a : first) {
      for (Strand b : second) {
        for (int i : a.chords) {
          for (int j : b.chords) {
            if (a.at(i).distance(b.at(j)) < 2 * CLEARANCE) {
              cross(a, i, b, j);
            }
          }
        }
      }
    }
    for (Point approach : approaches) {
      Unfair.unless(
          crossings.stream().anyMatch(p -> p.distance(approach) < 4 * CLEARANCE),
          "two figures nearly touch");
    }
  }

  private void cross(Strand a, int i, Strand b, int j) {
    Point alongA = a.at(i + 1).minus(a.at(i));
    Point alongB = b.at(j + 1).minus(b.at(j));
    Point offset = b.at(j).minus(a.at(i));
    if (offset.length() < CLEARANCE) {
      approaches.add(a.at(i));
    }
    double area = alongA.cross(alongB).z();
    double s = offset.cross(alongB).z() / area;
    double t = offset.cross(alongA).z() / area;
    if (Math.min(s, t) >= -END_SLACK && Math.max(s, t) <= 1 + END_SLACK) {
      Unfair.unless(
          Math.abs(area) > Arrangement.LEAST_SINE * alongA.length() * alongB.length(),
          "two figures cross at a shallow angle");
      Point point = a.at(i).plus(alongA.times(s));
      a.cuts.add(new Cut(i + s, point));
      b.cuts.add(new Cut(j + t, point));
      crossings.add(point);
    }
  }

  private static List<Arc> pieces(Strand strand) {
    strand.cuts.sort(Comparator.comparingDouble(Cut::position));
    List<Point> points = strand.arc.points();
    List<Arc> pieces = new ArrayList<>();
    List<Point> piece = new ArrayList<>();
    int next = 0;
    for (Cut cut : strand.cuts) {
      while (next < cut.position - END_SLACK) {
        piece.add(points.get(next++));
      }
      piece.add(cut.point);
      pieces.add(strand.arc.with(piece));
      piece = new ArrayList<>(List.of(cut.point));
    }
    piece.addAll(points.subList(Math.min(next, points.size()), points.size()));
    pieces.add(strand.arc.with(piece));
    return pieces;
  }
}
