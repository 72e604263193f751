package dev.locus.surface;

import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.surface.assemble.Assembly;
import dev.locus.surface.bricks.Census;
import dev.locus.surface.bricks.Chart;
import dev.locus.surface.self.Sheets;
import dev.locus.surface.spine.Breaks;
import dev.locus.surface.spine.CellPair;
import dev.locus.surface.spine.Doubt;
import dev.locus.surface.spine.Faults;
import dev.locus.surface.spine.Findings;
import dev.locus.surface.spine.Piece;
import dev.locus.surface.spine.Spot;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.cull.Block;
import dev.locus.tool.cull.Tile;
import dev.locus.tool.job.Job;
import dev.locus.tool.job.OutOfTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Intersects two surfaces at a tolerance. */
public final class SurfaceIntersector {
  /** A tolerance of fewer units in the last place of the coordinates cannot be told from noise. */
  private static final double MIN_ULPS = 128;

  /** The share of the work that comes before fitting, for progress reports. */
  private static final double SEARCH_SHARE = 0.85;

  private static final Logger LOG = LoggerFactory.getLogger(SurfaceIntersector.class);

  private final Atlas a;
  private final Atlas b;
  private final Job job;

  /** Set if the two surfaces are one. */
  private final @Nullable Sheets sheets;

  private SurfaceIntersector(Atlas a, Atlas b, @Nullable Sheets sheets, Job job) {
    this.sheets = sheets;
    this.a = a;
    this.b = b;
    this.job = job;
  }

  /** Returns the spine of the zone in which two surfaces are within the job's tolerance. */
  public static Intersection intersect(Atlas a, Atlas b, Job job) {
    return new SurfaceIntersector(a, b, null, job).run();
  }

  /** Returns where two sheets of one surface are within the job's tolerance. */
  public static Intersection selfIntersect(Atlas surface, Job job) {
    return new SurfaceIntersector(surface, surface, new Sheets(surface, job), job).run();
  }

  private Intersection run() {
    List<Block.Pair> candidates =
        sheets == null
            ? a.root().pairs(b.root(), job.stage(0, 0))
            : a.root().pairsWithin(job.tolerance());
    for (Block.Pair tiles : candidates) {
      if (job.tolerance() < MIN_ULPS * Math.ulp(magnitude(tiles.a()))) {
        return failure("the tolerance is below the rounding error of the coordinates");
      }
    }
    LOG.debug("Culling leaves {} pairs of tiles", candidates.size());
    List<TilePair> pairs = job.stage(0, SEARCH_SHARE).map(candidates, this::solve);
    Breaks[] breaks = {new Breaks(a, job.tolerance()), new Breaks(b, job.tolerance())};
    Overlaps.mark(pairs, breaks);
    pairs.stream().filter(TilePair::isWaiting).forEach(pair -> attempt(pair, pair::finish));
    List<Piece> pieces = new ArrayList<>();
    List<Spot> spots = new ArrayList<>();
    List<Doubt> doubts = new ArrayList<>();
    boolean overlapping = pairs.stream().anyMatch(pair -> pair.coincides);

    for (TilePair pair : pairs) {
      pieces.addAll(pair.findings.pieces());
      pieces.addAll(overlapping ? pair.findings.masks(breaks) : List.of());
      spots.addAll(pair.findings.spots());
      Doubt doubt = pair.findings.doubt();
      if (doubt != null) {
        doubts.add(doubt);
      }
    }
    if (sheets != null) {
      pieces.removeIf(sheets::isOneSheet);
    }
    LOG.debug(
        "The search finds {} pieces and {} spots, and leaves {} doubts",
        pieces.size(),
        spots.size(),
        doubts.size());
    // What was found in time is kept, so assembling it has a little time of its own.
    List<Intersection> result = new ArrayList<>();
    try {
      Faults.contain(
          () -> {
            Assembly assembly =
                new Assembly(breaks, sheets != null, pieces, spots, job.withGrace());
            doubts.addAll(check(assembly, pairs, breaks));
            result.add(assembly.finish(doubts, job.withGrace().stage(SEARCH_SHARE, 1)));
          },
          reason -> result.add(failure(reason)));
    } catch (OutOfTime late) {
      return failure(OutOfTime.REASON);
    }
    return result.get(0);
  }

  /** Holds a graph against the zone. If that cannot be done, the graph is kept, and is in doubt. */
  private List<Doubt> check(Assembly assembly, List<TilePair> pairs, Breaks[] breaks) {
    List<Chart> charts = pairs.stream().flatMap(pair -> pair.charts.stream()).toList();
    List<Doubt> doubts = new ArrayList<>();
    try {
      if (!charts.isEmpty()) {
        Faults.contain(
            () -> doubts.addAll(assembly.check(new Census(charts, breaks, sheets != null, job))),
            reason -> doubts.add(Doubt.everywhere(a, b, reason)));
      }
    } catch (OutOfTime late) {
      doubts.add(Doubt.everywhere(a, b, OutOfTime.REASON));
    }
    LOG.debug("The check of {} charts leaves {} doubts", charts.size(), doubts.size());
    return doubts;
  }

  private static double magnitude(Tile tile) {
    return tile.patch().origin().length() + tile.patch().radius();
  }

  private Intersection failure(String reason) {
    return new Intersection(
        Guarantee.UNRESOLVED,
        List.of(),
        List.of(),
        List.of(),
        List.of(Doubt.everywhere(a, b, reason).toUnresolved(a, b)));
  }

  private TilePair solve(Block.Pair tiles) {
    TilePair pair = new TilePair(new Findings(tiles, job.tolerance()));
    attempt(
        pair,
        () -> {
          job.checkpoint();
          CellPair whole = new CellPair(tiles.a().cell(), tiles.b().cell());
          pair.search(sheets == null ? List.of(whole) : sheets.separate(pair.findings), job);
        });
    return pair;
  }

  private static void attempt(TilePair pair, Runnable step) {
    try {
      Faults.contain(step, pair.findings::giveUp);
    } catch (OutOfTime late) {
      pair.findings.giveUp(OutOfTime.REASON);
    }
  }
}
