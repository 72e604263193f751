package dev.locus.surface;

import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.surface.assemble.Assembly;
import dev.locus.surface.boundary.Clipper;
import dev.locus.surface.gap.Charts;
import dev.locus.surface.pair.CellPair;
import dev.locus.surface.pair.Doubt;
import dev.locus.surface.pair.Faults;
import dev.locus.surface.pair.Findings;
import dev.locus.surface.pair.Levels;
import dev.locus.surface.pair.Zone;
import dev.locus.surface.self.Sheets;
import dev.locus.surface.transversal.CellSearch;
import dev.locus.surface.wireframe.Skeleton;
import dev.locus.surface.wireframe.Wireframe;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.cull.Block;
import dev.locus.tool.cull.Tile;
import dev.locus.tool.job.Job;
import dev.locus.tool.job.OutOfTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Intersects two surfaces at a tolerance. */
public final class SurfaceIntersector {
  /** The share of the work that comes before fitting, for progress reports. */
  private static final double SEARCH_SHARE = 0.85;

  private static final Logger LOG = LoggerFactory.getLogger(SurfaceIntersector.class);

  /** What one pair of tiles has given. */
  private record Found(Wireframe frame, @Nullable Doubt doubt) {}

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
      if (job.tolerance() < Levels.ULPS * Math.ulp(magnitude(tiles.a()))) {
        return failure("the tolerance is below the rounding error of the coordinates");
      }
    }
    LOG.debug("Culling leaves {} pairs of tiles", candidates.size());
    List<Wireframe> frames = new ArrayList<>();
    List<Doubt> doubts = new ArrayList<>();
    for (Found found : job.stage(0, SEARCH_SHARE).map(candidates, this::search)) {
      frames.add(found.frame);
      Optional.ofNullable(found.doubt).ifPresent(doubts::add);
    }
    // What was found in time is kept, so reducing it has a little time of its own.
    List<Intersection> result = new ArrayList<>();
    try {
      Faults.contain(
          () -> {
            Zone zone = new Zone(a, b, job.tolerance());
            Skeleton skeleton = new Skeleton(zone, frames, sheets != null, job.withGrace());
            frames.clear();
            Assembly assembly = new Assembly(zone, skeleton, sheets != null, job.withGrace());
            result.add(assembly.finish(doubts, job.withGrace().stage(SEARCH_SHARE, 1)));
          },
          reason -> result.add(failure(reason)));
    } catch (OutOfTime late) {
      return failure(OutOfTime.REASON);
    }
    return result.get(0);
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

  private Found search(Block.Pair tiles) {
    Findings findings = new Findings(tiles, job.tolerance());
    Wireframe frame = new Wireframe(findings.couple());
    try {
      Faults.contain(() -> search(findings, frame), findings::giveUp);
    } catch (OutOfTime late) {
      findings.giveUp(OutOfTime.REASON);
    }
    return new Found(frame, findings.doubt());
  }

  /** Gives each region of one pair of tiles the cheapest argument that settles it. */
  private void search(Findings findings, Wireframe frame) {
    job.checkpoint();
    Block.Pair tiles = findings.couple().tiles();
    List<CellPair> roots =
        sheets == null
            ? List.of(new CellPair(tiles.a().cell(), tiles.b().cell()))
            : sheets.separate(findings);
    Charts charts = new Charts(findings, frame, job);
    CellSearch search = new CellSearch(findings, roots, charts::canCover, job);
    Optional.ofNullable(search.tip()).ifPresent(frame::addTip);
    if (!search.unsettled().isEmpty()) {
      roots.forEach(root -> charts.add(root, search.unsettled()));
    }
    search.branches(charts::hold).forEach(branch -> Clipper.add(frame, branch, charts.boxes()));
  }
}
