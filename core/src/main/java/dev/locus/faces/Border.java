package dev.locus.faces;

import dev.locus.curves.zone.Spans;
import dev.locus.faces.Outline.Run;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.cull.Axis;
import dev.locus.tool.fit.Carrier;
import dev.locus.tool.fit.EdgeFitter;
import dev.locus.tool.fit.Fit;
import dev.locus.tool.trace.Arc;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A trimming curve in space.
 *
 * @param path the same curve, with the same parameter, in the surface's own parameters
 * @param tolerance how far the true edge may be from it
 */
record Border(NurbsCurve curve, Spans spans, NurbsCurve path, double tolerance) {
  /** The share of a face's tolerance within which its trimming curves are fitted. */
  private static final double FIT_SHARE = 0.25;

  /** A piece's length is that of this many chords. */
  private static final int CHORDS = 4;

  /** Fits the image of a trimming curve. Returns null if that is a point, as at a pole. */
  static @Nullable Border of(Run run, Atlas atlas, double faceTolerance) {
    double accuracy = FIT_SHARE * faceTolerance;
    Carrier carrier = Carrier.of(atlas);
    List<Arc> arcs = new ArrayList<>();
    double total = 0;
    for (TrimSpan side : run.sides()) {
      double from = 0;
      for (double to : knotCrossings(side, atlas, carrier)) {
        Interval range = new Interval(from, to);
        double length = 0;
        for (int k = 0; k < CHORDS; k++) {
          Point start = image(side.at(range.at((double) k / CHORDS)), carrier);
          length += start.distance(image(side.at(range.at((k + 1.0) / CHORDS)), carrier));
        }
        if (length > accuracy / 16) {
          arcs.add((t, numbers) -> write(side.at(range.at(t)), atlas, carrier, numbers));
          total += length;
          from = to;
        }
      }
    }
    if (total <= faceTolerance) {
      return null;
    }
    Fit fit = EdgeFitter.fitArcs(carrier, carrier, arcs, accuracy);
    // A fit that falls short widens the band that counts as the border, so no crossing is missed.
    double tolerance = run.tolerance() + (fit.error() > accuracy ? fit.error() : 0);
    return new Border(fit.curve(), Spans.of(fit.curve()), fit.a(), tolerance);
  }

  /** Returns where the image of a side may not be smooth, and its end. */
  private static TreeSet<Double> knotCrossings(TrimSpan side, Atlas atlas, Carrier carrier) {
    TreeSet<Double> cuts = new TreeSet<>(List.of(1.0));
    for (int axis = 0; axis < 2; axis++) {
      Axis spans = atlas.axis(axis);
      for (int i = 0; i <= spans.count(); i++) {
        double knot = carrier.own(axis, spans.start(i));
        if (knot > side.box[axis] && knot < side.box[3 + axis]) {
          for (double t : side.crossings(axis == 0, knot)) {
            cuts.add(t);
          }
        }
      }
    }
    return cuts;
  }

  private static Point image(Point own, Carrier carrier) {
    return carrier.point(carrier.domain(0).clamp(own.x()), carrier.domain(1).clamp(own.y()));
  }

  private static void write(Point own, Atlas atlas, Carrier carrier, double[] numbers) {
    Point point = image(own, carrier);
    numbers[0] = point.x();
    numbers[1] = point.y();
    numbers[2] = point.z();
    System.arraycopy(toNurbs(own, atlas, carrier), 0, numbers, 3, 2);
    System.arraycopy(numbers, 3, numbers, 5, 2);
  }

  /** Returns the parameters of the NURBS form for a surface's own, by inverting their map. */
  static double[] toNurbs(Point own, Atlas atlas, Carrier carrier) {
    double[] nurbs = {carrier.domain(0).clamp(own.x()), carrier.domain(1).clamp(own.y())};
    for (int axis = 0; axis < 2; axis++) {
      double wanted = nurbs[axis];
      double low = atlas.axis(axis).start(0);
      double high = atlas.axis(axis).start(atlas.axis(axis).count());
      double resolution = Math.ulp(high - low);
      nurbs[axis] = Math.max(low, Math.min(high, wanted));
      while (nurbs[axis] > low && nurbs[axis] < high && high - low > resolution) {
        double found = carrier.own(axis, nurbs[axis]);
        if (found == wanted) {
          break;
        }
        low = found < wanted ? nurbs[axis] : low;
        high = found > wanted ? nurbs[axis] : high;
        nurbs[axis] = (low + high) / 2;
      }
    }
    return nurbs;
  }

  /** Returns the distance within which something found at a tolerance is on this border. */
  double band(double pairTolerance) {
    // A fitted branch and the fitted border each stray by a share of the pair's tolerance.
    return Math.max(tolerance, pairTolerance) + pairTolerance / 2;
  }

  Point end(boolean last) {
    return curve.point(curve.domain().at(last ? 1 : 0));
  }
}
