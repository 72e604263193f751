package dev.locus.exact.algebra;

/** Krawczyk's proof that two equations in two unknowns have exactly one root in a square. */
public final class Krawczyk {
  private Krawczyk() {}

  /**
   * Returns whether the Newton map with a fixed matrix takes the square strictly into itself.
   *
   * @param residual encloses the equations at the centre
   * @param jacobian encloses their derivatives over the square
   * @param offsets the interval from minus to plus half the square's side
   */
  public static boolean provesOneRoot(Ball[] residual, Ball[][] jacobian, Ball offsets) {
    Ball[][] adjugate = {
      {jacobian[1][1].middle(), Ball.ZERO.minus(jacobian[0][1].middle())},
      {Ball.ZERO.minus(jacobian[1][0].middle()), jacobian[0][0].middle()}
    };
    Ball determinant =
        adjugate[0][0].times(adjugate[1][1]).minus(adjugate[0][1].times(adjugate[1][0]));
    for (int i = 0; i < 2; i++) {
      Ball image = Ball.ZERO;
      for (int j = 0; j < 2; j++) {
        Ball product =
            adjugate[i][0].times(jacobian[0][j]).plus(adjugate[i][1].times(jacobian[1][j]));
        Ball entry = (i == j ? determinant : Ball.ZERO).minus(product);
        image = image.plus(entry.times(offsets)).minus(adjugate[i][j].times(residual[j]));
      }
      if (!image.isInside(determinant.times(offsets))) {
        return false;
      }
    }
    return true;
  }
}
