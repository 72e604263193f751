package dev.locus.surface.gap;

import dev.locus.surface.pair.Piece;
import dev.locus.surface.wireframe.Brick;
import dev.locus.surface.wireframe.Course;
import dev.locus.surface.wireframe.Pin;
import dev.locus.surface.wireframe.Wire;
import dev.locus.surface.wireframe.Wireframe;
import dev.locus.tool.trace.Arc;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The sides of the plots of one model. Each plot lays down the stretches of its sides that it has
 * in the zone. Where those of two plots overlap they share a wire, with no threshold to it.
 */
final class Grid {
  /** The line of the unit square on which the coordinate of an axis has a value. */
  private record Line(int axis, double value) {}

  private record Place(double x, double y) {}

  /** A stretch of a line as one plot sees it. */
  record Port(
      double from, double to, Piece.Kind kind, int order, double gap, boolean spare, Brick brick) {}

  final Model model;
  final Wireframe frame;
  private final Map<Line, List<Port>> ports = new LinkedHashMap<>();
  private final Map<Place, Pin> pins = new HashMap<>();

  Grid(Model model, Wireframe frame) {
    this.model = model;
    this.frame = frame;
    frame.nextChart();
  }

  /** Returns the pin at a point of the unit square. */
  Pin pin(double x, double y) {
    return pins.computeIfAbsent(new Place(x, y), key -> new Pin());
  }

  /** Lays down a stretch of the line on which the coordinate of an axis has a value. */
  void add(int axis, double value, Port port) {
    if (port.from < port.to) {
      ports.computeIfAbsent(new Line(axis, value), key -> new ArrayList<>()).add(port);
    }
  }

  /** Makes the wires, once all plots are known. */
  void finish() {
    ports.forEach(this::wire);
  }

  private void wire(Line line, List<Port> all) {
    all.sort(Comparator.comparingDouble(Port::from));
    double[] stops = new double[2 * all.size()];
    Arrays.setAll(stops, i -> i % 2 == 0 ? all.get(i / 2).from : all.get(i / 2).to);
    Arrays.sort(stops);
    List<Port> here = new ArrayList<>();
    for (int i = 0, next = 0; i + 1 < stops.length; i++) {
      double from = stops[i];
      while (next < all.size() && all.get(next).from <= from) {
        here.add(all.get(next++));
      }
      here.removeIf(port -> port.to <= from);
      if (from < stops[i + 1] && !here.isEmpty()) {
        for (Wire wire : wires(line, from, stops[i + 1], here)) {
          here.forEach(port -> port.brick.addOutline(wire));
          if (here.stream().anyMatch(Port::spare)) {
            wire.setSpare();
          }
        }
      }
    }
  }

  private List<Wire> wires(Line line, double from, double to, List<Port> here) {
    Port best = here.get(0);
    for (Port port : here) {
      int better = best.kind.compareTo(port.kind);
      best = better > 0 || (better == 0 && port.order > best.order) ? port : best;
    }
    boolean upright = line.axis == 0;
    Pin start = upright ? pin(line.value, from) : pin(from, line.value);
    Pin end = upright ? pin(line.value, to) : pin(to, line.value);
    Arc arc =
        (t, point) -> {
          double along = t == 1 ? to : from + t * (to - from);
          model.lift(upright ? line.value : along, upright ? along : line.value, point);
        };
    return line.value == Model.CORE.x0() || line.value == Model.CORE.x1()
        ? frame.addExposed(start, end, arc, best.kind, best.order, best.gap)
        : List.of(
            frame.add(start, end, Course.of(model.couple, arc), best.kind, best.order, best.gap));
  }
}
