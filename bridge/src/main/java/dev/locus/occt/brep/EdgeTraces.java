package dev.locus.occt.brep;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.BrepFace;
import dev.locus.brep.Coedge;
import dev.locus.brep.Model;
import dev.locus.brep.Wire;
import dev.locus.brep.support.CurveSupport;
import dev.locus.brep.support.SurfaceSupport;
import dev.locus.occt.brep.GeometryTables.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Moves traces from the faces, where a model has them, to the edges, where a file has them. There
 * an edge has at most one for each surface and sense, so a face whose traces differ from those of
 * another on the same surface gets a second entry of that surface.
 */
@SuppressWarnings("ReferenceEquality") // Supports are shared by identity.
final class EdgeTraces {
  private static final class Slot {
    final SurfaceSupport surface;
    final Entry entry;
    final @Nullable CurveSupport[] senses = new CurveSupport[2];

    Slot(SurfaceSupport surface, Entry entry) {
      this.surface = surface;
      this.entry = entry;
    }
  }

  private final GeometryTables tables;
  private final Map<BrepEdge, List<Slot>> slots = new HashMap<>();
  private final Map<Object, Entry> entries = new HashMap<>();

  EdgeTraces(Model model, GeometryTables tables) {
    this.tables = tables;
    model.faces().stream().filter(face -> !entries.containsKey(face.identity())).forEach(this::add);
    for (var member : model.members()) {
      for (Wire.Strand strand :
          member instanceof Wire wire ? wire.strands() : List.<Wire.Strand>of()) {
        for (Wire.Trace trace : strand.traces()) {
          Slot slot = slot(strand.edge(), trace.surface(), tables.surface(trace.surface(), false));
          slot.senses[0] =
              slot.senses[1] == null && slot.senses[0] == null
                  ? trace.curve().support()
                  : slot.senses[0];
        }
      }
    }
  }

  private void add(BrepFace face) {
    List<Coedge> all =
        Stream.concat(face.coedges().stream(), face.marks().edges().stream()).toList();
    Entry shared = tables.surface(face.support(), false);
    Entry entry =
        all.stream().anyMatch(coedge -> clashes(coedge, shared))
            ? tables.surface(face.support(), true)
            : shared;
    entries.put(face.identity(), entry);
    for (Coedge coedge : all) {
      slot(coedge.edge(), face.support(), entry).senses[coedge.reversed() ? 1 : 0] =
          coedge.trace().support();
    }
  }

  private boolean clashes(Coedge coedge, Entry entry) {
    for (Slot slot : slots.getOrDefault(coedge.edge(), List.of())) {
      CurveSupport held = slot.senses[coedge.reversed() ? 1 : 0];
      if (slot.entry.equals(entry) && held != null && held != coedge.trace().support()) {
        return true;
      }
    }
    return false;
  }

  private Slot slot(BrepEdge edge, SurfaceSupport surface, Entry entry) {
    List<Slot> own = slots.computeIfAbsent(edge, e -> new ArrayList<>(2));
    for (Slot slot : own) {
      if (slot.entry.equals(entry)) {
        return slot;
      }
    }
    own.add(new Slot(surface, entry));
    return own.get(own.size() - 1);
  }

  Entry surfaceOf(BrepFace face) {
    return Objects.requireNonNull(entries.get(face.identity()));
  }

  /** Writes the lines of an edge that give its traces, and how its surfaces join. */
  void write(BrepEdge edge, Text out) {
    List<Slot> own = slots.getOrDefault(edge, List.of());
    for (int i = 0; i < own.size(); i++) {
      Slot slot = own.get(i);
      CurveSupport forward =
          Objects.requireNonNull(slot.senses[0] != null ? slot.senses[0] : slot.senses[1]);
      CurveSupport reversed = Objects.requireNonNullElse(slot.senses[1], forward);
      if (forward == reversed) {
        out.integers(2, tables.trace(forward));
      } else {
        out.integers(3, tables.trace(forward), tables.trace(reversed));
        out.word(Objects.requireNonNullElse(continuity(edge, slot, slot), "C0"));
      }
      out.integers(slot.entry.number(), slot.entry.location());
      out.reals(edge.curve().start(), edge.curve().end()).end();
    }
    for (int i = 0; i < own.size(); i++) {
      for (Slot other : own.subList(i + 1, own.size())) {
        String continuity = continuity(edge, own.get(i), other);
        if (continuity != null) {
          Entry first = own.get(i).entry;
          out.integers(4).word(continuity).integers(first.number(), first.location());
          out.integers(other.entry.number(), other.entry.location()).end();
        }
      }
    }
  }

  private static @Nullable String continuity(BrepEdge edge, Slot a, Slot b) {
    for (BrepEdge.Joint joint : edge.joints()) {
      if ((joint.first() == a.surface && joint.second() == b.surface)
          || (joint.first() == b.surface && joint.second() == a.surface)) {
        return joint.continuity();
      }
    }
    return null;
  }
}
