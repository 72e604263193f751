package dev.locus.curves.zone;

import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.tool.bezier.Patch;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.cull.Axis;
import dev.locus.tool.cull.Block;
import dev.locus.tool.cull.Probe;
import dev.locus.tool.cull.Tile;
import java.util.function.ObjIntConsumer;

/** A prepared surface as the target of a curve. Immutable, so threads may share it. */
public final class Patches extends Target {
  private final Atlas atlas;
  private final int columns;

  /** Numbers the tiles of a surface, row by row. */
  public Patches(Atlas atlas) {
    this.atlas = atlas;
    columns = atlas.axis(1).count();
  }

  @Override
  Net net(int index) {
    Patch patch = atlas.tile(index / columns, index % columns).patch();
    double[] data = patch.net(0, 1, 0, 1);
    for (int at = 0; at < data.length; at += Patch.WIDTH) {
      data[at] += data[at + 3] * patch.origin().x();
      data[at + 1] += data[at + 3] * patch.origin().y();
      data[at + 2] += data[at + 3] * patch.origin().z();
    }
    return new Net(patch.degreeU(), patch.degreeV(), data, patch.isRational());
  }

  @Override
  Interval range(int patch, boolean inU) {
    Axis axis = atlas.axis(inU ? 0 : 1);
    int span = inU ? patch / columns : patch % columns;
    return new Interval(axis.start(span), axis.start(span + 1));
  }

  @Override
  int neighbour(int patch, boolean inU, boolean high) {
    int step = high ? 1 : -1;
    int next = (inU ? patch / columns : patch % columns) + step;
    return next < 0 || next == atlas.axis(inU ? 0 : 1).count()
        ? -1
        : patch + step * (inU ? columns : 1);
  }

  @Override
  boolean mayMeet(double[] box, double distance) {
    return true; // The oriented boxes are tested against control points, which is sharper.
  }

  @Override
  void visitNear(Cell piece, double distance, ObjIntConsumer<Cell> visitor) {
    visit(atlas.root(), piece, distance, visitor);
  }

  private void visit(Block block, Cell piece, double distance, ObjIntConsumer<Cell> visitor) {
    if (block.box().isApart(piece.points(), distance)) {
      return;
    }
    if (block.isLeaf()) {
      Tile tile = block.tile();
      visitor.accept(piece, tile.span(0) * columns + tile.span(1));
    } else if (dwarfs(piece, 2 * block.box().radius() + distance)) {
      for (Cell half : piece.halves()) {
        visit(block, half, distance, visitor);
      }
    } else {
      block.halves().forEach(half -> visit(half, piece, distance, visitor));
    }
  }

  @Override
  boolean isOnBoundary(double u, double v, double distance) {
    return isOnSide(true, u, v, distance) || isOnSide(false, v, u, distance);
  }

  /** This only names the kind of a vertex, so a few points are enough to tell a seam or a pole. */
  private boolean isOnSide(boolean inU, double across, double along, double distance) {
    Interval width = domain(inU);
    Interval length = domain(!inU);
    boolean low = across - width.low() < width.high() - across;
    double side = low ? width.low() : width.high();
    Point here = point(inU, across, along);
    return here.distance(point(inU, side, along)) <= distance
        && here.distance(point(inU, low ? width.high() : width.low(), along)) > distance
        && Math.max(
                here.distance(point(inU, side, length.at(0.3))),
                here.distance(point(inU, side, length.at(0.8))))
            > 2 * distance;
  }

  private Interval domain(boolean inU) {
    Axis axis = atlas.axis(inU ? 0 : 1);
    return new Interval(axis.start(0), axis.start(axis.count()));
  }

  private Point point(boolean inU, double across, double along) {
    Probe probe = new Probe(atlas);
    probe.evaluate(inU ? across : along, inU ? along : across);
    return probe.point();
  }
}
