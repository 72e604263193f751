package dev.locus.occt;

import dev.locus.solid.Booleans;

/**
 * A Boolean operation on OCCT's shapes. Locus builds the result, as {@link Booleans} does; OCCT's
 * builder takes operands that are no solids. The operands are left as they are.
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
    return options.values.stock || options.values.occtBuilder
        ? new Attempts(this, a, b, options).first()
        : OwnBuilder.apply(this, a, b, options);
  }

  Booleans.Kind kind() {
    return Booleans.Kind.valueOf(name());
  }
}
