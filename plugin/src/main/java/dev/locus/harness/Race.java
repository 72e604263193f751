package dev.locus.harness;

import dev.locus.occt.OcctException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Times several intersectors on one problem. They take turns, so that a busy machine slows them
 * alike, and each keeps its best time.
 */
final class Race {
  private static final int USUAL_REPEATS = 5;

  /** Unless a number of repeats is asked for, a contender gets no more turns after this. */
  private static final double USUAL_SECONDS = 2;

  /** A run that takes this long has warmed itself up, and counts as the first timed one. */
  private static final double LONG_RUN = 1;

  /** One run. A result that holds native memory is measured and closed within it. */
  interface Lap<T> {
    /** Runs; only the first run has to give a result. */
    Timed<T> run(boolean first);
  }

  record Timed<T>(Optional<T> result, double seconds) {}

  /** Why a contender has no result, and after how long that was known. */
  record Failure(String reason, double seconds) {}

  /** One intersector, and after the race its result or its failure. */
  static final class Contender<T> {
    final String name;
    private final Lap<T> lap;
    private final boolean compiledLate;
    private Optional<T> result = Optional.empty();
    private @Nullable Failure failure;
    private double best = Double.POSITIVE_INFINITY;
    private double spent;
    private int runs;

    private Contender(String name, Lap<T> lap, boolean compiledLate) {
      this.name = name;
      this.lap = lap;
      this.compiledLate = compiledLate;
    }

    Optional<T> result() {
      return failure == null ? result : Optional.empty();
    }

    double seconds() {
      return failure == null ? best : failure.seconds;
    }

    /** Returns the side of a contender that has no result. */
    Side failed(Standing standing) {
      return Side.bare(name, standing, failure == null ? "" : failure.reason, seconds());
    }
  }

  /** What the races of one case share. */
  record Rules(int repeat, double warmUp, Map<String, Failure> fatal, Consumer<String> announcer) {}

  private final String operation;
  private final Rules rules;
  private final List<Contender<?>> contenders = new ArrayList<>();

  Race(String operation, Rules rules) {
    this.operation = operation;
    this.rules = rules;
  }

  <T> Contender<T> addLocus(String name, Lap<T> lap) {
    return add(new Contender<>(name, lap, true));
  }

  <T> Contender<T> addOcct(String name, Lap<T> lap) {
    return add(new Contender<>(name, lap, false));
  }

  private <T> Contender<T> add(Contender<T> contender) {
    contender.failure = rules.fatal.get(key(contender));
    contenders.add(contender);
    return contender;
  }

  void run() {
    for (Contender<?> contender : contenders) {
      warmUp(contender);
    }
    int repeats = rules.repeat > 0 ? rules.repeat : USUAL_REPEATS;
    for (int round = 0; round < repeats; round++) {
      for (Contender<?> contender : contenders) {
        if (contender.runs < repeats && (rules.repeat > 0 || contender.spent < USUAL_SECONDS)) {
          count(contender, lap(contender));
        }
      }
    }
    rules.announcer.accept(Worker.MEASURING);
  }

  private void warmUp(Contender<?> contender) {
    double first = lap(contender);
    if (first >= LONG_RUN && (!contender.compiledLate || first >= rules.warmUp + LONG_RUN)) {
      count(contender, first);
    } else if (contender.compiledLate) {
      long end = System.nanoTime() + (long) (rules.warmUp * 1e9);
      while (contender.failure == null && System.nanoTime() - end < 0) {
        lap(contender);
      }
    }
  }

  private static void count(Contender<?> contender, double seconds) {
    contender.best = Math.min(contender.best, seconds);
    contender.spent += seconds;
    contender.runs++;
  }

  private <T> double lap(Contender<T> contender) {
    if (contender.failure == null) {
      rules.announcer.accept(key(contender));
      long start = System.nanoTime();
      try {
        Timed<T> timed = contender.lap.run(contender.result.isEmpty());
        contender.result = contender.result.or(timed::result);
        return timed.seconds;
      } catch (RuntimeException | StackOverflowError e) {
        String reason = e instanceof OcctException ? String.valueOf(e.getMessage()) : "threw " + e;
        contender.failure = new Failure(reason, (System.nanoTime() - start) / 1e9);
      }
    }
    return 0;
  }

  private String key(Contender<?> contender) {
    return operation + " by " + contender.name;
  }
}
