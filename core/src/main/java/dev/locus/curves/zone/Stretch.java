package dev.locus.curves.zone;

import dev.locus.geometry.Interval;
import dev.locus.tool.index.Boxes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A range of one span along which the foot moves continuously over one patch. */
final class Stretch {
  /** The ratio of one backward step to the next, in the search for where the foot was inside. */
  private static final double STRIDE = 16;

  /** Within this share of the near limit of a pole, the foot keeps to its smooth shadow. */
  private static final double SPRING = 1.0 / 16;

  private final Spans curve;
  private final Target target;
  private final Descent descent;
  private final Net net;
  private final double spring;
  final int span;
  final int patch;

  /** The marks that say where to look for the foot, and where each but the first takes over. */
  private final List<Mark> marks = new ArrayList<>();

  private final List<Double> starts = new ArrayList<>();

  /** The range, in the span's unit parameter. */
  double from;

  double to;

  Stretch(Spans curve, Target target, Descent descent, Limits limits, Mark first, double from) {
    this.curve = curve;
    this.target = target;
    this.descent = descent;
    this.spring = SPRING * limits.near();
    this.span = first.span();
    this.patch = first.patch();
    this.net = target.net(patch);
    this.from = from;
    this.to = first.to();
    marks.add(first);
  }

  /** Goes on from the present end, by another mark. */
  void extend(Mark mark, double until) {
    starts.add(to);
    marks.add(mark);
    to = until;
  }

  /** Returns the largest coordinate of the span and the patch, which sets the rounding error. */
  double magnitude() {
    return Math.max(Boxes.magnitude(curve.box(span)), Boxes.magnitude(Boxes.around(net.points())));
  }

  /** Returns the parameter of the NURBS form for one of the span. */
  double whole(double t) {
    return curve.range(span, true).at(t);
  }

  /** Returns the station at a parameter of the NURBS form. */
  Station atWhole(double whole) {
    Interval range = curve.range(span, true);
    return nearest(Math.max(0, Math.min(1, (whole - range.low()) / range.length())));
  }

  /**
   * Returns the station at a parameter of the span. A foot that is held at a knot line goes on into
   * the next patch, so that it moves continuously from one stretch to the next.
   */
  Station nearest(double t) {
    Station station = at(t);
    int here = patch;
    for (int parameter = 1; parameter <= 2; parameter++) {
      double side = descent.at[parameter];
      int next = side == 0 || side == 1 ? target.neighbour(here, parameter == 1, side == 1) : -1;
      if (next >= 0) {
        Net beyond = target.net(next);
        descent.at[parameter] = 1 - side;
        descent.tiedFoot(curve.net(span), t, beyond, spring);
        if (descent.gap().length() < station.gap().length()) {
          here = next;
          station = station(t, next, beyond);
        } else {
          descent.at[parameter] = side;
        }
      }
    }
    return station;
  }

  /** Returns the station at a parameter of the span, with its foot on this patch. */
  Station at(double t) {
    locate(t);
    return station(t, patch, net);
  }

  private Station station(double t, int index, Net on) {
    return new Station(
        whole(t),
        target.range(index, true).at(descent.at[1]),
        target.range(index, false).at(descent.at[2]),
        descent.spanPoint(),
        descent.targetPoint(),
        descent.sine(on));
  }

  /** Returns the foot's unit parameters in the patch. */
  double[] foot(double t) {
    locate(t);
    return new double[] {descent.at[1], descent.at[2]};
  }

  private void locate(double t) {
    int found = Collections.binarySearch(starts, t);
    Shadow shadow = marks.get(found < 0 ? -found - 1 : found).shadow();
    descent.within(net, 0, shadow.u(t), shadow.v(t)).tiedFoot(curve.net(span), t, net, spring);
  }

  /**
   * If one of the foot's parameters is held at a side of the patch at one end of the stretch,
   * returns where it arrives there. Otherwise returns NaN.
   */
  double arrival(int parameter, boolean atEnd) {
    double end = atEnd ? to : from;
    double held = parameter == 1 && net.isCurve() ? Double.NaN : foot(end)[parameter];
    return held == 0 || held == 1 ? arrival(parameter, held, end, atEnd ? from : to) : Double.NaN;
  }

  private double arrival(int parameter, double bound, double end, double other) {
    double outside = end;
    for (double share = Math.pow(STRIDE, -10); share <= 1; share *= STRIDE) {
      double inside = end + share * (other - end);
      if (foot(inside)[parameter] != bound) {
        while (Math.abs(inside - outside) > 4 * Math.ulp(1.0)) {
          double middle = (inside + outside) / 2;
          if (foot(middle)[parameter] == bound) {
            outside = middle;
          } else {
            inside = middle;
          }
        }
        return outside;
      }
      outside = inside;
    }
    return Double.NaN;
  }
}
