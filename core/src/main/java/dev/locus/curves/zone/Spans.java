package dev.locus.curves.zone;

import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.spline.Knots;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/** A curve as Bézier spans in a hierarchy of boxes. Immutable, so threads may share it. */
public final class Spans extends Target {
  private final Net[] nets;

  /** The parameter at which each span starts, and then the end of the last. */
  private final double[] breaks;

  /** Where each span ends. At a break in the curve, the knot itself belongs to the next span. */
  private final double[] ends;

  private final double[][] boxes;
  private final BoxTree tree;

  Spans(Net[] nets, double[] breaks) {
    this.nets = nets;
    this.breaks = breaks;
    ends = Arrays.copyOfRange(breaks, 1, breaks.length);
    boxes = new double[nets.length][];
    Arrays.setAll(boxes, i -> Boxes.around(nets[i].points()));
    tree = BoxTree.inOrder(boxes, 0, nets.length);
  }

  /** Extracts the spans of a curve. */
  public static Spans of(NurbsCurve curve) {
    int degree = curve.degree();
    Knots knots = new Knots(degree, curve.knots(), "");
    double[][] points = curve.controlPoints();
    double[] weights = curve.weights();
    double[] all = new double[4 * points.length];
    for (int i = 0; i < points.length; i++) {
      all[4 * i + 3] = curve.isRational() ? weights[i] : 1;
      for (int c = 0; c < points[i].length; c++) {
        all[4 * i + c] = points[i][c] * all[4 * i + 3];
      }
    }
    int[] spans = knots.spans();
    Net[] nets = new Net[spans.length];
    double[] breaks = new double[spans.length + 1];
    for (int i = 0; i < spans.length; i++) {
      double[] data = Arrays.copyOfRange(all, 4 * (spans[i] - degree), 4 * (spans[i] + 1));
      knots.toBezier(spans[i], data, 0, 4, 4);
      nets[i] = new Net(degree, 0, data, curve.isRational());
      breaks[i] = knots.get(spans[i]);
    }
    breaks[spans.length] = knots.high();
    Spans extracted = new Spans(nets, breaks);
    for (int i = 1; i < spans.length; i++) {
      if (spans[i] - spans[i - 1] > degree && !extracted.continuesAfter(i - 1, 0)) {
        extracted.ends[i - 1] = Math.nextDown(breaks[i]);
      }
    }
    return extracted;
  }

  /** Returns the curve that stays at one point, with which to ask whether that is near a target. */
  public static Spans of(Point point) {
    double[] data = {point.x(), point.y(), point.z(), 1, point.x(), point.y(), point.z(), 1};
    return new Spans(new Net[] {new Net(1, 0, data, false)}, new double[] {0, 1});
  }

  /** Returns a box around the curve. */
  public double[] box() {
    return tree.box().clone();
  }

  double[] box(int span) {
    return boxes[span];
  }

  /** Returns the number of spans. */
  public int size() {
    return nets.length;
  }

  /** Returns the Bézier coefficients of a span's weighted x, y or z, or for 3 of its weight. */
  public double[] coefficients(int span, int coordinate) {
    double[] coefficients = new double[nets[span].degreeU + 1];
    Arrays.setAll(coefficients, i -> nets[span].data[4 * i + coordinate]);
    return coefficients;
  }

  @Override
  Net net(int span) {
    return nets[span];
  }

  @Override
  Interval range(int span, boolean inU) {
    return inU ? new Interval(breaks[span], ends[span]) : new Interval(0, 0);
  }

  /** Returns whether the next span, or after the last the first, starts where this one ends. */
  boolean continuesAfter(int span, double distance) {
    return nets[span].corner(true).distance(nets[(span + 1) % nets.length].corner(false))
        <= distance;
  }

  @Override
  int neighbour(int span, boolean inU, boolean high) {
    return !inU || (high && span == nets.length - 1) ? -1 : high ? span + 1 : span - 1;
  }

  @Override
  boolean mayMeet(double[] box, double distance) {
    return tree.meets(box, distance);
  }

  @Override
  void visitNear(Cell piece, double distance, ObjIntConsumer<Cell> visitor) {
    visit(tree, piece, distance, visitor);
  }

  private static void visit(
      BoxTree node, Cell piece, double distance, ObjIntConsumer<Cell> visitor) {
    if (!Boxes.near(node.box(), piece.box(), distance)) {
      return;
    }
    BoxTree low = node.half(false);
    BoxTree high = node.half(true);
    if (low == null || high == null) {
      visitor.accept(piece, node.item());
    } else if (dwarfs(piece, Boxes.diameter(node.box()) + distance)) {
      for (Cell half : piece.halves()) {
        visit(node, half, distance, visitor);
      }
    } else {
      visit(low, piece, distance, visitor);
      visit(high, piece, distance, visitor);
    }
  }

  @Override
  boolean isOnBoundary(double t, double unused, double distance) {
    int found = Arrays.binarySearch(breaks, t);
    int span = Math.min(found < 0 ? -found - 2 : found, nets.length - 1);
    if ((span > 0 && span < nets.length - 1) || continuesAfter(nets.length - 1, distance)) {
      return false;
    }
    double at = (t - breaks[span]) / (breaks[span + 1] - breaks[span]);
    return (span == 0 && isWithin(span, 0, at, distance))
        || (span == nets.length - 1 && isWithin(span, at, 1, distance));
  }

  private boolean isWithin(int span, double from, double to, double distance) {
    return from == to
        || Boxes.diameter(Boxes.around(nets[span].between(true, from, to).points())) <= distance;
  }
}
