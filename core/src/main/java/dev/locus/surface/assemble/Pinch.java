package dev.locus.surface.assemble;

import dev.locus.surface.pair.Meeting;
import dev.locus.surface.pair.Zone;
import dev.locus.tool.trace.Arc;
import dev.locus.tool.trace.Tracer;
import dev.locus.tool.trace.Track;
import java.util.List;

/** Leads a branch of a self-intersection to the point where its two sheets become one. */
final class Pinch {

  /** The last stretch is tried at so many points; the check of the fit then bounds it. */
  private static final int SAMPLES = 8;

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
    Arc closing =
        (t, point) -> {
          for (int c = Track.PARAMETERS; c < Track.WIDTH; c++) {
            point[c] = from[c] + t * (to[c] - from[c]);
          }
          zone.moveTo(point);
          Meeting.read(zone.probe(0), zone.probe(1), point);
        };
    for (int i = 1; i <= SAMPLES; i++) {
      closing.evaluate((double) i / SAMPLES, new double[Track.WIDTH]);
      if (zone.gap() > zone.contact()) {
        return;
      }
    }
    node.point = zone.read();
    node.pinch = true;
    List<Track> tracks = Tracer.trace(closing, zone, zone.tolerance());
    Link link = end.link();
    Chain last = new Chain(tracks.stream().map(link.chain.endPiece(end.end())::along).toList());
    link.chain =
        end.end() == 1 ? link.chain.followedBy(last) : last.reversed().followedBy(link.chain);
  }
}
