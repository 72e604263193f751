package dev.locus.surface.wireframe;

import dev.locus.surface.pair.Couple;
import dev.locus.surface.pair.Levels;
import dev.locus.tool.cull.Block;
import dev.locus.tool.trace.Arc;
import dev.locus.tool.trace.Tracer;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a wire runs, in absolute coordinates and the parameters of the surfaces. */
public final class Course {
  /** A track that is longer than this many chords may have two feet for one point. */
  private static final double BENT = 1.25;

  private record Untraced(Couple couple, Arc arc, Supplier<List<Track>> tracer) {}

  private final Block.Pair tiles;
  private @Nullable Untraced untraced;
  private List<Track> tracks = List.of();

  private Course(Block.Pair tiles) {
    this.tiles = tiles;
  }

  static Course of(Block.Pair tiles, List<Track> tracks) {
    Course course = new Course(tiles);
    course.tracks = tracks;
    return course;
  }

  /** Returns the course of an arc in the terms of a couple. */
  public static Course of(Couple couple, Arc arc) {
    return of(couple, arc, () -> Tracer.trace(arc, couple, couple.tolerance()));
  }

  /** Returns the course of an arc that has its own way to be traced. */
  public static Course of(Couple couple, Arc arc, Supplier<List<Track>> tracer) {
    Course course = new Course(couple.tiles());
    course.untraced = new Untraced(couple, arc, tracer);
    return course;
  }

  /** Adds a track of a couple to a list, in absolute terms and in parts that bend little. */
  static void place(Couple couple, Track track, List<Track> placed) {
    if (track.length() > BENT * track.end(0).distance(track.end(1))
        && track.length() > Levels.APART * couple.tolerance()) {
      place(couple, track.part(0, 0.5), placed);
      place(couple, track.part(0.5, 1), placed);
    } else {
      placed.add(new Track(couple.toSurfaces(confine(couple, track.controls()))));
    }
  }

  /** Draws in an end that overlaps a boundary. Beside a pole, that short way is a wide angle. */
  private static double[] confine(Couple couple, double[] controls) {
    int degree = controls.length / Track.WIDTH - 1;
    for (int k = 0; k < 4; k++) {
      int c = Track.PARAMETERS + k;
      double first = excess(couple, k, controls[c]);
      double last = excess(couple, k, controls[degree * Track.WIDTH + c]);
      for (int i = 0; i <= degree && (first != 0 || last != 0); i++) {
        controls[i * Track.WIDTH + c] -= i == degree ? last : first + (last - first) * i / degree;
      }
    }
    return controls;
  }

  private static double excess(Couple couple, int k, double value) {
    double excess = value - Math.max(0, Math.min(1, value));
    return excess == 0 || couple.isSmoothAt(k, excess < 0 ? 0 : 1) ? 0 : excess;
  }

  Block.Pair tiles() {
    return tiles;
  }

  /** Returns the tracks. Two threads may ask for those of two courses at once. */
  List<Track> tracks() {
    Untraced pending = untraced;
    if (pending != null) {
      List<Track> placed = new ArrayList<>();
      synchronized (pending.couple) {
        pending.tracer.get().forEach(track -> place(pending.couple, track, placed));
      }
      tracks = placed;
      untraced = null;
    }
    return tracks;
  }

  /** Returns the point at end 0 or 1, without tracing. */
  double[] end(int end) {
    if (untraced == null) {
      return tracks.get(end * (tracks.size() - 1)).at(end);
    }
    double[] point = new double[Track.WIDTH];
    untraced.arc.evaluate(end, point);
    return untraced.couple.toSurfaces(point);
  }
}
