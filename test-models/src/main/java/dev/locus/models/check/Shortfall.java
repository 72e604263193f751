package dev.locus.models.check;

import dev.locus.geometry.Point;
import java.util.Locale;
import java.util.function.Supplier;

/** Ends a check at the first fault. */
final class Shortfall extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Shortfall(String reason) {
    super(reason, null, false, false);
  }

  static void require(boolean holds, Supplier<String> otherwise) {
    if (!holds) {
      throw new Shortfall(otherwise.get());
    }
  }

  /** Runs checks, and returns their first fault as a verdict. */
  static Verdict catching(Runnable checks) {
    try {
      checks.run();
      return Verdict.RIGHT;
    } catch (Shortfall fault) {
      return Verdict.wrong(String.valueOf(fault.getMessage()));
    }
  }

  static String text(double number) {
    return String.format(Locale.ROOT, "%.5g", number);
  }

  static String text(Point p) {
    return String.format(Locale.ROOT, "(%.4f, %.4f, %.4f)", p.x(), p.y(), p.z());
  }
}
