package dev.locus.brep.meet;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.BrepFace;
import dev.locus.brep.Coedge;
import dev.locus.brep.CurveMap;
import dev.locus.geometry.Point;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * How far apart things may be and still meet. An edge starts from the gap that it really has to its
 * faces, since imported parts claim far more than they need, or far less. Where a neighbourhood
 * does not close, its faces are loosened step by step, and their edges with them.
 */
public final class Radii {
  /** The least radius, which is OCCT's least tolerance. */
  public static final double LEAST = 1e-7;

  /** No program downstream minds a vertex of this radius, so nothing is done to avoid one. */
  public static final double HARMLESS = 1e-5;

  /** Gaps are measured on samples, so a radius is this much more. */
  static final double MARGIN = 1.25;

  /** Each step multiplies the radius of a face by the first, and measured gaps by the second. */
  private static final double STEP = 5;

  private static final double STEP_OF_GAPS = 1.5;

  private final double least;
  private final double most;
  private final Map<BrepFace, Integer> steps = new HashMap<>();
  private final Map<BrepFace, Double> weaves = new HashMap<>();
  private final Map<Coedge, Double> gaps = new ConcurrentHashMap<>();

  /**
   * Starts with nothing loosened.
   *
   * @param least the radius of a face that is as good as its numbers
   * @param most the largest to which one is loosened
   */
  public Radii(double least, double most) {
    this.least = least;
    this.most = Math.max(least, most);
  }

  /** Returns the radius of a face that is as good as its numbers. */
  public double least() {
    return least;
  }

  /** Loosens a face by one step, and returns whether that was still allowed. */
  public boolean loosen(BrepFace face) {
    if (slack(face) >= most) {
      return false;
    }
    steps.merge(face, 1, Integer::sum);
    return true;
  }

  /** Returns the largest radius of a face that is loosened or weaves, or zero if there is none. */
  public double loosest() {
    return Stream.concat(steps.keySet().stream(), weaves.keySet().stream())
        .mapToDouble(this::of)
        .max()
        .orElse(0);
  }

  /** Notes that a face which is meant to lie on another strays from it by a gap. */
  void weave(BrepFace face, double gap) {
    weaves.merge(face, MARGIN * gap, Math::max);
  }

  private double slack(BrepFace face) {
    return Math.min(most, least * Math.pow(STEP, steps.getOrDefault(face, 0)));
  }

  double of(BrepFace face) {
    double claimed = steps.containsKey(face) ? Math.min(most, face.tolerance()) : 0;
    return Math.max(Math.max(slack(face), claimed), weaves.getOrDefault(face, 0.0));
  }

  /** Returns the radius that one face asks of an edge. */
  double of(BrepFace face, Coedge coedge) {
    double gap = MARGIN * gaps.computeIfAbsent(coedge, c -> gap(face, c));
    double loosened = gap * Math.pow(STEP_OF_GAPS, steps.getOrDefault(face, 0));
    return Math.max(of(face), Math.max(gap, Math.min(most, loosened)));
  }

  /**
   * Returns a radius that is surely no less than the measured one of an edge, without measuring.
   */
  double reach(BrepEdge edge, double ofFaces) {
    return Math.max(
        8 * Math.max(edge.tolerance(), Math.max(edge.from().tolerance(), edge.to().tolerance())),
        2 * ofFaces);
  }

  /** A trace may lag behind its edge and still lie on it, so the gap is to the nearest point. */
  private static double gap(BrepFace face, Coedge coedge) {
    CurveMap curve = coedge.edge().curve();
    CurveMap trace = coedge.trace();
    boolean straight = curve.isLine() && trace.isLine() && face.surface().isPlane();
    CurveMap finer = trace.chords().size() > curve.chords().size() ? trace : curve;
    double widest = 0;
    for (double t : straight ? curve.breaks() : finer.samples(16)) {
      Point image = face.surface().point(trace.point(t));
      double gap = image.distance(curve.point(t));
      if (gap > widest) {
        widest = Math.max(widest, gap <= LEAST ? gap : curve.distance(image));
      }
    }
    return widest;
  }
}
