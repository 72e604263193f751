package dev.locus.surface.wireframe;

import dev.locus.surface.pair.Couple;
import dev.locus.surface.pair.Piece;
import dev.locus.surface.pair.Tip;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.trace.Arc;
import dev.locus.tool.trace.Tracer;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** Collects the wires and bricks of one pair of tiles. */
public final class Wireframe {
  /** Sides are tested for a wire only if it is within this share of the tile, or it is small. */
  private static final double NEAR = 0.5;

  final List<Wire> wires = new ArrayList<>();
  final List<Brick> bricks = new ArrayList<>(0);

  /** The pole of a tip, if there is one, with its radius. */
  Map<Wire, Double> tips = Map.of();

  private final Couple couple;
  private int chart;

  /** Starts with nothing. */
  public Wireframe(Couple couple) {
    this.couple = couple;
  }

  /** Returns the cursors of the pair. */
  public Couple couple() {
    return couple;
  }

  /** Notes that the wires from now on belong to another model or branch. */
  public void nextChart() {
    chart++;
  }

  /** Adds a brick that has no wires yet. */
  public Brick addBrick(boolean filled) {
    bricks.add(new Brick(filled));
    return bricks.get(bricks.size() - 1);
  }

  /** Adds a wire that meets others only at its pins. */
  public Wire add(Pin from, Pin to, Course course, Piece.Kind kind, int order, double gap) {
    wires.add(new Wire(from, to, course, kind, order, gap));
    wires.get(wires.size() - 1).chart = chart;
    return wires.get(wires.size() - 1);
  }

  /** Adds the wires of an arc that cells of other charts or tiles may share. */
  public List<Wire> addExposed(Pin from, Pin to, Arc arc, Piece.Kind kind, int order, double gap) {
    int first = wires.size();
    List<Track> tracks = Tracer.trace(arc, couple, couple.tolerance());
    Pin start = from;
    for (int i = 0; i < tracks.size(); i++) {
      Pin end = i + 1 < tracks.size() ? new Pin() : to;
      List<Border> borders = bordersAlong(tracks.get(i));
      for (Wire wire : expose(start, end, tracks.get(i), kind, order, gap)) {
        wire.borders = borders;
        wire.pin(0).open = true;
        wire.pin(1).open = true;
        if (kind != Piece.Kind.SHALLOW) {
          borders.forEach(wire.pin(0)::mark);
          borders.forEach(wire.pin(1)::mark);
        }
      }
      mark(start, tracks.get(i).at(0));
      mark(end, tracks.get(i).at(1));
      start = end;
    }
    return List.copyOf(wires.subList(first, wires.size()));
  }

  /** Adds tracks that follow each other along a transversal branch, whose zone has a reach. */
  public void addBranch(List<Track> tracks, ToDoubleFunction<Track> reaches) {
    nextChart();
    Pin start = new Pin();
    start.open = true;
    mark(start, tracks.get(0).at(0));
    for (Track track : tracks) {
      Pin end = new Pin();
      double reach = reaches.applyAsDouble(track);
      expose(start, end, track, Piece.Kind.REGULAR, 1, 0).forEach(wire -> wire.reach = reach);
      start = end;
    }
    start.open = true;
    mark(start, tracks.get(tracks.size() - 1).at(1));
  }

  /** Adds a point of contact. */
  public Wire addPoint(double[] point) {
    Pin pin = new Pin();
    Arc still = (t, at) -> System.arraycopy(point, 0, at, 0, Track.WIDTH);
    return addExposed(pin, pin, still, Piece.Kind.FRAME, 0, 0).get(0);
  }

  /** Adds the pole of a tip that has not been searched. */
  public void addTip(Tip tip) {
    tips = Map.of(addPoint(tip.pole()), tip.radius());
  }

  private List<Wire> expose(Pin from, Pin to, Track track, Piece.Kind kind, int order, double gap) {
    List<Track> placed = new ArrayList<>(1);
    Course.place(couple, track, placed);
    Pin start = from;
    for (int i = 0; i < placed.size(); i++) {
      Pin end = i + 1 < placed.size() ? new Pin() : to;
      add(start, end, Course.of(couple.tiles(), List.of(placed.get(i))), kind, order, gap).exposed =
          true;
      start = end;
    }
    return wires.subList(wires.size() - placed.size(), wires.size());
  }

  private void mark(Pin pin, double[] point) {
    couple.moveTo(point);
    for (int k = 0; k < 4; k++) {
      double value = point[Track.PARAMETERS + k];
      addIfNear(k, value, value, pin::mark);
    }
  }

  private List<Border> bordersAlong(Track track) {
    List<Border> borders = new ArrayList<>(1);
    couple.moveTo(track.at(0.5));
    for (int k = 0; k < 4; k++) {
      double[] values = track.channel(Track.PARAMETERS + k);
      addIfNear(k, Bernstein.min(values), Bernstein.max(values), borders::add);
    }
    return borders;
  }

  private void addIfNear(int k, double low, double high, Consumer<Border> add) {
    double near = couple.contact() / couple.sheet(k / 2).speed(k % 2);
    if (high <= Math.min(NEAR, near)) {
      add.accept(new Border(couple.tile(k / 2), k, 0));
    } else if (1 - low <= Math.min(NEAR, near)) {
      add.accept(new Border(couple.tile(k / 2), k, 1));
    }
  }
}
