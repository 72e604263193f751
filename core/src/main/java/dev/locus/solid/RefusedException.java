package dev.locus.solid;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A Boolean or a check has no answer that can be trusted. The message gives the reason. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Fault fault;
  private final int operand;

  RefusedException(String message, @Nullable Fault fault, int operand) {
    super(message);
    this.fault = fault;
    this.operand = operand;
  }

  static RefusedException late() {
    return new RefusedException("the time limit has passed", null, -1);
  }

  /** Returns the place and the faces. There are none if the time limit has passed. */
  public Optional<Fault> fault() {
    return Optional.ofNullable(fault);
  }

  /** Returns the index of an operand, if the reason is that it is no solid. */
  public OptionalInt operand() {
    return operand < 0 ? OptionalInt.empty() : OptionalInt.of(operand);
  }
}
