package dev.locus.curves.zone;

import dev.locus.geometry.Interval;
import dev.locus.tool.job.Job;
import dev.locus.tool.job.OutOfTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Search} for each of some spans, against the patches that their boxes meet. */
final class Marker {
  /** Says which spans need to be held against which patches. */
  interface Filter {
    boolean wants(int span, int patch);
  }

  /**
   * Each degree adds a few roundings of the largest coordinate to a bound. The tolerance must be at
   * least this many units in the last place for each, or its margin would not cover them.
   */
  private static final double ULPS_PER_DEGREE = 16;

  final List<Mark> marks = new ArrayList<>();
  final List<Meetings.Undecided> undecided = new ArrayList<>();

  private final Spans curve;
  private final Target target;
  private final @Nullable Filter filter;
  private final Limits limits;
  private final Job job;
  private final Descent descent = new Descent();

  /** With a filter, the curve is its own target and every sheet counts. */
  Marker(Spans curve, Target target, @Nullable Filter filter, Limits limits, Job job) {
    this.curve = curve;
    this.target = target;
    this.filter = filter;
    this.limits = limits;
    this.job = job;
  }

  /** Marks whole spans, and names those that the time limit leaves out. */
  Marker markSpans(int first, int end) {
    for (int span = first; span < end; span++) {
      try {
        if (target.mayMeet(curve.box(span), limits.far())) {
          mark(span, new Cell(curve.net(span)));
        }
      } catch (OutOfTime late) {
        Interval rest =
            new Interval(curve.range(span, true).low(), curve.range(end - 1, true).high());
        undecided.add(new Meetings.Undecided(rest, "the time limit was reached"));
        break;
      }
    }
    return this;
  }

  void mark(int span, Cell piece) {
    Candidates candidates = new Candidates(span);
    target.visitNear(piece, limits.far(), candidates);
    Search search = candidates.search;
    if (search == null) {
      return;
    }
    job.checkpoint();
    if (candidates.rounding > job.tolerance()) {
      undecided.add(
          new Meetings.Undecided(
              curve.range(span, true), "the tolerance is below the rounding error of the inputs"));
      return;
    }
    if (!search.run(job)) {
      undecided.add(
          new Meetings.Undecided(
              curve.range(span, true), "the curve could not be told apart from the other input"));
    }
    marks.addAll(search.marks());
  }

  private final class Candidates implements ObjIntConsumer<Cell> {
    private final int span;
    private @Nullable Search search;
    private double rounding;

    Candidates(int span) {
      this.span = span;
    }

    @Override
    public void accept(Cell piece, int patch) {
      if (filter != null && !filter.wants(span, patch)) {
        return;
      }
      if (search == null) {
        search = new Search(span, curve.net(span), limits, descent, filter != null);
      }
      Cell whole = new Cell(target.net(patch));
      int degrees = piece.net.degreeU + whole.net.degreeU + whole.net.degreeV;
      double ulp = Math.ulp(Math.max(piece.magnitude(), whole.magnitude()));
      rounding = Math.max(rounding, ULPS_PER_DEGREE * degrees * ulp);
      search.add(piece, patch, whole);
    }
  }
}
