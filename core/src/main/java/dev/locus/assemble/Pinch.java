package dev.locus.assemble;

import dev.locus.self.Sheets;
import dev.locus.spine.Meeting;
import dev.locus.trace.Tracer;
import dev.locus.trace.Track;
import java.util.List;

/** Leads a branch of a self-intersection to the point where its two sheets become one. */
final class Pinch {
  /** The search stops this many times the size of a point-like neighbourhood short of a pinch. */
  private static final double NEAR = 16 * Sheets.POINT;

  private Pinch() {}

  /**
   * Extends the one link of a node, if that ends at a pinch. The sheets meet midway in parameters.
   */
  static void reach(Zone zone, Node node) {
    Node.End end = node.ends.get(0);
    double[] from = end.point();
    double[] to = from.clone();
    for (int c = Track.PARAMETERS; c < Track.PARAMETERS + 2; c++) {
      to[c] = 0.5 * (from[c] + from[c + 2]);
      to[c + 2] = to[c];
    }
    zone.moveTo(to);
    if (zone.probe(0).point().distance(Track.position(from)) > NEAR * zone.tolerance) {
      return;
    }
    node.point = zone.read();
    node.pinch = true;
    List<Track> tracks =
        Tracer.trace(
            (t, point) -> {
              for (int c = Track.PARAMETERS; c < Track.WIDTH; c++) {
                point[c] = from[c] + t * (to[c] - from[c]);
              }
              zone.moveTo(point);
              Meeting.read(zone.probe(0), zone.probe(1), point);
            },
            zone,
            zone.tolerance);
    Link link = end.link();
    Chain last = new Chain(tracks.stream().map(link.chain.endPiece(end.end())::along).toList());
    link.chain =
        end.end() == 1 ? link.chain.followedBy(last) : last.reversed().followedBy(link.chain);
  }
}
