package dev.locus.brep;

import dev.locus.geometry.Compound;
import dev.locus.geometry.Face;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Interval;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A model as the intersectors take it: its faces, and the edges that bound none, in order. A face
 * that winds more than once round its surface gives a part for each turn.
 */
public final class Parts {
  /** A face may overshoot a period by this share without meaning to wind on. */
  private static final double OVERSHOOT = 1e-2;

  /** The room beside a face, as a share of its width, for edges that stray from their traces. */
  private static final double ROOM = 1e-3;

  private final List<Geometry> geometry = new ArrayList<>();
  private final List<@Nullable BrepFace> faces = new ArrayList<>();

  /** Takes a model apart. */
  public Parts(Model model) {
    Set<Object> met = new HashSet<>();
    for (Member member : model.members()) {
      Model.facesOf(member).stream().filter(face -> met.add(face.identity())).forEach(this::add);
      if (member instanceof Wire wire) {
        for (Wire.Strand strand : wire.strands()) {
          if (!strand.edge().isDegenerate() && met.add(strand.edge())) {
            geometry.add(strand.edge().curve().curve());
            faces.add(null);
          }
        }
      }
    }
  }

  private void add(BrepFace face) {
    List<List<Face.Trim>> loops =
        face.loops().stream().map(loop -> loop.stream().map(Parts::trim).toList()).toList();
    List<Interval> us = turns(face, 0);
    List<Interval> vs = turns(face, 1);
    for (Interval v : vs) {
      for (Interval u : us) {
        geometry.add(new Face(face.support().over(u, v), loops, face.tolerance()));
        faces.add(face);
      }
    }
  }

  private static Face.Trim trim(Coedge coedge) {
    BrepEdge edge = coedge.edge();
    double ends = Math.max(edge.from().tolerance(), edge.to().tolerance());
    return new Face.Trim(coedge.trace().curve(), Math.max(edge.tolerance(), ends));
  }

  private static List<Interval> turns(BrepFace face, int axis) {
    double period = face.surface().period(axis);
    Interval span =
        face.coedges().isEmpty() ? face.surface().range(axis) : Windows.span(face.coedges(), axis);
    if (period == 0 || span.length() <= period * (1 + OVERSHOOT)) {
      return List.of(Windows.range(face.support(), face.coedges(), axis, ROOM));
    }
    int count = (int) Math.ceil(span.length() / period + OVERSHOOT);
    List<Interval> turns = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      turns.add(new Interval(span.at((double) i / count), span.at((i + 1.0) / count)));
    }
    return turns;
  }

  /** Returns the parts. */
  public Compound geometry() {
    return new Compound(geometry);
  }

  /** Returns the face that a part stands for, or null if it is a curve. */
  public @Nullable BrepFace face(int part) {
    return faces.get(part);
  }
}
