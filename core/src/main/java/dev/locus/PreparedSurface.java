package dev.locus;

import dev.locus.geometry.Surface;
import dev.locus.tool.cull.Atlas;

/**
 * A surface that keeps its Bézier patches and bounding boxes from one intersection to the next. It
 * is safe to share between threads. Get one from {@link Locus#prepare}.
 */
public final class PreparedSurface {
  private final Atlas atlas;

  PreparedSurface(Surface surface) {
    atlas = new Atlas(surface);
  }

  /** Returns the surface that was prepared. */
  public Surface surface() {
    return atlas.surface();
  }

  Atlas atlas() {
    return atlas;
  }
}
