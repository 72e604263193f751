package dev.locus.tool.cull;

import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A node of the hierarchy: a rectangle of tiles in a box. */
public final class Block {
  /** Two tiles whose boxes could not be told apart. */
  public record Pair(Tile a, Tile b) {
    // Written out, since linking the generated methods is a tenth of a cold start.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Pair pair && a.equals(pair.a) && b.equals(pair.b);
    }

    @Override
    public int hashCode() {
      return 31 * a.hashCode() + b.hashCode();
    }
  }

  /** Threads share the search in about this many blocks at most, none of them very small. */
  private static final int MOST_TASKS = 16;

  private static final int TILES_PER_TASK = 128;

  private final Atlas atlas;
  private final int fromU;
  private final int toU;
  private final int fromV;
  private final int toV;
  private volatile @Nullable Box box;
  private volatile @Nullable List<Block> halves;

  Block(Atlas atlas, int fromU, int toU, int fromV, int toV) {
    this.atlas = atlas;
    this.fromU = fromU;
    this.toU = toU;
    this.fromV = fromV;
    this.toV = toV;
  }

  /** Returns whether the block is one tile. */
  public boolean isLeaf() {
    return toU - fromU == 1 && toV - fromV == 1;
  }

  /** Returns the first tile. */
  public Tile tile() {
    return atlas.tile(fromU, fromV);
  }

  /** Returns a box that holds the block. */
  public Box box() {
    Box known = box;
    if (known == null) {
      known = isLeaf() ? tile().enclose() : atlas.enclose(fromU, toU, fromV, toV);
      box = known;
    }
    return known;
  }

  /** Returns the two halves of a block that is no leaf. */
  public List<Block> halves() {
    List<Block> known = halves;
    if (known == null) {
      int middleU = (fromU + toU) / 2;
      int middleV = (fromV + toV) / 2;
      known =
          toU - fromU >= toV - fromV
              ? List.of(part(fromU, middleU, fromV, toV), part(middleU, toU, fromV, toV))
              : List.of(part(fromU, toU, fromV, middleV), part(fromU, toU, middleV, toV));
      halves = known;
    }
    return known;
  }

  private Block part(int u0, int u1, int v0, int v1) {
    return new Block(atlas, u0, u1, v0, v1);
  }

  /** Returns, in a fixed order, the tiles that a test of boxes does not rule out. */
  public List<Tile> tiles(Predicate<Box> ruledOut) {
    List<Tile> tiles = new ArrayList<>();
    collect(ruledOut, tiles);
    return tiles;
  }

  private void collect(Predicate<Box> ruledOut, List<Tile> tiles) {
    if (ruledOut.test(box())) {
      return;
    }
    if (isLeaf()) {
      tiles.add(tile());
    } else {
      halves().forEach(half -> half.collect(ruledOut, tiles));
    }
  }

  /** Returns the pairs of this block's own tiles that may meet: each once, and each with itself. */
  public List<Pair> pairsWithin(double gap) {
    if (isLeaf()) {
      return List.of(new Pair(tile(), tile()));
    }
    List<Block> two = halves();
    List<Pair> pairs = new ArrayList<>(two.get(0).pairsWithin(gap));
    two.get(0).collect(two.get(1), gap, pairs);
    pairs.addAll(two.get(1).pairsWithin(gap));
    return pairs;
  }

  /** Returns, in a fixed order, the pairs of tiles that may come within a job's tolerance. */
  public List<Pair> pairs(Block other, Job job) {
    List<Block> parts = new ArrayList<>();
    divide(parts);
    List<Pair> pairs = new ArrayList<>();
    job.map(
            parts,
            part -> {
              List<Pair> own = new ArrayList<>();
              part.collect(other, job.tolerance(), own);
              return own;
            })
        .forEach(pairs::addAll);
    return pairs;
  }

  private void divide(List<Block> parts) {
    if ((toU - fromU) * (toV - fromV)
        <= Math.max(TILES_PER_TASK, atlas.axis(0).count() * atlas.axis(1).count() / MOST_TASKS)) {
      parts.add(this);
    } else {
      halves().forEach(half -> half.divide(parts));
    }
  }

  private void collect(Block other, double gap, List<Pair> pairs) {
    if (box().isApart(other.box(), gap)) {
      return;
    }
    if (isLeaf() && other.isLeaf()) {
      pairs.add(new Pair(tile(), other.tile()));
    } else if (other.isLeaf() || (!isLeaf() && box().radius() >= other.box().radius())) {
      for (Block half : halves()) {
        half.collect(other, gap, pairs);
      }
    } else {
      for (Block half : other.halves()) {
        collect(half, gap, pairs);
      }
    }
  }
}
