package dev.locus.exact.implicit;

import dev.locus.exact.algebra.Attempt;
import dev.locus.exact.outline.Loops;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.tool.job.Job;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The sheets of one input, each made when first asked for. It is safe to share between threads. */
public final class Sheets {
  private final PatchGrid grid;
  private final List<Fence> fences;
  private final Job job;
  private final Map<Integer, Attempt<Sheet>> made = new ConcurrentHashMap<>();

  /**
   * Starts with none. Each sheet has an allowance of its own, whichever task asks first.
   *
   * @param trims the loops in space, if the input is a trimmed plane
   */
  public Sheets(PatchGrid grid, List<Loops> trims, Job job) {
    fences = trims.stream().map(Fence::new).toList();
    this.grid = grid;
    this.job = job;
  }

  /** Returns some sheets, one at a time, so that a caller who gives up spares the rest. */
  public Iterable<Sheet> of(List<Integer> indices) {
    return () -> indices.stream().map(this::get).iterator();
  }

  private Sheet get(int index) {
    return made.computeIfAbsent(index, key -> Attempt.of(job, () -> Sheet.of(grid, index, fences)))
        .orThrow();
  }
}
