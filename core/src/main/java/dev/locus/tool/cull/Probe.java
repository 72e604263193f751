package dev.locus.tool.cull;

import dev.locus.geometry.Point;
import dev.locus.tool.bezier.PatchSheet;
import dev.locus.tool.bezier.Sheet;

/** A cursor on a whole surface, in the parameters of its NURBS form. */
public final class Probe extends Sheet {
  private final Atlas atlas;
  private final double[] limits;
  private final PatchSheet sheet;
  private int spanU;
  private int spanV;

  /** Creates a cursor whose points are in absolute coordinates. */
  public Probe(Atlas atlas) {
    this.atlas = atlas;
    limits = atlas.limits();
    sheet = new PatchSheet(atlas.tile(0, 0).patch(), new Point(0, 0, 0));
  }

  /** Returns the surface. */
  public Atlas atlas() {
    return atlas;
  }

  /** Returns end 0 or 1 of the domain along an axis. */
  public double limit(int axis, int end) {
    return limits[2 * axis + end];
  }

  @Override
  public double size() {
    return sheet.size();
  }

  @Override
  public void evaluate(double u, double v) {
    Axis axisU = atlas.axis(0);
    Axis axisV = atlas.axis(1);
    if (!(u >= axisU.start(spanU)
        && u < axisU.start(spanU + 1)
        && v >= axisV.start(spanV)
        && v < axisV.start(spanV + 1))) {
      spanU = axisU.locate(u);
      spanV = axisV.locate(v);
      sheet.moveTo(atlas.tile(spanU, spanV).patch());
    }
    double scaleU = 1 / axisU.width(spanU);
    double scaleV = 1 / axisV.width(spanV);
    sheet.evaluate((u - axisU.start(spanU)) * scaleU, (v - axisV.start(spanV)) * scaleV);
    this.u = u;
    this.v = v;
    x = sheet.x;
    y = sheet.y;
    z = sheet.z;
    xu = sheet.xu * scaleU;
    yu = sheet.yu * scaleU;
    zu = sheet.zu * scaleU;
    xv = sheet.xv * scaleV;
    yv = sheet.yv * scaleV;
    zv = sheet.zv * scaleV;
  }

  /** Moves to the locally nearest point of the surface, and returns the distance that is left. */
  public double project(Point point) {
    return project(point, limits);
  }
}
