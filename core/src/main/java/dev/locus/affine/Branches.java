package dev.locus.affine;

import dev.locus.affine.SequenceJoining.Group;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Turns the groups of thinned strips into sequences of points on both surfaces (section 5). */
final class Branches {
  /** Branches that cross at a shallow angle share a strip for this many of its widths. */
  private static final double JUNCTION_REACH = 8;

  /** This many groups in a row without a common point break a branch. */
  private static final int LONGEST_GAP = 2;

  /** A step back of more than this many least spacings is a corner, not a sample out of order. */
  private static final double CORNER = 8;

  /** A turn with less than this cosine is a corner, which no smooth curve should round. */
  private static final double SHARP = 0.9;

  /** A branch; with one sample, a point. {@code reach} is the size of its groups in space. */
  record Branch(List<Sample> samples, double reach) {}

  private final Strips strips;
  private final Refinement refinement;
  private final Map<Integer, Sample> samples = new HashMap<>();
  private final List<Branch> branches = new ArrayList<>();

  private Branches(Strips strips, Refinement refinement) {
    this.strips = strips;
    this.refinement = refinement;
  }

  static List<Branch> of(Strips strips, SequenceJoining order, Atlas a, Atlas b, Job job) {
    Branches all = new Branches(strips, new Refinement(a, b, job.tolerance()));
    List<Group> groups = order.groups();
    List<Optional<Sample>> refined =
        job.map(
            groups,
            group -> {
              job.checkpoint();
              double reach = reach(strips, group) * (isJunction(group) ? JUNCTION_REACH : 1);
              return Optional.ofNullable(
                  new Refinement(a, b, job.tolerance()).refine(strips.middle(group.pair), reach));
            });
    for (int i = 0; i < groups.size(); i++) {
      int number = groups.get(i).number;
      refined.get(i).ifPresent(sample -> all.samples.put(number, sample));
    }
    order.chains().forEach(all::follow);
    return all.branches;
  }

  /** Returns the size of a group in space. */
  static double reach(Strips strips, Group group) {
    return (group.width() + SequenceJoining.DEPTH) * strips.diameter(group.pair);
  }

  private static boolean isJunction(Group group) {
    return group.neighbours.size() > 2;
  }

  private void follow(List<Group> chain) {
    List<Group> run = new ArrayList<>();
    int missed = 0;
    for (Group group : chain) {
      Sample sample = samples.get(group.number);
      if (sample == null) {
        missed++;
        continue;
      }
      if (!run.isEmpty() && (missed > LONGEST_GAP || jumps(run.get(run.size() - 1), group))) {
        finish(run);
        run = new ArrayList<>();
      }
      run.add(group);
      missed = 0;
    }
    if (!run.isEmpty()) {
      finish(run);
    }
  }

  private Sample sample(Group group) {
    return Objects.requireNonNull(samples.get(group.number));
  }

  private boolean jumps(Group from, Group to) {
    return sample(from).distance(sample(to)) > strips.diameter(to.pair) / 4
        && refinement.jumps(sample(from), sample(to));
  }

  private void finish(List<Group> run) {
    Group first = run.get(0);
    Group last = run.get(run.size() - 1);
    boolean loop = run.size() > 1 && first.number == last.number;
    List<Sample> points = new ArrayList<>();
    double reach = 0;
    for (Group group : run) {
      reach = Math.max(reach, reach(strips, group));
      boolean isLast = group.number == last.number;
      if (points.isEmpty() || isLast || !(isInside(group, first) || isInside(group, last))) {
        double spacing = group.width() * strips.diameter(group.pair) / 4;
        advance(points, sample(group), spacing, isLast && (loop || isJunction(last)));
      }
    }
    for (Group end : new Group[] {last, first}) {
      if (points.size() > 1 && !loop && !isJunction(end)) {
        extend(points, reach(strips, end));
      }
      Collections.reverse(points);
    }
    int from = 0;
    for (int i = 1; i < points.size() - 1; i++) {
      if (turn(points.get(i - 1), points.get(i), points.get(i + 1)) < SHARP) {
        branches.add(new Branch(points.subList(from, i + 1), reach));
        from = i;
      }
    }
    branches.add(new Branch(points.subList(from, points.size()), reach));
  }

  /** Returns whether a group is no farther from a junction's point than the junction itself is. */
  private boolean isInside(Group group, Group junction) {
    return isJunction(junction)
        && sample(group).distance(sample(junction))
            <= strips.centre(junction.pair).distance(sample(junction).point())
                + reach(strips, junction) / 2;
  }

  /**
   * Adds a sample unless it repeats the last or is out of order; a fixed one replaces the last
   * then.
   */
  private static void advance(List<Sample> points, Sample next, double spacing, boolean fixed) {
    while (!points.isEmpty() && !leadsOn(points, next, spacing)) {
      if (!fixed || points.size() == 1) {
        return;
      }
      points.remove(points.size() - 1);
    }
    points.add(next);
  }

  private static boolean leadsOn(List<Sample> points, Sample next, double spacing) {
    Sample last = points.get(points.size() - 1);
    Sample before = points.get(Math.max(0, points.size() - 2));
    return next.distance(last) > spacing
        && (next.distance(last) > CORNER * spacing || turn(before, last, next) >= 0);
  }

  /** Returns the cosine of the turn at a sample; 1 at the first. */
  private static double turn(Sample before, Sample at, Sample after) {
    double lengths = before.distance(at) * at.distance(after);
    return lengths == 0
        ? 1
        : after.point().minus(at.point()).dot(at.point().minus(before.point())) / lengths;
  }

  private void extend(List<Sample> points, double reach) {
    Sample last = points.get(points.size() - 1);
    Sample before = points.get(points.size() - 2);
    Sample end = refinement.exit(before, last, 2 * reach);
    if (end != null) {
      advance(points, end, last.distance(before) / 4, true);
    }
  }
}
