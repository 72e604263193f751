package dev.locus.result;

/** Why the graph has a vertex at a point. */
public enum VertexKind {
  /** Two edges of one branch join: at a seam, a crease or a pole, or where a loop closes. */
  JOINT,
  /** A branch ends, or the inputs meet at one point only, on the boundary of an input. */
  BOUNDARY,
  /** A curve passes through a curve or a surface at an angle. */
  PIERCING,
  /** The inputs are tangent at a point that no edge reaches. */
  ISOLATED,
  /** Two branches cross. */
  CROSSING,
  /** Two branches touch each other. */
  TACNODE,
  /** A branch stops and turns back. */
  CUSP,
  /** Three or more branches pass through the point, or an odd number of edges meet there. */
  MULTIPLE,
  /** Branches cross in space only, where an input passes through itself. */
  SPATIAL,
  /** A branch of a self-intersection ends where its two sheets become one. */
  PINCH
}
