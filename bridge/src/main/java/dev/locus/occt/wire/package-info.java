/**
 * Geometry as flat arrays of doubles, the one form in which it passes between Java and C++.
 *
 * <pre>
 * text     its length, then eight characters to a number
 * point    x y z                           planar geometry has z = 0
 * frame    four points: origin and axes
 * axis     degree, poles, periodic, count, that many knots
 * curve    low, high, tag, then a line's point and direction, a conic's frame and sizes,
 *          or a spline's axis and its poles as x y z weight
 * surface  u range, v range, tag, then a frame and sizes; for a revolution a frame and a curve;
 *          for an extrusion a direction and a curve; for a spline two axes and its poles
 * part     tag, then a curve, or a surface, its tolerance and counted loops of counted
 *          (curve, reversed, tolerance)
 * </pre>
 *
 * <p>Every conversion keeps the parametrization. C++ writes a whole spline with the range that it
 * needs, and Java cuts it to that range.
 */
package dev.locus.occt.wire;
