package dev.locus.occt;

/**
 * A Boolean operation by OCCT's builder, with Locus as its intersector. The operands are left as
 * they are.
 *
 * <pre>{@code
 * try (BooleanResult result = BooleanOperation.CUT.apply(block, drill)) {
 *   result.shape().write(Path.of("drilled.step"));
 * }
 * }</pre>
 */
public enum BooleanOperation {
  /** What lies in either operand. */
  FUSE,
  /** What lies in both. */
  COMMON,
  /** What lies in the first and not in the second. */
  CUT,
  /** The edges and vertices in which their boundaries meet. */
  SECTION;

  /** Applies the operation with the default options. */
  public BooleanResult apply(Shape a, Shape b) {
    return apply(a, b, BooleanOptions.defaults());
  }

  /**
   * Applies the operation.
   *
   * @throws OcctException with the reason, if there is no result or it fails its check
   * @throws java.util.concurrent.CancellationException if the caller cancels or is interrupted
   */
  public BooleanResult apply(Shape a, Shape b, BooleanOptions options) {
    return new Attempts(this, a, b, options).first();
  }
}
