package dev.locus.faces;

import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.result.Overlap;
import dev.locus.tool.index.Clusters;
import dev.locus.tool.job.Job;
import dev.locus.weld.Node;
import dev.locus.weld.Piece;
import dev.locus.weld.Strand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the regions that two faces share, given every strand that may bound one: the clipped edges
 * of their surfaces' overlaps, and the borders of each face that lie in the other.
 */
final class Regions {
  /** How many tolerances beside a strand a point is clear of it, and of any border along it. */
  private static final double BESIDE = 4;

  /** Where along a strand its sides are tried; off centre, since features love the middle. */
  private static final double[] PROBES = {0.47, 0.21, 0.77};

  /** The chords that stand for a strand when rays are cast between loops. */
  private static final int CHORDS = 64;

  private final FacePart a;
  private final FacePart b;
  private final List<Strand> strands;
  private final Job job;

  /** For each strand that bounds a region: 1 if that is on its left in a, −1 right, 0 unknown. */
  private final Map<Integer, Integer> bounding = new TreeMap<>();

  private Regions(FacePart a, FacePart b, List<Strand> strands, Job job) {
    this.a = a;
    this.b = b;
    this.strands = strands;
    this.job = job;
  }

  /**
   * Returns a settled piece with its true overlaps, and without the seams that run through them.
   *
   * @param rims the strands that are edges of the surfaces' overlaps
   * @param borders the strands that are borders of the faces
   */
  static Piece of(
      Piece piece, Set<Integer> rims, Set<Integer> borders, FacePart a, FacePart b, Job job) {
    Regions regions = new Regions(a, b, piece.strands(), job);
    List<Strand> kept = new ArrayList<>();
    Map<Integer, Integer> places = new HashMap<>();
    for (int i = 0; i < piece.strands().size(); i++) {
      Strand strand = piece.strands().get(i);
      boolean candidate = rims.contains(i) || borders.contains(i);
      boolean left = candidate && regions.isShared(strand, 1);
      boolean right = candidate && regions.isShared(strand, -1);
      // Surfaces that part at a tangent are still near on the outer side of their overlap's edge.
      if (left != right || (left && rims.contains(i))) {
        regions.bounding.put(i, left == right ? 0 : left ? 1 : -1);
      }
      if (!(left && right) || rims.contains(i)) {
        places.put(i, kept.size());
        kept.add(strand);
      }
    }
    regions.dropLooseEnds();
    List<Overlap> overlaps = new ArrayList<>();
    for (List<Integer> region : regions.group()) {
      Strand first = piece.strands().get(region.get(0));
      overlaps.add(
          new Overlap(region.stream().map(places::get).toList(), regions.sameSense(first)));
    }
    return new Piece(piece.points(), kept, overlaps, piece.unresolved(), true);
  }

  /** Returns whether both faces are on the left (1) or the right (−1) of a strand. */
  private boolean isShared(Strand strand, int side) {
    int votes = 0;
    for (double probe : PROBES) {
      NurbsCurve curve = strand.edge().curve();
      double t = curve.domain().at(probe);
      Point across = a.normal(strand.edge().a().point(t)).cross(Directions.along(curve, t));
      Point beside = curve.point(t).plus(across.times(side * BESIDE * strand.tolerance()));
      if (Double.isFinite(beside.length())) {
        Job near = job.part(strand.tolerance());
        votes += a.locate(beside, near) != null && b.locate(beside, near) != null ? 1 : -1;
      }
    }
    return votes > 0;
  }

  private boolean sameSense(Strand strand) {
    double t = strand.edge().curve().domain().at(PROBES[0]);
    return a.normal(strand.edge().a().point(t)).dot(b.normal(strand.edge().b().point(t))) > 0;
  }

  /** The boundary of a region is closed, so a strand with a free end bounds none. */
  private void dropLooseEnds() {
    boolean dropped = true;
    while (dropped) {
      Map<Node, Integer> degrees = new HashMap<>();
      for (int i : bounding.keySet()) {
        degrees.merge(strands.get(i).start(), 1, Integer::sum);
        degrees.merge(strands.get(i).end(), 1, Integer::sum);
      }
      Set<Node> free = new HashSet<>(degrees.keySet());
      free.removeIf(node -> degrees.getOrDefault(node, 0) > 1);
      dropped =
          bounding
              .keySet()
              .removeIf(
                  i ->
                      free.contains(strands.get(i).start()) || free.contains(strands.get(i).end()));
    }
  }

  /** Strands bound one region if they meet, or if a ray leads through it from one to the other. */
  private List<List<Integer>> group() {
    Clusters clusters = new Clusters(strands.size());
    Map<Node, Integer> firstAt = new HashMap<>();
    Map<Integer, Point[]> paths = new TreeMap<>();
    for (int i : bounding.keySet()) {
      clusters.join(i, firstAt.computeIfAbsent(strands.get(i).start(), node -> i));
      clusters.join(i, firstAt.computeIfAbsent(strands.get(i).end(), node -> i));
      NurbsCurve path = strands.get(i).edge().a();
      Point[] points = new Point[CHORDS + 1];
      Arrays.setAll(points, k -> path.point(path.domain().at((double) k / CHORDS)));
      paths.put(i, points);
    }
    paths.forEach(
        (i, path) -> {
          int side = bounding.getOrDefault(i, 0);
          for (int k = CHORDS / 16; k < CHORDS && side != 0; k += CHORDS / 8) {
            Point chord = path[k + 1].minus(path[k]);
            Point inward = new Point(-chord.y(), chord.x(), 0).times(side);
            clusters.join(i, firstHit(path[k].plus(chord.times(0.5)), inward, i, k, paths));
          }
        });
    Map<Integer, List<Integer>> regions = new TreeMap<>();
    for (int i : bounding.keySet()) {
      regions.computeIfAbsent(clusters.find(i), root -> new ArrayList<>()).add(i);
    }
    return List.copyOf(regions.values());
  }

  /** Returns the strand that a ray from one chord meets first from inside; else the chord's own. */
  private int firstHit(Point origin, Point ray, int own, int chord, Map<Integer, Point[]> paths) {
    int hit = own;
    double nearest = Double.POSITIVE_INFINITY;
    for (Map.Entry<Integer, Point[]> entry : paths.entrySet()) {
      Point[] path = entry.getValue();
      for (int k = 0; k < CHORDS; k++) {
        Point side = path[k + 1].minus(path[k]);
        Point offset = path[k].minus(origin);
        double turn = ray.cross(side).z();
        double distance = offset.cross(side).z() / turn;
        double share = offset.cross(ray).z() / turn;
        if ((entry.getKey() != own || k != chord)
            && distance > 0
            && distance < nearest
            && share >= 0
            && share <= 1) {
          nearest = distance;
          hit = turn * bounding.getOrDefault(entry.getKey(), 0) >= 0 ? entry.getKey() : own;
        }
      }
    }
    return hit;
  }
}
