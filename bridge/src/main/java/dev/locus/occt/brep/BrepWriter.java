package dev.locus.occt.brep;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.BrepFace;
import dev.locus.brep.BrepVertex;
import dev.locus.brep.Coedge;
import dev.locus.brep.Member;
import dev.locus.brep.Model;
import dev.locus.brep.Shell;
import dev.locus.brep.Solid;
import dev.locus.brep.Wire;
import dev.locus.occt.brep.GeometryTables.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Writes BREP text of version 1, which every OCCT since 4.0 reads. */
public final class BrepWriter {
  private static final String HEADER =
      "DBRep_DrawableShape\n\nCASCADE Topology V1, (c) Matra-Datavision";

  /** The flags are: free, modified, checked, orientable, closed, infinite, convex. */
  private static final String OF_VERTEX = "0101101";

  private static final String OPEN = "0101000";
  private static final String CLOSED = "0101100";
  private static final String OF_GROUP = "1100000";

  /** A shape, by its place in the table, as another holds it. */
  private record Use(char sense, int index) {}

  private record Shape(Consumer<Text> head, String flags, List<Use> children) {}

  private final GeometryTables tables = new GeometryTables();
  private final EdgeTraces traces;
  private final List<Shape> shapes = new ArrayList<>();
  private final Map<Object, Integer> indices = new HashMap<>();

  private BrepWriter(Model model) {
    traces = new EdgeTraces(model, tables);
  }

  /** Returns the text of a model. */
  public static String write(Model model) {
    return new BrepWriter(model).text(model);
  }

  private String text(Model model) {
    List<Use> members = model.members().stream().map(this::member).toList();
    Use top = model.isCompound() ? group('+', "Co", OF_GROUP, members) : members.get(0);
    Text table = new Text();
    for (Shape shape : shapes) {
      shape.head.accept(table);
      table.end().word(shape.flags).end();
      shape.children.forEach(child -> name(child, table));
      table.word("*").end();
    }
    Text out = new Text().word(HEADER).end();
    tables.writeTo(out);
    name(top, out.table("TShapes", shapes.size(), table).end());
    return out.end().toString();
  }

  private void name(Use use, Text out) {
    out.word(String.valueOf(use.sense) + (shapes.size() - use.index)).integers(0);
  }

  private Use member(Member member) {
    if (member instanceof Solid solid) {
      return group('+', "So", OF_GROUP, solid.shells().stream().map(this::member).toList());
    }
    if (member instanceof Shell shell) {
      return group(
          '+',
          "Sh",
          shell.isClosed() ? CLOSED : OPEN,
          shell.faces().stream().map(this::member).toList());
    }
    if (member instanceof BrepFace face) {
      return once(face.isReversed() ? '-' : '+', face.identity(), () -> face(face));
    }
    if (member instanceof Wire wire) {
      List<Use> edges =
          wire.strands().stream().map(s -> edge(s.reversed() ? '-' : '+', s.edge())).toList();
      return wire.bare() ? edges.get(0) : group('+', "Wi", OPEN, edges);
    }
    return vertex('+', (BrepVertex) member);
  }

  private Use group(char sense, String word, String flags, List<Use> children) {
    shapes.add(new Shape(out -> out.word(word).end(), flags, children));
    return new Use(sense, shapes.size() - 1);
  }

  private Use once(char sense, Object identity, Supplier<Shape> maker) {
    Integer index = indices.get(identity);
    if (index == null) {
      shapes.add(maker.get());
      index = shapes.size() - 1;
      indices.put(identity, index);
    }
    return new Use(sense, index);
  }

  private Shape face(BrepFace face) {
    List<Use> children = new ArrayList<>();
    for (List<Coedge> loop : face.loops()) {
      children.add(
          group(
              '+',
              "Wi",
              CLOSED,
              loop.stream().map(c -> edge(c.reversed() ? '-' : '+', c.edge())).toList()));
    }
    face.marks()
        .edges()
        .forEach(mark -> children.add(group('+', "Wi", OPEN, List.of(edge('i', mark.edge())))));
    face.marks().vertices().forEach(mark -> children.add(vertex('i', mark)));
    Entry surface = traces.surfaceOf(face);
    Consumer<Text> head =
        out -> {
          out.word("Fa").end().flags(face.loops().isEmpty()).reals(face.tolerance());
          out.integers(surface.number(), surface.location()).end();
        };
    return new Shape(head, OPEN, children);
  }

  private Use edge(char sense, BrepEdge edge) {
    return once(
        sense,
        edge,
        () ->
            new Shape(
                out -> head(edge, out),
                OPEN,
                List.of(vertex('+', edge.from()), vertex('-', edge.to()))));
  }

  private void head(BrepEdge edge, Text out) {
    out.word("Ed").end().reals(edge.tolerance()).flags(true, true, edge.isDegenerate()).end();
    if (!edge.isDegenerate()) {
      Entry curve = tables.curve(edge.curve().support());
      out.integers(1, curve.number(), curve.location());
      out.reals(edge.curve().start(), edge.curve().end()).end();
    }
    traces.write(edge, out);
    out.integers(0).end();
  }

  private Use vertex(char sense, BrepVertex vertex) {
    Consumer<Text> head =
        out ->
            out.word("Ve")
                .end()
                .reals(vertex.tolerance())
                .end()
                .point(vertex.point(), 3)
                .end()
                .integers(0, 0)
                .end();
    return once(sense, vertex, () -> new Shape(head, OF_VERTEX, List.of()));
  }
}
