package dev.locus.occt.hook;

import dev.locus.Locus;
import dev.locus.PreparedSurface;
import dev.locus.occt.wire.GeometryDecoder;
import dev.locus.occt.wire.WireReader;
import java.nio.DoubleBuffer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Prepares each surface once. Surfaces are known by their numbers, not by OCCT's handles, so an
 * entry can never be stale. The least recently used make room for new ones.
 */
final class SurfaceCache {
  /** With its patches and boxes, a surface takes about this many bytes for each of its numbers. */
  private static final long BYTES_PER_NUMBER = 400;

  /** Even a plane or a quadric, which is a few numbers, has patches. */
  private static final int LEAST_NUMBERS = 200;

  private static final long MOST_BYTES = Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 4);

  private final Map<DoubleBuffer, PreparedSurface> surfaces = new LinkedHashMap<>(16, 0.75f, true);
  private long bytes;

  /** Reads a surface that is led by its length. */
  synchronized PreparedSurface read(WireReader in) {
    double[] numbers = in.reals(in.integer());
    DoubleBuffer key = DoubleBuffer.wrap(numbers);
    PreparedSurface surface = surfaces.get(key);
    if (surface == null) {
      surface = Locus.prepare(GeometryDecoder.surface(new WireReader(numbers)));
      // The latest entry stays, as it may be the other half of this pair.
      Iterator<DoubleBuffer> oldest = surfaces.keySet().iterator();
      while (bytes + size(key) > MOST_BYTES && surfaces.size() > 1) {
        bytes -= size(oldest.next());
        oldest.remove();
      }
      surfaces.put(key, surface);
      bytes += size(key);
    }
    return surface;
  }

  private static long size(DoubleBuffer key) {
    return BYTES_PER_NUMBER * Math.max(LEAST_NUMBERS, key.capacity());
  }
}
