package dev.locus.surface.boundary;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.CellPair;
import dev.locus.surface.spine.Couple;
import dev.locus.surface.spine.Findings;
import dev.locus.surface.spine.Piece;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The arcs of a pair of tiles that run along sides. */
public final class Sides {
  private record Traced(SideArc arc, List<Track> tracks) {}

  /** Where the zone fills a strip, arcs below this share of its length only run across it. */
  private static final double ACROSS = 0.2;

  private final Findings findings;
  private final List<CellPair> pairs;
  private final List<Traced> arcs = new ArrayList<>();
  private boolean complete = true;

  /** Finds the arcs that reach into some pairs of cells. */
  public Sides(Findings findings, List<CellPair> pairs) {
    this.findings = findings;
    this.pairs = pairs;
    for (SideArc arc : SideSearch.find(findings.couple(), pairs)) {
      List<Track> tracks = arc.trace();
      complete &= !tracks.isEmpty();
      if (!tracks.isEmpty()) {
        arcs.add(new Traced(arc, tracks));
      }
    }
  }

  /** Returns where the pair's pieces go. */
  public Findings findings() {
    return findings;
  }

  /** Returns whether one of the arcs holds a stretch of a side. */
  boolean holds(Side side, double from, double to) {
    return arcs.stream().anyMatch(traced -> traced.arc.spans(side, from, to));
  }

  /** Returns whether every arc that was found could be traced. */
  public boolean isComplete() {
    return complete;
  }

  /** Returns whether some arcs would be rims. None would if the tiles share no area. */
  public boolean hasRims() {
    return rims().findAny().isPresent();
  }

  /**
   * Returns whether the rims close about an area. If they do not, the zone fills only those cells
   * that it reaches, and the rest of the pair is out of contact.
   */
  public boolean areRimsClosed() {
    double near = Couple.APART * findings.couple().tolerance();
    for (Traced rim : rims().toList()) {
      for (int end = 0; end < 2; end++) {
        Point point = rim.tracks.get(end * (rim.tracks.size() - 1)).end(end);
        if (arcs.stream().noneMatch(other -> passes(other, point, near) && leaves(other, rim))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Where sides of both tiles coincide an arc is found twice, and its twin closes nothing. */
  private boolean leaves(Traced arc, Traced rim) {
    double near = findings.couple().contact();
    return arc.arc != rim.arc
        && arc.tracks.stream()
            .flatMap(track -> Stream.of(track.end(0), track.position(0.5), track.end(1)))
            .anyMatch(point -> !passes(rim, point, near));
  }

  private boolean passes(Traced arc, Point point, double near) {
    return arc.tracks.stream()
        .anyMatch(
            track ->
                track.end(0).distance(point) <= near
                    || track.end(1).distance(point) <= near
                    || track.position(track.foot(point)).distance(point) <= near);
  }

  private Stream<Traced> rims() {
    return arcs.stream().filter(traced -> !traced.arc.abuts);
  }

  /** Returns whether the area within the rims is no mere sliver of a curve of contact. */
  public boolean encloseArea() {
    return rims()
            .max(Comparator.comparingDouble(traced -> Stretch.length(traced.tracks)))
            .filter(longest -> longest.arc.isSharedInside())
            .isPresent()
        && rims().allMatch(traced -> traced.arc.agreesInside());
  }

  /** Adds the arcs as branches; unless the zone fills the pair, those on smooth lines as masks. */
  public void addAsBranches(boolean filled) {
    double longest = 0;
    for (Traced traced : arcs) {
      longest = Math.max(longest, Stretch.length(traced.tracks));
    }
    for (Traced traced : arcs) {
      if (filled && Stretch.length(traced.tracks) < ACROSS * longest) {
        continue;
      }
      Runnable add = () -> traced.tracks.forEach(track -> traced.arc.addTo(findings, track));
      if (filled || !findings.couple().isSmoothAt(traced.arc.side.k(), traced.arc.side.end())) {
        add.run();
      } else {
        findings.addMasks(traced.arc.side.k(), traced.arc.side.end(), add);
      }
    }
  }

  /**
   * Adds what two tiles share that share no area: arcs along their sides, or else corners. Past a
   * smooth knot line the next tile does share an area, and sees more.
   */
  public void addAsAbutments() {
    for (Traced traced : arcs) {
      if (!findings.couple().isSmoothAt(traced.arc.side.k(), traced.arc.side.end())) {
        traced.tracks.forEach(track -> traced.arc.addTo(findings, track));
      }
    }
    if (arcs.isEmpty()) {
      pairs.forEach(pair -> findings.addContact(pair.centre(), findings.couple().contact(), false));
    }
  }

  /** Adds the arcs as the rims of the part that the tiles share. */
  public void addAsRims() {
    Piece.Form rim = new Piece.Form(Piece.Kind.RIM, 2, 2 * findings.couple().contact());
    for (Traced traced : arcs) {
      boolean forward = traced.arc.hasTileOnLeft();
      for (Track track : traced.tracks) {
        if (traced.arc.abuts) {
          traced.arc.addTo(findings, track);
        } else {
          findings.add(forward ? track : track.reversed(), rim);
        }
      }
    }
  }
}
