package dev.locus.surface.boundary;

import dev.locus.surface.pair.Couple;
import dev.locus.surface.pair.Levels;
import dev.locus.surface.wireframe.Wireframe;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Sheet;
import dev.locus.tool.trace.Tracer;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Clips a transversal branch of the extended patches to the tiles, at solved crossings (Yang 4.4).
 * Past a smooth knot line the next tile takes over. At a boundary, a seam or a crease the zone may
 * reach a side that the branch does not, or stay on it for a while, and that contact is added too.
 */
public final class Clipper {
  /** Contact with a side that the branch crosses is only that crossing, up to so many reaches. */
  private static final double CROSSING = 8;

  private final Wireframe frame;
  private final Couple couple;
  private final List<double[]> charted;

  /** The low and the high end of each parameter. */
  private final double[] tiles = new double[8];

  private final double[] speeds = new double[Track.WIDTH];
  private final List<Track> run = new ArrayList<>();
  private double length;

  private Clipper(Wireframe frame, List<double[]> charted) {
    this.frame = frame;
    this.charted = charted;
    couple = frame.couple();
  }

  /** Adds what lies on the tiles of a branch, and in none of some boxes of parameters. */
  public static void add(Wireframe frame, List<Track> branch, List<double[]> charted) {
    new Clipper(frame, charted).clip(branch);
  }

  private void clip(List<Track> branch) {
    couple.speeds(branch.get(branch.size() / 2).at(0.5), speeds);
    branch.forEach(track -> length += track.length());
    double beyond =
        Math.min(
            Levels.SAME * couple.tolerance(),
            4 * Tracer.ACCURACY * couple.tolerance() + couple.noise() / couple.sine());
    for (int i = 0; i < 8; i++) {
      double more = couple.isSmoothAt(i / 2, i % 2) ? beyond / speeds[Track.PARAMETERS + i / 2] : 0;
      tiles[i] = i % 2 == 0 ? -more : 1 + more;
    }
    List<double[]> boxes = new ArrayList<>(charted);
    boxes.add(tiles);
    for (Track track : branch) {
      for (Track part : cut(track, boxes)) {
        if (holds(tiles, part) && charted.stream().noneMatch(box -> holds(box, part))) {
          run.add(part);
        } else {
          endRun();
        }
      }
      addContacts(track);
    }
    endRun();
  }

  /** Returns how far across a track the zone reaches. The angle says nothing beyond its length. */
  private double reach(Track track) {
    double least = 1;
    for (double t = 0; t <= 1; t += 0.5) {
      couple.moveTo(track.at(t));
      least = Math.min(least, couple.sine());
    }
    double tube = Levels.TUBE * couple.tolerance();
    return Math.min(tube / least, Math.max(tube, length));
  }

  private void endRun() {
    if (!run.isEmpty()) {
      frame.addBranch(run, this::reach);
      run.clear();
    }
  }

  /** Cuts a track wherever it passes a limit of a box that it comes near. */
  private static List<Track> cut(Track track, List<double[]> boxes) {
    double[][] channels = new double[4][];
    Arrays.setAll(channels, k -> track.channel(Track.PARAMETERS + k));
    DoubleStream.Builder places = DoubleStream.builder().add(0).add(1);
    for (double[] box : boxes) {
      boolean near = true;
      for (int k = 0; k < 4; k++) {
        near &=
            Bernstein.max(channels[k]) >= box[2 * k]
                && Bernstein.min(channels[k]) <= box[2 * k + 1];
      }
      for (int i = 0; i < 8 && near; i++) {
        if (Bernstein.min(channels[i / 2]) < box[i] && Bernstein.max(channels[i / 2]) >= box[i]) {
          Arrays.stream(Bernstein.crossings(channels[i / 2], box[i])).forEach(places);
        }
      }
    }
    double[] cuts = places.build().toArray();
    Arrays.sort(cuts);
    List<Track> parts = new ArrayList<>();
    for (int i = 0; i + 1 < cuts.length; i++) {
      if (cuts[i] < cuts[i + 1]) {
        parts.add(track.part(cuts[i], cuts[i + 1]));
      }
    }
    return parts;
  }

  /**
   * Goes by the mean of each parameter, since any one point may be where the track touches a limit.
   */
  private static boolean holds(double[] box, Track track) {
    for (int k = 0; k < 4; k++) {
      double first = track.control(0, Track.PARAMETERS + k);
      double value = first;
      for (int i = 1; i <= track.degree(); i++) {
        value += (track.control(i, Track.PARAMETERS + k) - first) / (track.degree() + 1);
      }
      if (value < box[2 * k] || value > box[2 * k + 1]) {
        return false;
      }
    }
    return true;
  }

  /** Adds the contact of each sharp side that the zone of a track reaches. */
  private void addContacts(Track track) {
    int sharp = 0;
    for (int i = 0; i < 8; i++) {
      sharp |= couple.isSmoothAt(i / 2, i % 2) ? 0 : 1 << i;
    }
    if (sharp == 0) {
      return;
    }
    double reach = reach(track);
    double[] wide = tiles.clone();
    double[] room = new double[4];
    for (int k = 0; k < 4; k++) {
      Sheet sheet = couple.sheet(k / 2);
      double area = sheet.tangent(0).cross(sheet.tangent(1)).length();
      room[k] = Math.min(0.5, reach * sheet.speed(1 - k % 2) / area);
      wide[2 * k] -= (sharp >> (2 * k) & 1) * room[k];
      wide[2 * k + 1] += (sharp >> (2 * k + 1) & 1) * room[k];
    }
    for (int i = 0; i < 8; i++) {
      double[] values = track.channel(Track.PARAMETERS + i / 2);
      double nearest = i % 2 == 0 ? Bernstein.min(values) : 1 - Bernstein.max(values);
      if ((sharp >> i & 1) == 1 && nearest < room[i / 2]) {
        double[] band = wide.clone();
        band[i ^ 1] = i % 2 == 0 ? room[i / 2] : 1 - room[i / 2];
        addContact(track, band, i, reach);
      }
    }
  }

  private void addContact(Track track, double[] band, int side, double reach) {
    for (Track near : cut(track, List.of(band))) {
      if (holds(band, near)) {
        double[] others = tiles.clone();
        others[side] = band[side];
        List<Track> parts = cut(near, List.of(others));
        boolean crosses =
            near.length() <= CROSSING * reach
                && cut(near, List.of(tiles)).stream()
                    .anyMatch(part -> holds(tiles, part) && part.length() > couple.tolerance());
        for (Track part : crosses ? List.<Track>of() : parts) {
          SideContact.add(frame, part, side / 2, side % 2, 1);
        }
      }
    }
  }
}
