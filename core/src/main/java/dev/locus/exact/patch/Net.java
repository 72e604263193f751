package dev.locus.exact.patch;

import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import java.util.List;

/**
 * A part of a patch or a curve as a Bézier net in doubles. It carries a bound on its distance from
 * the true net, and every range that it gives includes that bound.
 */
public final class Net implements Enclosure {
  /** Bounds the error of one step of de Casteljau's scheme, as a share of its larger operand. */
  static final double STEP_ERROR = 0x1p-50;

  /** Bounds the rounding of the ends of a part's range, after any number of cuts that can occur. */
  public static final double RANGE_ERROR = 0x1p-46;

  private static final Interval UNIT = new Interval(0, 1);

  /** A step off a degenerate side: derivatives of this size still have eight digits. */
  private static final double INSET = 1e-7;

  private final int[] counts;
  private final double[] values;
  private final double error;
  private final double weightError;
  private final Interval u;
  private final Interval v;
  private final double[] points;
  private final double lightest;
  private final double heaviest;
  private final double size;
  private final Box box;

  /** Bounds the error of each coordinate of a control point, and of a point from {@link #jet}. */
  private final double accuracy;

  /** Takes wx, wy, wz and w of each control point, row by row, and bounds on their errors. */
  Net(int rows, int columns, double[] values, double error, double weightError) {
    this(new int[] {rows, columns}, values, error, weightError, UNIT, UNIT);
  }

  private Net(
      int[] counts, double[] values, double error, double weightError, Interval u, Interval v) {
    this.counts = counts;
    this.values = values;
    this.error = error;
    this.weightError = weightError;
    this.u = u;
    this.v = v;
    points = new double[values.length / 4 * 3];
    double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    double[] high = {-low[0], -low[0], -low[0], -low[0]};
    for (int k = 0; k < values.length / 4; k++) {
      for (int c = 0; c < 4; c++) {
        double value = c < 3 ? values[4 * k + c] / values[4 * k + 3] : values[4 * k + 3];
        low[c] = value < low[c] ? value : low[c];
        high[c] = value > high[c] ? value : high[c];
        if (c < 3) {
          points[3 * k + c] = value;
        }
      }
    }
    lightest = low[3] - weightError;
    heaviest = Math.max(high[3], -low[3]) + weightError;
    double largest = 0;
    double weighted = 0;
    for (int c = 0; c < 3; c++) {
      largest = Math.max(largest, Math.max(-low[c], high[c]));
    }
    for (int k = 0; k < values.length; k++) {
      weighted = k % 4 == 3 ? weighted : Math.max(weighted, Math.abs(values[k]));
    }
    size = weighted;
    double steps = (counts[0] + counts[1]) * STEP_ERROR;
    accuracy =
        lightest > 0
            ? 2 * (error + steps * size + largest * (weightError + steps * heaviest)) / lightest
            : Double.POSITIVE_INFINITY;
    box =
        lightest > 0
            ? new Box(
                new Point(low[0] - accuracy, low[1] - accuracy, low[2] - accuracy),
                new Point(high[0] + accuracy, high[1] + accuracy, high[2] + accuracy))
            : Box.around(new Point(0, 0, 0), accuracy);
  }

  @Override
  public Interval range(int direction) {
    return direction == 0 ? u : v;
  }

  /** Returns the number of control points in one direction; 1 if the net is constant in it. */
  public int count(int direction) {
    return counts[direction];
  }

  @Override
  public boolean varies(int direction) {
    return counts[direction] > 1;
  }

  /** Is infinite until all weights are positive. */
  @Override
  public Box box() {
    return box;
  }

  @Override
  public double accuracy() {
    return accuracy;
  }

  double[] homogeneous() {
    return values.clone();
  }

  /** Returns whether the part reaches a side of the whole patch. */
  public boolean touches(Side side) {
    return side.isHigh() ? range(side.direction()).high() == 1 : range(side.direction()).low() == 0;
  }

  @Override
  public List<Net> split(int direction, double share) {
    int count = counts[direction];
    int stride = direction == 0 ? 4 * counts[1] : 4;
    double[] lower = values.clone();
    double[] upper = values.clone();
    for (int block = 0; block < values.length; block += count * stride) {
      for (int level = 1; level < count; level++) {
        for (int at = block; at < block + (count - level) * stride; at++) {
          upper[at] += share * (upper[at + stride] - upper[at]);
        }
        System.arraycopy(upper, block, lower, block + level * stride, stride);
      }
    }
    Interval whole = range(direction);
    double cut = whole.at(share);
    return List.of(
        part(counts, lower, direction, new Interval(whole.low(), cut), count - 1),
        part(counts, upper, direction, new Interval(cut, whole.high()), count - 1));
  }

  /** Returns the halves in each direction in which the net is not constant. */
  public List<Net> halves() {
    List<Net> parts = counts[0] > 1 ? split(0, 0.5) : List.of(this);
    return counts[1] > 1
        ? parts.stream().flatMap(part -> part.split(1, 0.5).stream()).toList()
        : parts;
  }

  /** Returns the two halves of the longer direction. */
  public List<Net> acrossLength() {
    return split(varies(1) && length(1) > length(0) ? 1 : 0, 0.5);
  }

  /** Returns a part that covers what lies between two shares of one direction. */
  public Net over(int direction, double low, double high) {
    double end = Math.max(RANGE_ERROR, UNIT.clamp(high + 2 * RANGE_ERROR));
    double start = Math.min(end - RANGE_ERROR, UNIT.clamp(low - 2 * RANGE_ERROR));
    return split(direction, end).get(0).split(direction, start / end).get(1);
  }

  @Override
  public Net side(Side side) {
    int direction = side.direction();
    int stride = direction == 0 ? 4 * counts[1] : 4;
    int count = counts[direction];
    double[] line = new double[values.length / count];
    for (int at = 0; at < line.length; at += stride) {
      System.arraycopy(
          values, at * count + (side.isHigh() ? (count - 1) * stride : 0), line, at, stride);
    }
    int[] fewer = counts.clone();
    fewer[direction] = 1;
    double end = range(direction).at(side.isHigh() ? 1 : 0);
    return part(fewer, line, direction, new Interval(end, end), 0);
  }

  /** Returns a curve swept along the z axis, from a distance below it to as far above. */
  public Net extruded(double distance) {
    double[] swept = new double[2 * values.length];
    for (int k = 0; k < 2 * counts[0]; k++) {
      System.arraycopy(values, k / 2 * 4, swept, 4 * k, 4);
      swept[4 * k + 2] += (k % 2 == 0 ? -distance : distance) * swept[4 * k + 3];
    }
    double added = distance * (weightError + STEP_ERROR * heaviest) + STEP_ERROR * size;
    return new Net(counts[0], 2, swept, error + added, weightError);
  }

  private Net part(int[] sizes, double[] net, int direction, Interval range, int steps) {
    return new Net(
        sizes,
        net,
        error + steps * STEP_ERROR * size,
        weightError + steps * STEP_ERROR * heaviest,
        direction == 0 ? range : u,
        direction == 0 ? v : range);
  }

  @Override
  public double[] extent(Point along) {
    double low = Double.MAX_VALUE;
    double high = -Double.MAX_VALUE;
    for (int at = 0; at < points.length; at += 3) {
      double height = height(along, at);
      low = height < low ? height : low;
      high = height > high ? height : high;
    }
    double slack = slack(along);
    return new double[] {low - slack, high + slack};
  }

  private double height(Point along, int at) {
    return along.x() * points[at] + along.y() * points[at + 1] + along.z() * points[at + 2];
  }

  /** With heights f and weights w, it is a mean of w(Δf) + (Δw)(f − value), over a mean of w. */
  @Override
  public double[] slope(int direction, Point along) {
    int stride = direction == 0 ? counts[1] : 1;
    int degree = counts[direction] - 1;
    double low = Double.MAX_VALUE;
    double high = -Double.MAX_VALUE;
    double weightStep = 0;
    for (int block = 0; block < values.length / 4; block += (degree + 1) * stride) {
      for (int k = block; k < block + degree * stride; k++) {
        double step = height(along, 3 * (k + stride)) - height(along, 3 * k);
        low = step < low ? step : low;
        high = step > high ? step : high;
        weightStep =
            Math.max(weightStep, Math.abs(values[4 * (k + stride) + 3] - values[4 * k + 3]));
      }
    }
    if (degree == 0) {
      return new double[2];
    }
    double[] extent = extent(along);
    double slack =
        2 * slack(along) + (weightStep + 2 * weightError) / lightest * (extent[1] - extent[0]);
    double ratio = heaviest / lightest;
    return lightest > 0
        ? new double[] {
          degree * (Math.min(low * ratio, low / ratio) - slack * ratio),
          degree * (Math.max(high * ratio, high / ratio) + slack * ratio)
        }
        : new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
  }

  @Override
  public double length(int direction) {
    int stride = 3 * (direction == 0 ? counts[1] : 1);
    double sum = 0;
    for (int block = 0; block < points.length; block += counts[direction] * stride) {
      for (int at = block; at < block + (counts[direction] - 1) * stride; at++) {
        sum += Math.abs(points[at + stride] - points[at]);
      }
    }
    return sum / counts[1 - direction];
  }

  @Override
  public Point[] jet(double s, double t) {
    double[] net = values.clone();
    double[] alongU = collapse(net, counts[0], 4 * counts[1], s);
    double[] alongV = collapse(net, counts[1], 4, t);
    collapse(alongU, counts[1], 4, t);
    Point point = new Point(net[0] / net[3], net[1] / net[3], net[2] / net[3]);
    return new Point[] {
      point, derivative(alongU, point, net[3]), derivative(alongV, point, net[3])
    };
  }

  private static Point derivative(double[] rate, Point point, double weight) {
    return new Point(rate[0], rate[1], rate[2]).minus(point.times(rate[3])).times(1 / weight);
  }

  /** Runs de Casteljau's scheme on blocks, which leaves the value first, for the derivative. */
  private static double[] collapse(double[] net, int count, int width, double x) {
    double[] rate = new double[width];
    for (int left = count - 1; left > 0; left--) {
      for (int at = 0; left == 1 && at < width; at++) {
        rate[at] = (count - 1) * (net[at + width] - net[at]);
      }
      for (int at = 0; at < left * width; at++) {
        net[at] += x * (net[at + width] - net[at]);
      }
    }
    return rate;
  }

  /** Returns the direction of the normal; on a side, its limit from within. */
  public Point unitNormal(double s, double t) {
    Point[] jet = jet(s + INSET * (0.5 - s), t + INSET * (0.5 - t));
    Point normal = jet[1].cross(jet[2]);
    return normal.times(1 / (normal.length() + Double.MIN_NORMAL));
  }

  /** Returns small parts that cover all of this one that is within a box. */
  public List<Net> partsNear(Box target) {
    return Cover.of(this, Net::halves, part -> part.box.meets(target));
  }
}
