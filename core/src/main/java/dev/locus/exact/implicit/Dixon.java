package dev.locus.exact.implicit;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.CommonZeros;
import dev.locus.exact.algebra.Effort;
import dev.locus.exact.algebra.Factors;
import dev.locus.exact.algebra.Matrices;
import dev.locus.exact.algebra.Modular;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.algebra.Terms;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.geometry.Point;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Dixon's matrix of the moving planes of a patch (Yang 3.2 and 4.2). Its entries are linear. */
public final class Dixon {
  /** The order for bidegree (6, 6). Building a larger matrix alone takes seconds. */
  static final int LARGEST_ORDER = 72;

  private final RationalPatch patch;
  private final int m;
  private final int n;
  private final int order;

  /** The integer matrices that x, y, z and 1 multiply. */
  private final BigInteger[][][] parts;

  /** Builds the matrix of Yang's equations 5 and 10. */
  public Dixon(RationalPatch patch) {
    this.patch = patch;
    m = patch.degree(0);
    n = patch.degree(1);
    order = 2 * m * n;
    if (order == 0 || order > LARGEST_ORDER) {
      throw new Undecided(
          "Dixon's matrix would have order " + order + "; the limit is " + LARGEST_ORDER);
    }
    Poly u = Poly.variable(0);
    Poly v = Poly.variable(1);
    Poly alpha = Poly.variable(2);
    Poly beta = Poly.variable(3);
    List<Poly> middle = patch.coordinates(u, beta);
    List<Poly> top = quotients(patch.coordinates(), middle, v.minus(beta));
    List<Poly> bottom = quotients(middle, patch.coordinates(alpha, beta), u.minus(alpha));
    parts = new BigInteger[4][order][order];
    for (int c = 0; c < 4; c++) {
      BigInteger[][] part = parts[c];
      Arrays.stream(part).forEach(row -> Arrays.fill(row, BigInteger.ZERO));
      List<Poly> cross = RationalPatch.cross(without(middle, c), without(bottom, c));
      Poly minor = Poly.ZERO;
      for (int k = 0; k < 3; k++) {
        minor = minor.plus(without(top, c).get(k).times(cross.get(k)));
      }
      Terms.forEach(
          c % 2 == 0 ? minor : minor.negated(),
          4,
          (at, value) -> part[at[2] * 2 * n + at[3]][at[0] * n + at[1]] = value);
    }
  }

  private static List<Poly> quotients(List<Poly> a, List<Poly> b, Poly divisor) {
    return IntStream.range(0, 4).mapToObj(c -> a.get(c).minus(b.get(c)).over(divisor)).toList();
  }

  private static List<Poly> without(List<Poly> row, int column) {
    return IntStream.range(0, 4).filter(c -> c != column).mapToObj(row::get).toList();
  }

  /** Returns the number of rows. */
  public int order() {
    return order;
  }

  /** Returns the rank, which falls short of the order if there are base points (Remark 1). */
  public int rank() {
    return maximalMinor()[0].length;
  }

  private int[][] maximalMinor() {
    BigInteger[] point =
        new SplittableRandom(1)
            .longs(4, 0, Modular.PRIME)
            .mapToObj(BigInteger::valueOf)
            .toArray(BigInteger[]::new);
    long[][] residues = new long[order][order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        residues[i][j] = entry(i, j, point).mod(BigInteger.valueOf(Modular.PRIME)).longValue();
      }
    }
    return Modular.maximalMinor(residues);
  }

  private BigInteger entry(int row, int column, BigInteger[] point) {
    BigInteger sum = BigInteger.ZERO;
    for (int c = 0; c < 4; c++) {
      sum = sum.add(parts[c][row][column].multiply(point[c]));
    }
    return sum;
  }

  /** Returns the factor of a maximal minor that is the implicit equation (Proposition 1). */
  public Poly implicitize() {
    int[][] chosen = maximalMinor();
    int rank = chosen[0].length;
    double bits = 1.5 * rank * patch.coordinates().stream().mapToInt(Poly::bits).max().orElse(0);
    Effort.require(Math.pow(rank, 6) / 6 * Effort.product(bits, bits));
    Poly minor = Interpolation.onSimplex(rank, point -> minor(chosen, point)).primitive();
    if (rank == order && isIrreducibleOnLine(minor)) {
      return minor;
    }
    Poly equation = Implicitization.vanishingFactor(minor, patch);
    if (equation == null) {
      throw new Undecided("no factor of Dixon's maximal minor vanishes on a patch");
    }
    return equation;
  }

  private BigInteger minor(int[][] chosen, int[] at) {
    BigInteger[] point =
        IntStream.of(at[0], at[1], at[2], 1)
            .mapToObj(BigInteger::valueOf)
            .toArray(BigInteger[]::new);
    int rank = chosen[0].length;
    BigInteger[][] matrix = new BigInteger[rank][rank];
    for (int i = 0; i < rank; i++) {
      for (int j = 0; j < rank; j++) {
        matrix[i][j] = entry(chosen[0][i], chosen[1][j], point);
      }
    }
    return Matrices.determinant(matrix);
  }

  /** A cheap proof of irreducibility: a factor would leave a factor on a line. */
  private static boolean isIrreducibleOnLine(Poly equation) {
    Poly t = Poly.variable(0);
    Poly section = equation.compose(t, t.times(2).plus(Poly.ONE), t.times(-3).plus(Poly.of(2)));
    return !section.isConstant() && Factors.of(section).get(0).degree() == equation.degree();
  }

  /**
   * Returns guesses for the parameters of a point that lies near the patch. Each row of the matrix
   * at the point is a polynomial that vanishes at them (Theorem 4.1), and two mixtures of the rows
   * are solved (Remark 3), so some guesses are spurious. There are none for a plane, where the
   * matrix vanishes.
   */
  public List<double[]> guesses(Point point) {
    Ball[] exact = {Ball.of(point.x()), Ball.of(point.y()), Ball.of(point.z()), Ball.ONE};
    int scale = Arrays.stream(exact).mapToInt(Ball::scale).max().orElse(0);
    BigInteger[] whole =
        Arrays.stream(exact).map(c -> c.atScale(scale).low()).toArray(BigInteger[]::new);
    SplittableRandom random = new SplittableRandom(1);
    Poly first = mixture(whole, random);
    Poly second = mixture(whole, random);
    if (first.isZero() || second.isZero()) {
      return List.of();
    }
    Poly common = Factors.gcd(first, second);
    return CommonZeros.candidates(List.of(first.over(common), second.over(common))).stream()
        .map(root -> new double[] {root.parent().toDouble(), root.toDouble()})
        .toList();
  }

  private Poly mixture(BigInteger[] point, SplittableRandom random) {
    Poly sum = Poly.ZERO;
    for (int row = 0; row < order; row++) {
      BigInteger weight = BigInteger.valueOf(random.nextInt(-999, 1000));
      for (int i = 0; i < 2 * m; i++) {
        for (int j = 0; j < n; j++) {
          sum = sum.plus(Terms.monomial(entry(row, i * n + j, point).multiply(weight), i, j));
        }
      }
    }
    return sum;
  }
}
