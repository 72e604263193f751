package dev.locus.occt.hook;

import dev.locus.Locus;
import dev.locus.Options;
import dev.locus.PreparedSurface;
import dev.locus.geometry.Curve;
import dev.locus.occt.wire.WireWriter;
import dev.locus.result.Intersection;
import dev.locus.result.Vertex;

/** Where an edge meets a surface, as OCCT takes it. */
final class EdgeReply {
  private EdgeReply() {}

  static void write(Curve curve, PreparedSurface surface, Options options, WireWriter out) {
    Intersection result = UnresolvedPair.check(Locus.intersect(curve, surface, options));
    out.reals(result.vertices().size());
    for (Vertex vertex : result.vertices()) {
      double t = vertex.a().parameters().get(0);
      out.flag(false).reals(t, t, t);
      vertex.b().parameters().forEach(out::reals);
    }
  }
}
