package dev.locus.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.DoubleConsumer;

/** A line on a terminal that appears once work has run for a while, and is erased at the end. */
final class ProgressBar implements DoubleConsumer, AutoCloseable {
  private static final Duration FIRST_FRAME = Duration.ofMillis(700);
  private static final Duration FRAME = Duration.ofMillis(150);
  private static final int WIDTH = 24;

  /** With the bar and its figures, a label of this length fits in 80 columns. */
  private static final int LONGEST_LABEL = 38;

  private static final String ERASE_LINE = "\r\033[K";

  private final PrintWriter err;
  private final long start = System.nanoTime();
  private String label;
  private double done;
  private boolean shown;
  private boolean closed;

  private ProgressBar(PrintWriter err, String label) {
    this.err = err;
    this.label = label;
  }

  /** Starts a bar, which shows only if the launcher found a terminal on standard error. */
  static ProgressBar start(PrintWriter err, String label) {
    ProgressBar bar = new ProgressBar(err, label);
    if (Boolean.getBoolean("locus.terminal")) {
      Thread painter = new Thread(bar::paintUntilClosed, "locus-progress");
      painter.setDaemon(true);
      painter.start();
    }
    return bar;
  }

  /** Takes the share of the work that is done. The bar never moves back. */
  @Override
  public synchronized void accept(double share) {
    done = Math.min(1, Math.max(done, share));
  }

  /** Erases the bar until its next frame, so that a line can be printed in its place. */
  synchronized void interject(Runnable print) {
    erase();
    print.run();
  }

  synchronized void setLabel(String label) {
    this.label = label;
  }

  @Override
  public synchronized void close() {
    closed = true;
    erase();
  }

  private void erase() {
    if (shown) {
      err.print(ERASE_LINE);
      err.flush();
      shown = false;
    }
  }

  private void paintUntilClosed() {
    try {
      Thread.sleep(FIRST_FRAME.toMillis());
      while (paint()) {
        Thread.sleep(FRAME.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized boolean paint() {
    if (!closed) {
      int filled = (int) (done * WIDTH);
      String text = Main.printable(label.substring(0, Math.min(label.length(), LONGEST_LABEL)));
      err.printf(
          "%s[%s%s] %3d%% %4d s  %s",
          ERASE_LINE,
          "#".repeat(filled),
          "-".repeat(WIDTH - filled),
          (int) (100 * done),
          Duration.ofNanos(System.nanoTime() - start).toSeconds(),
          text);
      err.flush();
      shown = true;
    }
    return !closed;
  }
}
