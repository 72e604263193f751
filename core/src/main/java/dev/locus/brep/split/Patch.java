package dev.locus.brep.split;

import dev.locus.brep.FaceRegion;
import dev.locus.brep.Lazy;
import dev.locus.brep.meet.Sheet;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A connected part of a face that no segment passes through. */
public final class Patch {
  private final Sheet sheet;
  private final List<List<Half>> loops = new ArrayList<>(1);
  private final List<Half> halves = new ArrayList<>();
  private final Lazy<FaceRegion> region = new Lazy<>(() -> new FaceRegion(loops));
  private final Lazy<List<Point>> samples = new Lazy<>(() -> region().samples());
  private @Nullable Sheet twin;

  Patch(Sheet sheet) {
    this.sheet = sheet;
  }

  void add(List<Half> loop) {
    loops.add(loop);
    halves.addAll(loop);
    loop.forEach(half -> half.patch = this);
  }

  /** Returns the face. */
  public Sheet sheet() {
    return sheet;
  }

  /** Notes that this and a patch of the other operand coincide. */
  public void coincideWith(Patch other) {
    twin = other.sheet;
    other.twin = sheet;
  }

  /** Returns the face of the other operand that this lies in, if any. */
  public @Nullable Sheet twin() {
    return twin;
  }

  /** Returns the halves of all loops. */
  public List<Half> halves() {
    return halves;
  }

  /** Returns the patch in the parameters of its face. */
  public FaceRegion region() {
    return region.get();
  }

  /** Returns the parameters of some points within the patch; none if it has no area. */
  public List<Point> samples() {
    return samples.get();
  }

  /** Returns a point of the patch, to name in a message. */
  public Point somewhere() {
    return samples().isEmpty()
        ? halves.get(0).segment().middle()
        : sheet.surface().point(samples().get(0));
  }
}
