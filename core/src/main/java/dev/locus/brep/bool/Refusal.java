package dev.locus.brep.bool;

import dev.locus.brep.check.Flaw;

/** A Boolean has no result that can be trusted. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Flaw flaw;

  Refusal(Flaw flaw) {
    super(flaw.what());
    this.flaw = flaw;
  }

  /** Returns the reason, with its place and the operands' faces there. */
  public Flaw flaw() {
    return flaw;
  }
}
