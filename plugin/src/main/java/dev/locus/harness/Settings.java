package dev.locus.harness;

import dev.locus.Method;
import dev.locus.Options;
import java.time.Duration;

/**
 * How a comparison is run.
 *
 * @param tolerance the tolerance of a case that states none
 * @param method Locus's method
 * @param threads the most threads for Locus, and for OCCT's Booleans
 * @param timeout the seconds that one run of one intersector may take
 * @param repeat the number of timed runs; 0 for a few, and fewer if they are slow
 * @param warmUp the seconds that Locus runs untimed in a new worker, so that it is compiled
 */
public record Settings(
    double tolerance, Method method, int threads, double timeout, int repeat, double warmUp) {

  Options options() {
    return Options.defaults()
        .withTolerance(tolerance)
        .withMethod(method)
        .withThreads(threads)
        .withTimeout(Duration.ofNanos((long) Math.ceil(timeout * 1e9)));
  }
}
