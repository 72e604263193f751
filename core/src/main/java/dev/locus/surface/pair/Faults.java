package dev.locus.surface.pair;

import dev.locus.tool.job.OutOfTime;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** Keeps a fault in one step of the pipeline from costing the rest of the result. */
public final class Faults {
  private static final String REASON = "an internal check failed here";

  private Faults() {}

  /** Runs a step. If it fails, a handler gets the reason. Time limits and cancellation pass. */
  public static void contain(Runnable step, Consumer<String> giveUp) {
    try {
      step.run();
    } catch (OutOfTime | CancellationException stop) {
      throw stop;
    } catch (RuntimeException fault) {
      LoggerFactory.getLogger(Faults.class).debug("A region is left unresolved", fault);
      giveUp.accept(REASON);
    }
  }
}
