package dev.locus.affine.device;

/** A device for the levels. It is found as a service, and is safe to share between threads. */
public interface Backend {
  /**
   * Makes sure that the device can be used, and throws an exception with the reason if it cannot.
   */
  void open();

  /** Starts with one pair of cells, which covers both surfaces. */
  Levels start(Grid a, Grid b, double tolerance);
}
