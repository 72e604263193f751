package dev.locus.surface.boundary;

import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Consecutive tracks that are outside the same sides. */
final class Stretch {
  /** Bit i is set if the stretch is outside side i. */
  final int outside;

  final List<Track> tracks = new ArrayList<>();

  Stretch(int outside) {
    this.outside = outside;
  }

  /** Cuts a branch wherever it passes the level of a side: the side's end, or a little beyond. */
  static List<Stretch> cut(List<Track> branch, double[] levels) {
    List<Stretch> stretches = new ArrayList<>();
    for (Track track : branch) {
      double[] cuts = cuts(track, levels);
      for (int i = 0; i + 1 < cuts.length; i++) {
        if (cuts[i] < cuts[i + 1]) {
          Track part = track.part(cuts[i], cuts[i + 1]);
          int outside = outside(part, levels);
          if (stretches.isEmpty() || stretches.get(stretches.size() - 1).outside != outside) {
            stretches.add(new Stretch(outside));
          }
          stretches.get(stretches.size() - 1).tracks.add(part);
        }
      }
    }
    return stretches;
  }

  private static double[] cuts(Track track, double[] levels) {
    double[] cuts = {0, 1};
    for (int k = 0; k < 4; k++) {
      double[] c = track.channel(Track.PARAMETERS + k);
      double min = Bernstein.min(c);
      double max = Bernstein.max(c);
      for (int end = 0; end < 2; end++) {
        double level = levels[2 * k + end];
        if (min < level && max >= level) {
          double[] roots = Bernstein.crossings(c, level);
          cuts = Arrays.copyOf(cuts, cuts.length + roots.length);
          System.arraycopy(roots, 0, cuts, cuts.length - roots.length, roots.length);
        }
      }
    }
    Arrays.sort(cuts);
    return cuts;
  }

  /**
   * Goes by the mean of each parameter, since any one point may be where the track touches a level.
   */
  private static int outside(Track track, double[] levels) {
    int outside = 0;
    for (int k = 0; k < 4; k++) {
      double first = track.control(0, Track.PARAMETERS + k);
      double value = first;
      for (int i = 1; i <= track.degree(); i++) {
        value += (track.control(i, Track.PARAMETERS + k) - first) / (track.degree() + 1);
      }
      outside |= (value < levels[2 * k] ? 1 : value > levels[2 * k + 1] ? 2 : 0) << (2 * k);
    }
    return outside;
  }

  /** Returns the first of the sides that the stretch is outside. */
  Side side() {
    return Side.of(Integer.numberOfTrailingZeros(outside));
  }

  /**
   * Returns points of some tracks, in order, that include all extremes of the distance to a side.
   */
  static List<double[]> extremes(List<Track> tracks, Side side) {
    List<double[]> points = new ArrayList<>();
    points.add(tracks.get(0).at(0));
    for (Track track : tracks) {
      double[] turns = Bernstein.crossings(Bernstein.derivative(track.channel(side.fixed())), 0);
      double[] places = Arrays.copyOf(turns, turns.length + 2);
      places[turns.length] = 0.5;
      places[turns.length + 1] = 1;
      Arrays.sort(places);
      for (double t : places) {
        points.add(track.at(t));
      }
    }
    return points;
  }

  static double length(List<Track> tracks) {
    double length = 0;
    for (Track track : tracks) {
      length += track.length();
    }
    return length;
  }
}
