package dev.locus.occt;

import dev.locus.Options;
import dev.locus.solid.Booleans;
import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Immutable settings for a Boolean. Start from {@link #defaults}. */
public final class BooleanOptions {
  /** Changed only before it is handed to the constructor. */
  static final class Values {
    Options limits = Options.defaults();
    double fuzzy;
    boolean fallback = true;
    boolean check = true;
    boolean stock;
    boolean occtBuilder;
    BooleanSupplier cancelled = () -> false;
    DoubleConsumer progress = done -> {};

    Booleans booleans() {
      Options all = limits.withCancellation(cancelled).withProgress(progress);
      return Booleans.defaults().withOptions(all).withFuzzyValue(fuzzy).withCheck(check);
    }
  }

  final Values values;

  private BooleanOptions(Values values) {
    this.values = values;
  }

  /** Returns a checked Boolean with fallback, on all processors, within ten minutes. */
  public static BooleanOptions defaults() {
    return new BooleanOptions(new Values());
  }

  /** Sets the fuzzy value: a gap, beyond the shapes' own tolerances, that counts as contact. */
  public BooleanOptions withFuzzyValue(double fuzzy) {
    if (!(fuzzy >= 0 && Double.isFinite(fuzzy))) {
      throw new IllegalArgumentException("the fuzzy value must be zero or more, not " + fuzzy);
    }
    return with(v -> v.fuzzy = fuzzy);
  }

  /** Sets whether OCCT may stand in where Locus fails. If not, that is an error. */
  public BooleanOptions withFallback(boolean fallback) {
    return with(v -> v.fallback = fallback);
  }

  /** Sets whether the result is checked: its validity, its volume, and points in and out of it. */
  public BooleanOptions withCheck(boolean check) {
    return with(v -> v.check = check);
  }

  /** Sets whether OCCT's builder makes the result, from the curves that Locus finds. */
  public BooleanOptions withOcctBuilder(boolean occtBuilder) {
    return with(v -> v.occtBuilder = occtBuilder);
  }

  /** Sets whether OCCT works alone, without Locus, for comparison. */
  public BooleanOptions withStockIntersector(boolean stock) {
    return with(v -> v.stock = stock);
  }

  /** Sets the most threads to use. While one Boolean uses OCCT's threads, others use one. */
  public BooleanOptions withThreads(int threads) {
    return with(v -> v.limits = v.limits.withThreads(threads));
  }

  /** Sets the time after which the operation fails, as soon as OCCT can be stopped. */
  public BooleanOptions withTimeout(Duration timeout) {
    return with(v -> v.limits = v.limits.withTimeout(timeout));
  }

  /** Sets a flag that is polled from any thread; see {@link Options#withCancellation}. */
  public BooleanOptions withCancellation(BooleanSupplier cancelled) {
    return with(v -> v.cancelled = Objects.requireNonNull(cancelled));
  }

  /** Sets a listener for the share of work done, from 0 to 1. Any thread may call it. */
  public BooleanOptions withProgress(DoubleConsumer progress) {
    return with(v -> v.progress = Objects.requireNonNull(progress));
  }

  private BooleanOptions with(Consumer<Values> change) {
    Values copy = new Values();
    copy.limits = values.limits;
    copy.fuzzy = values.fuzzy;
    copy.fallback = values.fallback;
    copy.check = values.check;
    copy.stock = values.stock;
    copy.occtBuilder = values.occtBuilder;
    copy.cancelled = values.cancelled;
    copy.progress = values.progress;
    change.accept(copy);
    return new BooleanOptions(copy);
  }
}
