package dev.locus.surface;

import dev.locus.result.Contact;
import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import dev.locus.tool.index.Clusters;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What a graph has that does not depend on its vertices of degree 2. */
record Signature(
    List<Integer> degrees, long components, int overlaps, double length, double tangential) {

  static Signature of(Intersection result) {
    int[] degrees = new int[result.vertices().size()];
    Clusters components = new Clusters(degrees.length);
    double length = 0;
    double tangential = 0;
    for (Edge edge : result.edges()) {
      degrees[edge.from()]++;
      degrees[edge.to()]++;
      components.join(edge.from(), edge.to());
      length += edge.curve().domain().length();
      tangential += edge.contact() == Contact.TANGENTIAL ? edge.curve().domain().length() : 0;
    }
    return new Signature(
        Arrays.stream(degrees).filter(degree -> degree != 2).sorted().boxed().toList(),
        IntStream.range(0, degrees.length).map(components::find).distinct().count(),
        result.overlaps().size(),
        length,
        tangential);
  }

  boolean agreesWith(Signature other) {
    return degrees.equals(other.degrees)
        && components == other.components
        && overlaps == other.overlaps
        && Math.abs(length - other.length) <= 1e-2 * length + 1e-5
        && Math.abs(tangential - other.tangential) <= 2e-2 * tangential + 1e-5;
  }
}
