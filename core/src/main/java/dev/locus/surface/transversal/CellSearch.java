package dev.locus.surface.transversal;

import dev.locus.surface.pair.CellPair;
import dev.locus.surface.pair.Couple;
import dev.locus.surface.pair.Findings;
import dev.locus.surface.pair.Tip;
import dev.locus.tool.cull.Cell;
import dev.locus.tool.job.Job;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Subdivides one pair of tiles, level by level, until every pair of cells is accounted for. */
public final class CellSearch {
  /** Cells whose normals stay within this tangent of their plane's can be modelled as graphs. */
  static final double MAX_TILT = 0.35;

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
  private final Job job;
  private final Tube tube;
  private final Halving halving;
  private final List<Strand> strands = new ArrayList<>();
  private final List<CellPair> unsettled = new ArrayList<>();
  private final Predicate<CellPair> canModel;
  private boolean atTip;
  private @Nullable Tip tip;
  private boolean tipSought;
  private int parallel;
  private boolean crowded;

  /**
   * Searches pairs of cells of the tiles that the findings are about.
   *
   * @param canModel says of two singular cells whether a model of the gap covers them
   */
  public CellSearch(
      Findings findings, List<CellPair> roots, Predicate<CellPair> canModel, Job job) {
    this.canModel = canModel;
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

  /** Returns the pairs that need a model of the gap: all but parallel, singular or tiny. */
  public List<CellPair> unsettled() {
    return unsettled;
  }

  /** Returns the pole that the tiles share, if some pairs were left to it. */
  public @Nullable Tip tip() {
    return atTip ? tip : null;
  }

  /**
   * Returns the transversal branches. They run a little past the tiles.
   *
   * @param charted says of the eight limits of a box of parameters that its branches are known
   */
  public List<List<Track>> branches(Predicate<double[]> charted) {
    List<List<Track>> branches = new ArrayList<>();
    strands.removeIf(strand -> charted.test(strand.cells.ranges()));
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
    if (!tipSought && pair.a().tilt() + pair.b().tilt() == Double.POSITIVE_INFINITY) {
      tipSought = true;
      tip = Tip.of(couple);
    }
    if (tip != null && tip.holds(pair)) {
      atTip = true;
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
    if (verdict == Tube.Verdict.WIDE_ARC) {
      return leave(pair);
    }
    if (verdict == Tube.Verdict.ARC && addStrand(pair)) {
      return Halving.NONE;
    }
    int blurred =
        graphs || (regular && tube.sine > MAX_SINE) ? Halving.NONE : halving.ofDwarfingCell(pair);
    if (blurred != Halving.NONE) {
      return blurred;
    }
    if (pair.isFlush(couple.contact())
        || facesGraph(pair.a(), pair.b())
        || facesGraph(pair.b(), pair.a())
        || (isFirstSingular(pair) && canModel.test(pair))) {
      return leave(pair);
    }
    boolean angled =
        regular && tube.sine > Tube.MIN_SINE && (!graphs || tube.sine > TELLING * tilts);
    int k = halving.choose(pair, angled ? tube.leverage : Halving.BY_FLATNESS);
    if (k == Halving.NONE) {
      return leave(pair);
    }
    if (graphs && tube.sine <= tilts + SHALLOW) {
      parallel++;
      Cell cell = pair.cell(k / 2);
      if (crowded || cell.width(k % 2) <= MODEL_WIDTH || halving.isFlat(pair)) {
        return leave(pair);
      }
    }
    return k;
  }

  /** A model of the gap needs no regular cell to be written in, only one to be measured from. */
  private static boolean facesGraph(Cell cell, Cell other) {
    return Halving.isSingular(cell) && other.tilt() <= MAX_TILT;
  }

  /** Two poles that lie on each other show that at once, so smaller cells are not asked again. */
  private static boolean isFirstSingular(CellPair pair) {
    return Stream.of(pair.a(), pair.b())
        .allMatch(
            cell ->
                Halving.isSingular(cell) && Math.min(cell.width(0), cell.width(1)) >= MODEL_WIDTH);
  }

  private int leave(CellPair pair) {
    unsettled.add(pair);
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
