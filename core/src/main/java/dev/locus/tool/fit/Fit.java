package dev.locus.tool.fit;

import dev.locus.geometry.NurbsCurve;
import dev.locus.result.Contact;
import dev.locus.result.Edge;
import dev.locus.result.Flank;

/**
 * The three curves of an edge.
 *
 * @param error how far the curve in space can be from either input at its parameter curve. If that
 *     is above the tolerance, the caller must report the edge as unresolved.
 */
public record Fit(NurbsCurve curve, NurbsCurve a, NurbsCurve b, double error) {

  /** Returns the edge between two vertices of single inputs. */
  public Edge edge(int from, int to, Contact contact) {
    return new Edge(from, to, contact, curve, a, b, 0, 0, error);
  }

  /** Returns the edge between two vertices of single surfaces, with the signs of the gap. */
  public Edge edge(int from, int to, Contact contact, Flank left, Flank right) {
    return new Edge(from, to, contact, curve, a, b, 0, 0, error, left, right);
  }
}
