package dev.locus.occt;

import dev.locus.occt.wire.WireReader;
import java.util.stream.IntStream;

/** Triangles that approximate the faces of a shape. Faces share no points. */
public final class Mesh {
  private final boolean complete;
  private final double[] coordinates;
  private final int[] triangles;

  Mesh(WireReader in) {
    complete = in.flag();
    coordinates = in.reals(3 * in.integer());
    IntStream.Builder corners = IntStream.builder();
    while (in.hasMore()) {
      corners.add(in.integer());
    }
    triangles = corners.build().toArray();
  }

  /** Returns whether every face has triangles. OCCT gives up on some faulty ones. */
  public boolean isComplete() {
    return complete;
  }

  /** Returns x, y and z of each point, in a new array. */
  public double[] coordinates() {
    return coordinates.clone();
  }

  /** Returns the three points of each triangle, anticlockwise from outside, in a new array. */
  public int[] triangles() {
    return triangles.clone();
  }
}
