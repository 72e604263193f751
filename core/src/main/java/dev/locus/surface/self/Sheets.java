package dev.locus.surface.self;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.CellPair;
import dev.locus.surface.pair.Findings;
import dev.locus.tool.bezier.Sheet;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.cull.Axis;
import dev.locus.tool.cull.Cell;
import dev.locus.tool.cull.Probe;
import dev.locus.tool.cull.Tile;
import dev.locus.tool.job.Job;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Separates the sheets of one surface. It is safe to share between threads. */
public final class Sheets {
  /**
   * A neighbourhood within this many tolerances of a line has no sheets to tell apart. Only at a
   * pole, a pinch or a stalled parameter does one get so thin without being proved one-to-one.
   */
  public static final double THIN = 8;

  /** Cells are on different sheets once the surface between them is this many times their size. */
  private static final double DISTANT = 5;

  /** Between axes that turn alike, the longer is halved. */
  private static final double LONGER = 0.1;

  /** Bounds the time spent on one pair of tiles. */
  private static final int MAX_VISITS = 100_000;

  private final Atlas atlas;
  private final Job job;
  private final boolean[] closed = new boolean[2];

  /** Finds the seams of a surface. */
  public Sheets(Atlas atlas, Job job) {
    this.atlas = atlas;
    this.job = job;
    closed[0] = isClosed(0);
    closed[1] = isClosed(1);
  }

  /** Two rational curves of degree n that meet at 2n + 1 parameters are the same. */
  private boolean isClosed(int axis) {
    Probe probe = new Probe(atlas);
    Axis along = atlas.axis(1 - axis);
    for (int span = 0; span < along.count(); span++) {
      for (int i = 0; i <= 2 * along.degree(); i++) {
        double t = along.at(span, 0.5 * i / along.degree());
        probe.evaluate(axis == 0 ? probe.limit(0, 0) : t, axis == 0 ? t : probe.limit(1, 0));
        Point start = probe.point();
        probe.evaluate(axis == 0 ? probe.limit(0, 1) : t, axis == 0 ? t : probe.limit(1, 1));
        if (probe.point().distance(start) > job.tolerance()) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the pairs of cells of two tiles, or of one, that may meet and are no neighbours. */
  public List<CellPair> separate(Findings findings) {
    Tile first = findings.couple().tiles().a();
    Tile second = findings.couple().tiles().b();
    Probe probe = new Probe(atlas);
    List<CellPair> separate = new ArrayList<>();
    Deque<CellPair> pending = new ArrayDeque<>(List.of(new CellPair(first.cell(), second.cell())));
    for (int visits = 0; !pending.isEmpty(); visits++) {
      CellPair pair = pending.pop();
      if (visits > MAX_VISITS) {
        findings.giveUp(pair.ranges(), "the surface could not be proved one-to-one here");
      } else if (!pair.isApart(job.tolerance())) {
        job.checkpoint();
        double[] alongU = range(first, second, pair, 0);
        double[] alongV = range(first, second, pair, 1);
        int side = pair.a().box().radius() >= pair.b().box().radius() ? 0 : 1;
        Point centre = pair.cell(side).box().centre();
        double near = Math.max(DISTANT * pair.cell(side).box().radius(), THIN * job.tolerance());
        if (strays(probe, alongU, alongV, centre, near)) {
          separate.add(pair);
          continue;
        }
        Hull hull = new Hull(atlas, alongU, alongV);
        if (hull.isOneToOne() || hull.isThin(THIN * job.tolerance())) {
          continue;
        }
        if (areDistant(pair, 0, alongU) || areDistant(pair, 1, alongV)) {
          separate.add(pair);
        } else {
          halve(pair, side, findings, pending);
        }
      }
    }
    return separate;
  }

  /** Returns whether two regular cells are small parts of the hull along an axis. */
  private static boolean areDistant(CellPair pair, int axis, double[] range) {
    return pair.a().tilt() + pair.b().tilt() < Double.POSITIVE_INFINITY
        && range[1] - range[0] > DISTANT * Math.max(pair.a().width(axis), pair.b().width(axis));
  }

  /** Returns the range of the hull along an axis, across a seam if that way is shorter. */
  private double[] range(Tile first, Tile second, CellPair pair, int axis) {
    double low = first.span(axis) + pair.a().low(axis);
    double high = first.span(axis) + pair.a().high(axis);
    double otherLow = second.span(axis) + pair.b().low(axis);
    double otherHigh = second.span(axis) + pair.b().high(axis);
    double[] direct = {Math.min(low, otherLow), Math.max(high, otherHigh)};
    double[] around = {
      Math.max(low, otherLow), Math.min(high, otherHigh) + atlas.axis(axis).count()
    };
    return closed[axis] && around[1] - around[0] < direct[1] - direct[0] ? around : direct;
  }

  /** Returns whether a few points of the hull already show that it is large. */
  private boolean strays(Probe probe, double[] alongU, double[] alongV, Point centre, double near) {
    for (int i = 0; i < 9; i++) {
      probe.evaluate(at(0, alongU, i / 3), at(1, alongV, i % 3));
      if (probe.point().distance(centre) > near) {
        return true;
      }
    }
    return false;
  }

  private double at(int axis, double[] range, int third) {
    double place = range[0] + (range[1] - range[0]) * (0.1 + 0.4 * third);
    return atlas.axis(axis).at((int) place % atlas.axis(axis).count(), place % 1);
  }

  /** Returns how much the derivatives change along an axis of a cell, relative to their size. */
  private static double turn(Cell cell, Sheet sheet, int axis) {
    double turn = 0;
    for (double across : new double[] {-0.9, 0.9}) {
      sheet.evaluate(cell.at(0, axis == 0 ? -1 : across), cell.at(1, axis == 0 ? across : -1));
      Point[] before = {sheet.tangent(0), sheet.tangent(1)};
      sheet.evaluate(cell.at(0, axis == 0 ? 1 : across), cell.at(1, axis == 0 ? across : 1));
      for (int k = 0; k < 2; k++) {
        double size = before[k].length() + sheet.speed(k) + Double.MIN_NORMAL;
        turn += before[k].distance(sheet.tangent(k)) / size;
      }
    }
    return turn;
  }

  /** Halves the larger cell where it turns most. A cell against itself gives each pair once. */
  private static void halve(CellPair pair, int side, Findings findings, Deque<CellPair> pending) {
    Cell cell = pair.cell(side);
    Sheet sheet = findings.couple().sheet(side);
    double bias = cell.longerAxis(sheet) == 0 ? LONGER : -LONGER;
    int axis = turn(cell, sheet, 0) + bias >= turn(cell, sheet, 1) ? 0 : 1;
    if (pair.a().equals(pair.b())) {
      Cell low = cell.half(axis, 0);
      Cell high = cell.half(axis, 1);
      pending.push(new CellPair(low, low));
      pending.push(new CellPair(low, high));
      pending.push(new CellPair(high, high));
    } else {
      pending.push(pair.half(2 * side + axis, 0));
      pending.push(pair.half(2 * side + axis, 1));
    }
  }
}
