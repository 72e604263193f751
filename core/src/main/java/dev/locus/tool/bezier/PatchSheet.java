package dev.locus.tool.bezier;

import dev.locus.geometry.Point;

/** A cursor on one patch and its polynomial extension, in the patch's unit parameters. */
public final class PatchSheet extends Sheet {
  private final double[] basisU;
  private final double[] slopesU;
  private final double[] basisV;
  private final double[] slopesV;
  private final int degreeU;
  private final int degreeV;
  private final Point frame;
  private Patch patch;
  private double shiftX;
  private double shiftY;
  private double shiftZ;
  private double weight;

  /** Creates a cursor whose points are relative to the origin of a frame. */
  public PatchSheet(Patch patch, Point frame) {
    this.patch = patch;
    this.frame = frame;
    degreeU = patch.degreeU();
    degreeV = patch.degreeV();
    basisU = new double[degreeU + 1];
    slopesU = new double[degreeU + 1];
    basisV = new double[degreeV + 1];
    slopesV = new double[degreeV + 1];
    moveTo(patch);
  }

  /** Goes on with another patch of the same degrees. */
  public void moveTo(Patch other) {
    patch = other;
    shiftX = other.origin().x() - frame.x();
    shiftY = other.origin().y() - frame.y();
    shiftZ = other.origin().z() - frame.z();
  }

  /** Returns the patch. */
  public Patch patch() {
    return patch;
  }

  /** Returns the denominator at the point. */
  public double weight() {
    return weight;
  }

  @Override
  public double size() {
    return patch.radius();
  }

  /** Moves the point and the denominator alone, which is faster. The derivatives go stale. */
  public void locate(double u, double v) {
    Bernstein.basis(degreeU, u, basisU);
    Bernstein.basis(degreeV, v, basisV);
    double[] net = patch.net;
    double px = 0;
    double py = 0;
    double pz = 0;
    double pw = 0;
    for (int i = 0, at = 0; i <= degreeU; i++) {
      for (int j = 0; j <= degreeV; j++, at += Patch.WIDTH) {
        double value = basisU[i] * basisV[j];
        px += value * net[at];
        py += value * net[at + 1];
        pz += value * net[at + 2];
        pw += value * net[at + 3];
      }
    }
    weight = pw;
    double scale = 1 / pw;
    x = px * scale + shiftX;
    y = py * scale + shiftY;
    z = pz * scale + shiftZ;
  }

  @Override
  public void evaluate(double u, double v) {
    this.u = u;
    this.v = v;
    Bernstein.basis(degreeU, u, basisU, slopesU);
    Bernstein.basis(degreeV, v, basisV, slopesV);
    double[] net = patch.net;
    double px = 0;
    double py = 0;
    double pz = 0;
    double pw = 0;
    double ux = 0;
    double uy = 0;
    double uz = 0;
    double uw = 0;
    double vx = 0;
    double vy = 0;
    double vz = 0;
    double vw = 0;
    for (int i = 0, at = 0; i <= degreeU; i++) {
      double rx = 0;
      double ry = 0;
      double rz = 0;
      double rw = 0;
      double sx = 0;
      double sy = 0;
      double sz = 0;
      double sw = 0;
      for (int j = 0; j <= degreeV; j++, at += Patch.WIDTH) {
        double value = basisV[j];
        double slope = slopesV[j];
        rx += value * net[at];
        ry += value * net[at + 1];
        rz += value * net[at + 2];
        rw += value * net[at + 3];
        sx += slope * net[at];
        sy += slope * net[at + 1];
        sz += slope * net[at + 2];
        sw += slope * net[at + 3];
      }
      double value = basisU[i];
      double slope = slopesU[i];
      px += value * rx;
      py += value * ry;
      pz += value * rz;
      pw += value * rw;
      ux += slope * rx;
      uy += slope * ry;
      uz += slope * rz;
      uw += slope * rw;
      vx += value * sx;
      vy += value * sy;
      vz += value * sz;
      vw += value * sw;
    }
    weight = pw;
    double scale = 1 / pw;
    px *= scale;
    py *= scale;
    pz *= scale;
    x = px + shiftX;
    y = py + shiftY;
    z = pz + shiftZ;
    xu = (ux - px * uw) * scale;
    yu = (uy - py * uw) * scale;
    zu = (uz - pz * uw) * scale;
    xv = (vx - px * vw) * scale;
    yv = (vy - py * vw) * scale;
    zv = (vz - pz * vw) * scale;
  }
}
