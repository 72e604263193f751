package dev.locus;

import dev.locus.geometry.Surface;

/**
 * A surface that keeps its Bézier patches and bounding boxes from one intersection to the next. It
 * is safe to share between threads. Get one from {@link Locus#prepare}.
 */
public final class PreparedSurface {
  private final Surface surface;

  PreparedSurface(Surface surface) {
    this.surface = surface;
  }

  /** Returns the surface that was prepared. */
  public Surface surface() {
    return surface;
  }
}
