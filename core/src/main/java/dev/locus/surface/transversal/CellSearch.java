package dev.locus.surface.transversal;

import dev.locus.surface.spine.CellPair;
import dev.locus.surface.spine.Couple;
import dev.locus.surface.spine.Findings;
import dev.locus.surface.spine.Tip;
import dev.locus.tool.cull.Cell;
import dev.locus.tool.job.Job;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Subdivides one pair of tiles, level by level, until every pair of cells is accounted for. */
public final class CellSearch {
  /** Cells whose normals stay within this tangent of their plane's can be modelled as graphs. */
  private static final double MAX_TILT = 0.35;

  /** Planes that meet at a greater sine are not near-tangent, however curved the cells. */
  private static final double MAX_SINE = 0.5;

  /** Flat cells that meet at a smaller sine are near-tangent too. */
  private static final double SHALLOW = 1e-3;

  /** More near-parallel pairs than this on one level cost more than a model of the gap. */
  private static final int CROWD = 96;

  /** A near-parallel pair is not halved below this width, so that models see its surroundings. */
  private static final double MODEL_WIDTH = 0x1p-5;

  /** Narrower cells have too few distinct parameters left. */
  private static final double MIN_WIDTH = 0x1p-44;

  /** Bounds the time and memory spent on one pair of tiles. */
  private static final int MAX_VISITS = 300_000;

  /** The most pairs between two looks at the clock. */
  private static final int MAX_UNTIMED = 1024;

  /** An angle under this share of the cells' tilts says nothing about where to halve. */
  private static final double TELLING = 0.1;

  private final Findings findings;
  private final Couple couple;
  private final Predicate<CellPair> liesOn;
  private final Job job;
  private final Tube tube;
  private final Halving halving;
  private final List<Strand> strands = new ArrayList<>();
  private final List<CellPair> nearTangent = new ArrayList<>();
  private final List<CellPair> featureless = new ArrayList<>();
  private final List<CellPair> wide = new ArrayList<>();
  private int parallel;
  private boolean crowded;

  /**
   * Searches pairs of cells of the tiles that the findings are about.
   *
   * @param liesOn says of a pair that is not regular whether one cell lies on the other patch
   */
  public CellSearch(Findings findings, List<CellPair> roots, Predicate<CellPair> liesOn, Job job) {
    this.liesOn = liesOn;
    this.findings = findings;
    this.job = job;
    couple = findings.couple();
    tube = new Tube(job.tolerance());
    halving = new Halving(couple);
    int visits = 0;
    for (List<CellPair> level = roots; !level.isEmpty(); ) {
      visits += level.size();
      if (visits > MAX_VISITS) {
        level.forEach(
            pair -> findings.giveUp(pair.ranges(), "the surfaces are too irregular here"));
        break;
      }
      level = descend(level);
    }
  }

  /** Returns the pairs on which the surfaces are all but parallel, for a model of the gap. */
  public List<CellPair> nearTangent() {
    return nearTangent;
  }

  /** Returns the pairs that have no regular parametrization, and no feature above the tolerance. */
  public List<CellPair> featureless() {
    return featureless;
  }

  /** Returns the pairs that hold an arc whose zone of contact is wider than they are. */
  public List<CellPair> wide() {
    return wide;
  }

  /** Returns the transversal branches. They run a little past the tiles. */
  public List<List<Track>> branches() {
    List<List<Track>> branches = new ArrayList<>();
    for (List<Branches.Step> steps : Branches.join(strands)) {
      job.checkpoint();
      List<Track> tracks = BranchArc.trace(couple, steps);
      if (tracks.isEmpty()) {
        steps.forEach(step -> findings.giveUp(step.strand.box, "a branch could not be traced"));
      } else {
        branches.add(tracks);
      }
    }
    return branches;
  }

  private List<CellPair> descend(List<CellPair> level) {
    List<CellPair> below = new ArrayList<>();
    parallel = 0;
    for (int i = 0; i < level.size(); i++) {
      if (i % MAX_UNTIMED == 0) {
        job.checkpoint();
      }
      CellPair pair = level.get(i);
      int k = visit(pair);
      if (k == Halving.NONE) {
        continue;
      }
      if (pair.cell(k / 2).width(k % 2) <= MIN_WIDTH) {
        findings.giveUp(pair.ranges(), "the parametrization is singular here");
      } else {
        below.add(pair.half(k, 0));
        below.add(pair.half(k, 1));
      }
    }
    crowded |= 2 * parallel > CROWD;
    return below;
  }

  /** Settles a pair, or returns the parameter to halve. */
  private int visit(CellPair pair) {
    if (pair.isApart(couple.tolerance())) {
      return Halving.NONE;
    }
    boolean regular = pair.a().isRegular() && pair.b().isRegular();
    Tube.Verdict verdict = regular ? tube.test(pair) : Tube.Verdict.UNSURE;
    double tilts = pair.a().tilt() + pair.b().tilt();
    boolean graphs =
        pair.a().tilt() <= MAX_TILT && pair.b().tilt() <= MAX_TILT && tube.sine <= MAX_SINE;
    if (verdict == Tube.Verdict.EMPTY) {
      return Halving.NONE;
    }
    if (verdict == Tube.Verdict.WIDE_ARC && graphs) {
      return leave(pair, nearTangent);
    }
    if (verdict != Tube.Verdict.UNSURE && addStrand(pair)) {
      return verdict == Tube.Verdict.ARC ? Halving.NONE : leave(pair, wide);
    }
    int blurred =
        graphs || (regular && tube.sine > MAX_SINE) ? Halving.NONE : halving.ofDwarfingCell(pair);
    if (blurred != Halving.NONE) {
      return blurred;
    }
    if (pair.isFlush(couple.contact())
        || (tilts == Double.POSITIVE_INFINITY
            && (liesOn.test(pair) || Tip.of(couple, pair) != null))) {
      return leave(pair, graphs ? nearTangent : featureless);
    }
    boolean angled =
        regular && tube.sine > Tube.MIN_SINE && (!graphs || tube.sine > TELLING * tilts);
    int k = halving.choose(pair, angled ? tube.leverage : Halving.BY_FLATNESS);
    if (k == Halving.NONE) {
      return leave(pair, featureless);
    }
    if (graphs && tube.sine <= tilts + SHALLOW) {
      parallel++;
      Cell cell = pair.cell(k / 2);
      if (crowded || cell.width(k % 2) <= MODEL_WIDTH || halving.isFlat(pair)) {
        return leave(pair, nearTangent);
      }
    }
    return k;
  }

  private static int leave(CellPair pair, List<CellPair> to) {
    to.add(pair);
    return Halving.NONE;
  }

  private boolean addStrand(CellPair pair) {
    if (!(tube.from < tube.to)) {
      return true; // Only the zone of contact reaches the cells, not the arc.
    }
    Strand strand = new Strand(pair, tube);
    return strand.solveEnds(couple) && strands.add(strand);
  }
}
