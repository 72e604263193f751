package dev.locus.curves.zone;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Covers the marks of a zone with stretches, staying on one patch for as long as its marks go on.
 */
final class Stretches {
  /** Feet of one point that differ by more than this share of a patch are on different sheets. */
  static final double JUMP = 1e-4;

  /** The range of a crossing is too long by a small factor only, so a few halvings find its end. */
  private static final int HALVINGS = 12;

  private final Spans curve;
  private final Target target;
  private final Descent descent;
  private final Limits limits;
  private final List<Stretch> stretches = new ArrayList<>();

  private Stretches(Spans curve, Target target, Descent descent, Limits limits) {
    this.curve = curve;
    this.target = target;
    this.descent = descent;
    this.limits = limits;
  }

  static List<Stretch> of(Zone zone, Spans curve, Target target, Descent descent, Limits limits) {
    Stretches all = new Stretches(curve, target, descent, limits);
    List<Mark> marks = zone.marks();
    for (int start = 0, end = 1; start < marks.size(); start = end++) {
      while (end < marks.size()
          && marks.get(end).span() == marks.get(start).span()
          && marks.get(end).from() >= marks.get(end - 1).from()) {
        end++;
      }
      all.coverSpan(
          marks.subList(start, end).stream()
              .map(all::drawnIn)
              .sorted(Comparator.comparingDouble(Mark::from))
              .toList());
    }
    return all.stretches;
  }

  /** The range of a crossing is generous. Returns the part of it that is near. */
  private Mark drawnIn(Mark mark) {
    if (!mark.isCrossing()) {
      return mark;
    }
    Stretch stretch = start(mark, mark.from());
    double from = lastNear(stretch, mark.crossing(), mark.from());
    double to = lastNear(stretch, mark.crossing(), mark.to());
    return new Mark(
        mark.span(), from, to, mark.patch(), mark.shadow(), mark.crossing(), mark.gap());
  }

  private double lastNear(Stretch stretch, double near, double end) {
    double inside = isNear(stretch, end) ? end : near;
    double outside = end;
    for (int count = 0; count < HALVINGS && inside != end; count++) {
      double middle = (inside + outside) / 2;
      if (isNear(stretch, middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  private boolean isNear(Stretch stretch, double t) {
    return stretch.at(t).gap().length() <= limits.near();
  }

  private Stretch start(Mark mark, double from) {
    return new Stretch(curve, target, descent, limits, mark, from);
  }

  private void coverSpan(List<Mark> marks) {
    List<Mark> open = new ArrayList<>();
    double at = Double.NEGATIVE_INFINITY;
    int next = 0;
    while (next < marks.size() || !open.isEmpty()) {
      boolean afresh = open.isEmpty() && marks.get(next).from() > at;
      at = afresh ? marks.get(next).from() : at;
      for (; next < marks.size() && marks.get(next).from() <= at; next++) {
        if (afresh || marks.get(next).to() > at) {
          open.add(marks.get(next));
        }
      }
      if (open.isEmpty()) {
        continue;
      }
      Mark best = best(open);
      double until = best.to();
      for (int i = next;
          best.isCrossing() && i < marks.size() && marks.get(i).from() < until;
          i++) {
        until = marks.get(i).isCrossing() ? until : marks.get(i).from();
      }
      add(best, at, until, afresh);
      double reached = until;
      open.removeIf(mark -> mark.to() <= reached);
      at = until;
    }
  }

  private Mark best(List<Mark> open) {
    int patch = stretches.isEmpty() ? -1 : stretches.get(stretches.size() - 1).patch;
    return open.stream()
        .max(
            Comparator.comparing((Mark mark) -> !mark.isCrossing())
                .thenComparing(mark -> mark.patch() == patch)
                .thenComparingDouble(Mark::to))
        .orElseThrow();
  }

  private void add(Mark mark, double from, double to, boolean afresh) {
    Stretch fresh = start(mark, from);
    fresh.to = to;
    if (!afresh) {
      Stretch last = stretches.get(stretches.size() - 1);
      if (last.patch == mark.patch() && !jumps(last, fresh)) {
        last.extend(mark, to);
        return;
      }
      handOver(last, fresh);
    }
    stretches.add(fresh);
  }

  private static boolean jumps(Stretch before, Stretch after) {
    double[] first = before.foot(after.from);
    double[] second = after.foot(after.from);
    return Math.abs(first[0] - second[0]) + Math.abs(first[1] - second[1]) > JUMP;
  }

  /** Marks overhang their patch a little. Moves the joint back to where the foot leaves it. */
  private void handOver(Stretch before, Stretch after) {
    double inU = before.arrival(0, true);
    double inV = before.arrival(1, true);
    double arrival = Double.isNaN(inU) || inV > inU ? inV : inU;
    if (arrival < before.to && isNear(after, arrival) && isNear(after, (arrival + before.to) / 2)) {
      before.to = arrival;
      after.from = arrival;
    }
  }
}
