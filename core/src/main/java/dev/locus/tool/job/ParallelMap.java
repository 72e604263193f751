package dev.locus.tool.job;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** A loop over items that the caller and some helper threads draw from one counter. */
final class ParallelMap<T, R> {
  /** Loaded on the first parallel loop, so that a serial call starts no thread. */
  private static final class Helpers {
    static final Executor POOL =
        Executors.newCachedThreadPool(
            work -> {
              Thread thread = new Thread(work, "locus-worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  /** A run is one part in this many of a thread's share of what is left. */
  private static final int RUNS = 16;

  private final List<T> items;
  private final Function<? super T, ? extends R> task;
  private final DoubleConsumer progress;
  private final AtomicReferenceArray<R> results;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger done = new AtomicInteger();
  private final Semaphore finished = new Semaphore(0);
  private final AtomicReference<Throwable> failure = new AtomicReference<>();

  ParallelMap(List<T> items, Function<? super T, ? extends R> task, DoubleConsumer progress) {
    this.items = items;
    this.task = task;
    this.progress = progress;
    this.results = new AtomicReferenceArray<>(items.size());
  }

  List<R> run(int threads) {
    for (int helper = 1; helper < Math.min(threads, items.size()); helper++) {
      Helpers.POOL.execute(() -> work(threads));
    }
    work(threads);
    finished.acquireUninterruptibly(items.size());
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    List<R> list = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      list.add(results.get(i));
    }
    return list;
  }

  /**
   * Draws runs of items, since neighbours share work that is cached. They shorten towards the end.
   */
  private void work(int threads) {
    int drawn = 0;
    for (int from = next.get(); from < items.size(); from = next.get()) {
      int to = from + 1 + (items.size() - from - 1) / RUNS / threads;
      if (next.compareAndSet(from, to)) {
        for (int i = from; i < to; i++, drawn++) {
          apply(i);
        }
      }
    }
    finished.release(drawn);
  }

  private void apply(int index) {
    try {
      if (failure.get() == null) {
        results.set(index, task.apply(items.get(index)));
        progress.accept((double) done.incrementAndGet() / items.size());
      }
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
    }
  }
}
