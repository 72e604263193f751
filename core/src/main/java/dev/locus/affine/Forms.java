package dev.locus.affine;

/**
 * The layout of a cell's affine form in a flat array, and the overlap test on two of them. The form
 * is centre + alongU·ε₁ + alongV·ε₂ ± rest, with a vector in each place: a parallelogram thickened
 * by a box.
 */
final class Forms {
  static final int CENTRE = 0;
  static final int ALONG_U = 3;
  static final int ALONG_V = 6;
  static final int REST = 9;
  static final int SIZE = 12;

  private Forms() {}

  /** Returns how far one coordinate of a form strays from its centre (equation 3). */
  static double radius(double[] forms, int at, int axis) {
    return Math.abs(forms[at + ALONG_U + axis])
        + Math.abs(forms[at + ALONG_V + axis])
        + forms[at + REST + axis];
  }

  /**
   * Returns whether two forms may come within a distance. Equation 12 tests their difference along
   * the coordinate axes. It is tested along both normals too, where the linear terms cancel.
   */
  static boolean overlap(double[] a, int i, double[] b, int j, double distance) {
    for (int axis = 0; axis < 3; axis++) {
      if (Math.abs(a[i + axis] - b[j + axis])
          > radius(a, i, axis) + radius(b, j, axis) + distance) {
        return false;
      }
    }
    return !apartAlongNormal(a, i, b, j, distance) && !apartAlongNormal(b, j, a, i, distance);
  }

  private static boolean apartAlongNormal(double[] a, int i, double[] b, int j, double distance) {
    int u = i + ALONG_U;
    int v = i + ALONG_V;
    double x = a[u + 1] * a[v + 2] - a[u + 2] * a[v + 1];
    double y = a[u + 2] * a[v] - a[u] * a[v + 2];
    double z = a[u] * a[v + 1] - a[u + 1] * a[v];
    double gap = (a[i] - b[j]) * x + (a[i + 1] - b[j + 1]) * y + (a[i + 2] - b[j + 2]) * z;
    return Math.abs(gap)
        > radius(a, i, x, y, z)
            + radius(b, j, x, y, z)
            + distance * Math.sqrt(x * x + y * y + z * z);
  }

  private static double radius(double[] forms, int at, double x, double y, double z) {
    int u = at + ALONG_U;
    int v = at + ALONG_V;
    int rest = at + REST;
    return Math.abs(forms[u] * x + forms[u + 1] * y + forms[u + 2] * z)
        + Math.abs(forms[v] * x + forms[v + 1] * y + forms[v + 2] * z)
        + forms[rest] * Math.abs(x)
        + forms[rest + 1] * Math.abs(y)
        + forms[rest + 2] * Math.abs(z);
  }
}
