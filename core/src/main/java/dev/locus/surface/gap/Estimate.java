package dev.locus.surface.gap;

import dev.locus.tool.bezier.Series;

/**
 * What a model is made from. The distance from a point to the other patch lies between |h|·cosine −
 * error and |h| + error.
 *
 * @param slackU how far outside the other tile the foot's u can be at a point that is in contact
 *     with that tile; infinite if the feet are only seeds
 */
record Estimate(Footprint print, double error, double cosine, double slackU, double slackV) {

  Series foot(int axis) {
    return axis == 0 ? print.u() : print.v();
  }

  double slack(int axis) {
    return axis == 0 ? slackU : slackV;
  }
}
