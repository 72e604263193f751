package dev.locus.occt.brep;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.BrepFace;
import dev.locus.brep.BrepVertex;
import dev.locus.brep.Coedge;
import dev.locus.brep.CurveMap;
import dev.locus.brep.LoopOrder;
import dev.locus.brep.Member;
import dev.locus.brep.Model;
import dev.locus.brep.Shell;
import dev.locus.brep.Solid;
import dev.locus.brep.Wire;
import dev.locus.brep.support.Motion;
import dev.locus.brep.support.SurfaceSupport;
import dev.locus.occt.brep.ShapeRecord.Kind;
import dev.locus.occt.brep.ShapeRecord.OnSurface;
import dev.locus.occt.brep.ShapeRecord.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Places the records of a file: each becomes one object for each place at which it is used. */
final class Instances {
  /** A record, or a surface, at a place. The record is compared by identity. */
  private record Key(Object thing, Motion motion) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && key.thing == thing && key.motion.equals(motion);
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(thing)
          + Double.hashCode(
              motion.shift().x()
                  + 3 * motion.shift().y()
                  + 7 * motion.shift().z()
                  + motion.x().x());
    }
  }

  private final Placements placements = new Placements();
  private final Map<Key, Object> made = new HashMap<>();
  private final List<Member> members = new ArrayList<>();

  /** The line of the record that is being placed. */
  private int line;

  private Instances() {}

  static Model of(Use top) {
    return of(top, new Instances());
  }

  static HostSolid ofHost(Use top) {
    Instances instances = new Instances();
    Model model = of(top, instances);
    List<Object> uses = new ArrayList<>();
    instances.list(top, Motion.NONE, uses);
    return new HostSolid(model, uses);
  }

  private static Model of(Use top, Instances instances) {
    try {
      instances.add(top, Motion.NONE, false);
    } catch (IllegalArgumentException e) {
      throw new BrepFault(instances.line, String.valueOf(e.getMessage()), true);
    }
    Kind kind = top.shape().kind;
    return new Model(instances.members, kind == Kind.COMPOUND || kind == Kind.COMPSOLID);
  }

  private void list(Use use, Motion outer, List<Object> uses) {
    Motion motion = placements.of(outer, use.motion());
    Object part = made.getOrDefault(new Key(use.shape(), motion), use.shape());
    uses.add(part instanceof BrepFace face ? face.identity() : part);
    use.shape().children.forEach(child -> list(child, motion, uses));
  }

  private <T> T once(Class<T> type, Object thing, Motion motion, Supplier<T> maker) {
    Key key = new Key(thing, motion);
    Object known = made.get(key);
    if (known == null) {
      known = maker.get();
      made.put(key, known);
    }
    return type.cast(known);
  }

  private void add(Use use, Motion outer, boolean outerReversed) {
    ShapeRecord shape = use.shape();
    line = shape.line;
    Motion motion = placements.of(outer, use.motion());
    boolean reversed = outerReversed != (use.sense() == '-');
    switch (shape.kind) {
      case COMPOUND, COMPSOLID -> shape.children.forEach(child -> add(child, motion, reversed));
      case SOLID -> solid(shape, motion, reversed);
      case SHELL -> {
        List<Member> inner = new ArrayList<>();
        members.add(shell(shape, motion, reversed, inner));
        members.addAll(inner);
      }
      case FACE -> members.add(face(shape, motion, reversed));
      case WIRE ->
          members.add(
              new Wire(
                  shape.children.stream().map(c -> strand(c, motion, reversed)).toList(), false));
      case EDGE -> members.add(new Wire(List.of(strand(use, outer, outerReversed)), true));
      case VERTEX -> members.add(vertex(shape, motion));
    }
  }

  /** What lies in a solid without bounding it stands beside it in the model. */
  private void solid(ShapeRecord shape, Motion motion, boolean reversed) {
    List<Shell> shells = new ArrayList<>();
    List<Member> inner = new ArrayList<>();
    List<Use> loose = new ArrayList<>();
    for (Use child : shape.children) {
      if (child.shape().kind == Kind.SHELL && child.bounds()) {
        boolean flipped = reversed != (child.sense() == '-');
        shells.add(shell(child.shape(), placements.of(motion, child.motion()), flipped, inner));
      } else {
        loose.add(child);
      }
    }
    shells.removeIf(shell -> shell.faces().isEmpty());
    if (!shells.isEmpty()) {
      members.add(new Solid(shells));
    }
    members.addAll(inner);
    loose.forEach(child -> add(child, motion, reversed));
  }

  private Shell shell(ShapeRecord shape, Motion motion, boolean reversed, List<Member> inner) {
    List<BrepFace> faces = new ArrayList<>();
    for (Use child : shape.children) {
      boolean flipped = reversed != (child.sense() == '-');
      BrepFace face = face(child.shape(), placements.of(motion, child.motion()), flipped);
      if (child.bounds()) {
        faces.add(face);
      } else {
        inner.add(face);
      }
    }
    return new Shell(faces);
  }

  private BrepFace face(ShapeRecord shape, Motion motion, boolean reversed) {
    BrepFace forward = once(BrepFace.class, shape, motion, () -> forwardFace(shape, motion));
    return reversed ? once(BrepFace.class, forward, motion, forward::flipped) : forward;
  }

  private BrepFace forwardFace(ShapeRecord shape, Motion motion) {
    line = shape.line;
    if (shape.surface == null) {
      throw new IllegalArgumentException("a face has no surface, only a mesh");
    }
    SurfaceSupport support = surface(shape.surface, placements.of(motion, shape.surfaceMotion));
    List<List<Coedge>> loops = new ArrayList<>();
    List<Coedge> innerEdges = new ArrayList<>();
    List<BrepVertex> innerVertices = new ArrayList<>();
    for (Use wire : shape.children) {
      Motion ofWire = placements.of(motion, wire.motion());
      if (wire.shape().kind == Kind.VERTEX) {
        innerVertices.add(vertex(wire.shape(), ofWire));
      }
      List<Coedge> loop = new ArrayList<>();
      for (Use use : wire.shape().children) {
        Motion ofEdge = placements.of(ofWire, use.motion());
        boolean reversed = (wire.sense() == '-') != (use.sense() == '-');
        (wire.bounds() && use.bounds() ? loop : innerEdges)
            .add(coedge(use.shape(), ofEdge, reversed, support));
        for (Use end : use.shape().children) {
          if (!end.bounds()) {
            innerVertices.add(vertex(end.shape(), placements.of(ofEdge, end.motion())));
          }
        }
      }
      if (!loop.isEmpty()) {
        loops.add(LoopOrder.of(loop));
      }
    }
    line = shape.line;
    BrepFace.Marks marks = new BrepFace.Marks(innerEdges, innerVertices);
    return EdgeCurves.checked(
        new BrepFace(support, loops, marks, shape.tolerance * motion.scale(), false));
  }

  private SurfaceSupport surface(SurfaceSupport basis, Motion motion) {
    return motion.isNone()
        ? basis
        : once(SurfaceSupport.class, basis, motion, () -> basis.moved(motion));
  }

  @SuppressWarnings("ReferenceEquality") // Two entries of a file are two surfaces.
  private Coedge coedge(
      ShapeRecord shape, Motion motion, boolean reversed, SurfaceSupport support) {
    BrepEdge edge = edge(shape, motion);
    line = shape.line;
    for (OnSurface on : shape.traces) {
      if (surface(on.surface(), placements.of(motion, on.motion())) == support) {
        return new Coedge(edge, reversed, EdgeCurves.trace(on, reversed, edge.curve().range()));
      }
    }
    return new Coedge(edge, reversed, EdgeCurves.onPlane(edge, support));
  }

  private Wire.Strand strand(Use use, Motion outer, boolean outerReversed) {
    Motion motion = placements.of(outer, use.motion());
    BrepEdge edge = edge(use.shape(), motion);
    List<Wire.Trace> traces = new ArrayList<>();
    for (OnSurface on : use.shape().traces) {
      SurfaceSupport surface = surface(on.surface(), placements.of(motion, on.motion()));
      traces.add(new Wire.Trace(surface, EdgeCurves.trace(on, false, edge.curve().range())));
    }
    return new Wire.Strand(edge, outerReversed != (use.sense() == '-'), traces);
  }

  private BrepEdge edge(ShapeRecord shape, Motion motion) {
    return once(BrepEdge.class, shape, motion, () -> newEdge(shape, motion));
  }

  private BrepEdge newEdge(ShapeRecord shape, Motion motion) {
    line = shape.line;
    CurveMap curve = EdgeCurves.inSpace(shape, inner -> placements.of(motion, inner));
    double tolerance = shape.tolerance * motion.scale();
    BrepVertex from = null;
    BrepVertex to = null;
    for (Use end : shape.children) {
      BrepVertex vertex = vertex(end.shape(), placements.of(motion, end.motion()));
      from = end.sense() == '+' ? vertex : from;
      to = end.sense() == '-' ? vertex : to;
    }
    from = from != null ? from : new BrepVertex(curve.point(curve.start()), tolerance);
    to = to != null ? to : new BrepVertex(curve.point(curve.end()), tolerance);
    if (shape.degenerate && from == to) {
      return BrepEdge.degenerate(from, curve.range(), tolerance);
    }
    List<BrepEdge.Joint> joints = new ArrayList<>();
    for (ShapeRecord.Joint joint : shape.joints) {
      joints.add(
          new BrepEdge.Joint(
              surface(joint.first(), placements.of(motion, joint.firstMotion())),
              surface(joint.second(), placements.of(motion, joint.secondMotion())),
              joint.continuity()));
    }
    return BrepEdge.of(curve, from, to, tolerance, joints);
  }

  private BrepVertex vertex(ShapeRecord shape, Motion motion) {
    return once(
        BrepVertex.class,
        shape,
        motion,
        () ->
            new BrepVertex(
                EdgeCurves.inRange(motion.point(shape.point)), shape.tolerance * motion.scale()));
  }
}
