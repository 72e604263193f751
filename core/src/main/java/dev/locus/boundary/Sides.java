package dev.locus.boundary;

import dev.locus.spine.CellPair;
import dev.locus.spine.Findings;
import dev.locus.spine.Piece;
import dev.locus.trace.Track;
import java.util.ArrayList;
import java.util.List;

/** The arcs of a pair of tiles that run along sides. */
public final class Sides {
  private record Traced(SideArc arc, List<Track> tracks) {}

  private final Findings findings;
  private final List<Traced> arcs = new ArrayList<>();
  private boolean complete = true;

  /** Finds the arcs that reach into some pairs of cells. */
  public Sides(Findings findings, List<CellPair> pairs) {
    this.findings = findings;
    for (SideArc arc : SideSearch.find(findings.couple(), pairs)) {
      List<Track> tracks = arc.trace();
      complete &= !tracks.isEmpty();
      if (!tracks.isEmpty()) {
        arcs.add(new Traced(arc, tracks));
      }
    }
  }

  /** Returns the midpoints of the arcs that would be rims: none if the tiles share no area. */
  public List<double[]> rimPoints() {
    return arcs.stream()
        .filter(traced -> complete && !traced.arc.abuts)
        .map(traced -> traced.tracks.get(traced.tracks.size() / 2).at(0.5))
        .toList();
  }

  /** Adds the arcs as branches. */
  public void addAsBranches() {
    for (Traced traced : arcs) {
      traced.tracks.forEach(track -> traced.arc.addTo(findings, track));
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
