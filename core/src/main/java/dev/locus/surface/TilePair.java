package dev.locus.surface;

import dev.locus.surface.boundary.Clipper;
import dev.locus.surface.boundary.Sides;
import dev.locus.surface.bricks.Chart;
import dev.locus.surface.gap.Gap;
import dev.locus.surface.gap.Poles;
import dev.locus.surface.spine.CellPair;
import dev.locus.surface.spine.Couple;
import dev.locus.surface.spine.Findings;
import dev.locus.surface.spine.Tip;
import dev.locus.surface.transversal.CellSearch;
import dev.locus.tool.bezier.Sheet;
import dev.locus.tool.job.Job;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives each region of one pair of tiles the cheapest argument that settles it. If the zone fills
 * all that the tiles have in common, the last step waits until the neighbours have had their say.
 */
final class TilePair {
  private record NearTangent(Sides sides, Gap gap, List<CellPair> featureless) {}

  final Findings findings;

  /** The models of the gap that have been searched. */
  List<Chart> charts = List.of();

  /** Set while the pair waits to be read as a part of an overlap, or not. */
  private @Nullable NearTangent waiting;

  /** Whether the zone fills all that the tiles have in common. */
  private boolean filled;

  /** Whether the pair has near-tangent cells, and whether it has a transversal branch too. */
  private boolean near;

  private boolean crossed;

  /** Whether the same two polynomials part in another pair of tiles. */
  boolean leaks;

  /** Whether the arcs along the sides close about what the tiles have in common. */
  boolean closed;

  /** Whether the surfaces are known to coincide here. */
  boolean coincides;

  TilePair(Findings findings) {
    this.findings = findings;
  }

  /** Searches some pairs of cells. */
  void search(List<CellPair> roots, Job job) {
    CellSearch search = new CellSearch(findings, roots, new Poles(findings.couple())::liesOn, job);

    List<CellPair> close = new ArrayList<>(search.nearTangent());
    close.addAll(search.featureless());
    close.addAll(search.wide());
    Sides sides = new Sides(findings, close);
    List<List<Track>> branches = search.branches();
    branches.forEach(branch -> Clipper.addRegular(sides, branch));
    if (close.isEmpty()) {
      return;
    }

    search.wide().forEach(pair -> addSpot(pair, false));
    boolean nothingElse = branches.isEmpty();
    NearTangent rest =
        new NearTangent(sides, new Gap(findings, search.nearTangent(), job), search.featureless());
    boolean sharesArea = rest.sides.hasRims();
    crossed = !nothingElse;
    near = true;
    boolean flush = nothingElse && rest.sides.isComplete() && rest.gap.isFlush();
    closed =
        flush && (sharesArea ? rest.sides.areRimsClosed() : !faceEachOther(search.nearTangent()));
    // Arcs cannot close about a pole, so there it is enough that no witness is found.
    filled =
        closed || (flush && !search.featureless().isEmpty() && !findings.couple().hasWitness());
    waiting = rest;
    if (!filled) {
      finish();
    } else if (!sharesArea && !search.nearTangent().isEmpty()) {
      // The patches agree, but the tiles share no area: at most a side or a corner.
      waiting = null;
      rest.sides.addAsAbutments();
    } else if (!sharesArea) {
      finish();
    }
  }

  /** Returns whether the middle of some cell has its foot well inside the other tile. */
  private boolean faceEachOther(List<CellPair> pairs) {
    Couple couple = findings.couple();
    for (int i = 0; i < 2 * pairs.size(); i++) {
      Sheet other = couple.sheet(1 - i % 2);
      couple.moveTo(pairs.get(i / 2).centre());
      other.project(couple.sheet(i % 2).point(), Couple.limits(0));
      double inside =
          Math.min(
              Math.min(other.u, 1 - other.u) * other.speed(0),
              Math.min(other.v, 1 - other.v) * other.speed(1));
      if (inside > Couple.APART * couple.tolerance()) {
        return true;
      }
    }
    return false;
  }

  boolean isFilled() {
    return filled;
  }

  /** Returns whether the surfaces come close here, and are also seen to part. */
  boolean isOpen() {
    return near && !filled && (crossed || findings.couple().hasWitness());
  }

  /** Returns whether the zone fills the pair, and what the tiles share is more than a sliver. */
  boolean isBroad() {
    return waiting != null && closed && waiting.sides.encloseArea();
  }

  boolean isWaiting() {
    return waiting != null;
  }

  /** Adds the rest: the rims if the surfaces coincide here, or else the spine of the zone. */
  void finish() {
    NearTangent rest = waiting;
    waiting = null;
    if (rest != null && coincides) {
      rest.sides.addAsRims();
    } else if (rest != null) {
      rest.sides.addAsBranches(filled && !leaks);
      charts = rest.gap.addZones(rest.sides);
      rest.featureless.forEach(pair -> addSpot(pair, true));
    }
  }

  private void addSpot(CellPair pair, boolean critical) {
    Couple couple = findings.couple();
    int smaller =
        pair.a().tilt() + pair.b().tilt() == Double.POSITIVE_INFINITY
                && Math.min(pair.a().tilt(), pair.b().tilt()) < Double.POSITIVE_INFINITY
            ? (pair.a().tilt() > pair.b().tilt() ? 0 : 1)
            : (pair.a().box().radius() <= pair.b().box().radius() ? 0 : 1);
    double[] pole = Tip.of(couple, pair);
    double[] point = pole == null ? pair.centre() : pole;
    couple.moveTo(point);
    couple.sheet(1 - smaller).project(couple.sheet(smaller).point(), Couple.limits(0));
    couple.read(point);
    double radius = pair.cell(smaller).box().radius();
    double reach = 2 * radius + 2 * couple.contact();
    findings.addContact(point, critical ? reach : reach + 2 * couple.zoneRadius(), critical);
  }
}
