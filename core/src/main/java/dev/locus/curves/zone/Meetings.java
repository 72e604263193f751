package dev.locus.curves.zone;

import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.result.VertexKind;
import dev.locus.tool.job.Job;
import dev.locus.tool.job.OutOfTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a curve meets a target at the tolerance of a job: one point or arc for each zone. */
public final class Meetings {
  /**
   * A zone that is one point.
   *
   * @param length about how long the zone is
   */
  public record Touch(Station station, VertexKind kind, double length) {}

  /** A range of the curve, in its NURBS form, in which something may be missing. */
  public record Undecided(Interval range, String reason) {}

  /** Spans for one task: enough that handing it to another thread pays. */
  private static final int BATCH = 512;

  private final List<Touch> touches = new ArrayList<>();
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Undecided> undecided = new ArrayList<>();
  private final Descent descent = new Descent();
  private final Spans curve;
  private final Target target;
  private final @Nullable SelfPairs self;
  private final Job job;
  private final Limits limits;

  private Meetings(Spans curve, Target target, @Nullable SelfPairs self, Job job) {
    this.curve = curve;
    this.target = target;
    this.self = self;
    this.job = job;
    limits = Limits.ofZones(job.tolerance());
  }

  /** Finds where a curve meets a target. */
  public static Meetings of(Spans curve, Target target, Job job) {
    return new Meetings(curve, target, null, job).find();
  }

  /** Returns the foot of a point on a target, or null if it is not within the job's tolerance. */
  public static @Nullable Station foot(Point point, Target target, Job job) {
    List<Touch> touches = of(Spans.of(point), target, job).touches();
    return touches.isEmpty() ? null : touches.get(0).station();
  }

  /** Finds where a curve meets a later part of itself, other than by being continuous or closed. */
  public static Meetings ofSelf(Spans curve, Job job) {
    SelfPairs self = new SelfPairs(curve, Limits.ofZones(job.tolerance()));
    return new Meetings(self.pieces, self.pieces, self, job).find();
  }

  /** Returns the zones that are points, in order along the curve. */
  public List<Touch> touches() {
    return touches;
  }

  /** Returns the arcs. */
  public List<Arc> arcs() {
    return arcs;
  }

  /** Returns what could not be decided. */
  public List<Undecided> undecided() {
    return undecided;
  }

  private Meetings find() {
    List<Mark> marks = new ArrayList<>();
    for (Marker marker : curve.size() <= BATCH ? List.of(mark(0)) : markInParallel()) {
      marks.addAll(marker.marks);
      undecided.addAll(marker.undecided);
    }
    for (Zone zone : Zone.join(marks, curve, limits)) {
      if (isContact(zone)) {
        read(zone, self);
      }
    }
    return this;
  }

  private List<Marker> markInParallel() {
    List<Integer> starts = new ArrayList<>();
    for (int start = 0; start < curve.size(); start += BATCH) {
      starts.add(start);
    }
    return job.map(starts, this::mark);
  }

  private Marker mark(int start) {
    return new Marker(curve, target, self, limits, job)
        .markSpans(start, Math.min(curve.size(), start + BATCH));
  }

  /** A zone is dropped only once a second search proves that it stays above the tolerance. */
  private boolean isContact(Zone zone) {
    Limits contact = Limits.ofContact(job.tolerance());
    if (zone.nearest().gap() <= contact.near()) {
      return true;
    }
    Marker marker = new Marker(curve, target, self, contact, job);
    try {
      for (Mark mark : zone.marks()) {
        // The range of a crossing is only an estimate, so its whole span is searched.
        Cell piece = new Cell(curve.net(mark.span()));
        marker.mark(
            mark.span(), mark.isCrossing() ? piece : piece.between(true, mark.from(), mark.to()));
        if (!marker.undecided.isEmpty() || marker.marks.stream().anyMatch(mark::overlaps)) {
          return true;
        }
        marker.marks.clear();
      }
    } catch (OutOfTime late) {
      return true; // It is within the near limit, so reading it as contact is right too.
    }
    return false;
  }

  /** Adds a zone's point or arc. With pairs given, first drops what only continuity brings near. */
  private void read(Zone zone, @Nullable SelfPairs pairs) {
    if (pairs == null && zone.hasOnlyCrossings()) {
      Mark mark = zone.nearest();
      Station station =
          new Stretch(curve, target, descent, limits, mark, mark.from()).at(mark.crossing());
      touch(station, true, 2 * limits.near() / (station.sine() > 0 ? station.sine() : 1));
      return;
    }
    Course course = new Course(Stretches.of(zone, curve, target, descent, limits));
    Spine spine = new Spine(zone, course, limits);
    if (!zone.hasOnlyCrossings() && spine.isArc()) {
      arcs.addAll(Arc.of(course, spine.first, spine.last, target, limits));
    } else if (pairs != null) {
      List<Mark> apart =
          zone.marks().stream().filter(mark -> !pairs.isJoined(mark, course.length())).toList();
      Zone.join(apart, curve, limits).forEach(rest -> read(rest, null));
    } else {
      Station station = spine.point();
      // At an angle, the gap grows to the limits at about that slope; at a tangency it is level.
      touch(station, station.sine() * course.length() > job.tolerance() / 2, course.length());
    }
  }

  private void touch(Station station, boolean atAnAngle, double length) {
    boolean boundary =
        curve.isOnBoundary(station.t(), 0, limits.far())
            || target.isOnBoundary(station.u(), station.v(), limits.far());
    VertexKind inside = atAnAngle ? VertexKind.PIERCING : VertexKind.ISOLATED;
    touches.add(new Touch(station, boundary ? VertexKind.BOUNDARY : inside, length));
  }
}
