package dev.locus.brep.meet;

import dev.locus.brep.BrepFace;
import dev.locus.brep.SurfaceMap;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Point;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the pairs of faces that lie in one surface wherever both are. They have no section: their
 * edges say all. Each knot span is sampled at more points than its degree; a pair that fails is
 * left to the surface intersector, which also finds overlaps.
 *
 * <p>A swept face that is meant to lie on another weaves through it by far more than it claims. So
 * a spline that stays very near a face, and touches it, takes that gap as its radius.
 */
final class Coincidence {
  /** The widest weave, as a share of the smaller operand's size. */
  static final double WEAVE = 1e-5;

  /** A gap whose least is under this share of its largest is a weave, and no offset. */
  private static final double TOUCHING = 0.25;

  /** Faces at a larger sine cross, however near their samples are. */
  private static final double PARALLEL = 0.02;

  private static final int LEAST_SAMPLES = 5;

  /** The least and largest signed gap that was seen; none if the faces part. */
  private record Gaps(double low, double high) {
    static final Gaps UNSEEN = new Gaps(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    static final Gaps APART = new Gaps(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    double widest() {
      return low > high ? Double.POSITIVE_INFINITY : Math.max(-low, high);
    }

    Gaps with(double gap) {
      return new Gaps(Math.min(low, gap), Math.max(high, gap));
    }
  }

  private record Sample(Point uv, Point point) {
    static Sample of(BrepFace face, Point uv) {
      return new Sample(uv, face.surface().point(uv));
    }
  }

  /** Some points of a face, which tell most pairs apart. */
  private record Few(List<Sample> samples) {
    Few(BrepFace face) {
      this(
          face.loops().isEmpty()
              ? List.of()
              : face.region().samples().stream().map(uv -> Sample.of(face, uv)).toList());
    }
  }

  /** Those, and a grid over the face. */
  private record All(List<Sample> samples) {
    All(BrepFace face, List<Sample> few) {
      this(new ArrayList<>(few));
      double[] vs = lines(face.surface(), 1);
      for (double u : lines(face.surface(), 0)) {
        for (double v : vs) {
          if (face.inside(Vectors.of(u, v)) != null) {
            samples.add(Sample.of(face, Vectors.of(u, v)));
          }
        }
      }
    }
  }

  private Coincidence() {}

  static void find(Network network, Candidates candidates, double size, Job job) {
    Radii radii = network.radii;
    List<Gaps> gaps =
        job.map(
            candidates.faces,
            pair -> {
              job.checkpoint();
              BrepFace a = pair.first().face();
              BrepFace b = pair.second().face();
              double reach = Math.max(radii.of(a) + radii.of(b), WEAVE * size);
              return network.memo.of(Gaps.class, a, b, reach, () -> gaps(a, b, reach));
            });
    for (int i = 0; i < gaps.size(); i++) {
      Sheet a = candidates.faces.get(i).first();
      Sheet b = candidates.faces.get(i).second();
      Gaps seen = gaps.get(i);
      boolean within = seen.widest() <= radii.of(a.face()) + radii.of(b.face());
      Sheet rough = a.surface().isElementary() ? b : a;
      boolean weaves =
          seen.widest() <= WEAVE * size
              && !rough.surface().isElementary()
              && Math.max(seen.low, -seen.high) <= TOUCHING * seen.widest();
      if (within || weaves) {
        a.coincident.add(b);
        b.coincident.add(a);
      }
      if (within && !weaves && seen.widest() > 2 * radii.least()) {
        a.offset = Math.max(a.offset, seen.widest());
        b.offset = Math.max(b.offset, seen.widest());
      }
      if (weaves && seen.widest() > radii.least()) {
        radii.weave(rough.face(), seen.widest());
      }
    }
  }

  private static Gaps gaps(BrepFace a, BrepFace b, double reach) {
    if (a.surface().isElementary()
        && b.surface().isElementary()
        && a.surface().surface().getClass() != b.surface().surface().getClass()) {
      return Gaps.APART;
    }
    if (gapsFrom(a, few(a), b, reach).equals(Gaps.APART)
        || gapsFrom(b, few(b), a, reach).equals(Gaps.APART)) {
      return Gaps.APART;
    }
    Gaps first = gapsFrom(a, all(a), b, reach);
    if (first.equals(Gaps.APART)) {
      return first;
    }
    Gaps second = gapsFrom(b, all(b), a, reach);
    if (second.equals(Gaps.APART) || first.equals(Gaps.UNSEEN)) {
      return second;
    }
    return second.widest() > first.widest() && !second.equals(Gaps.UNSEEN) ? second : first;
  }

  /** Samples beyond the other face's box, or beyond a side of its surface, say nothing. */
  private static Gaps gapsFrom(BrepFace face, List<Sample> samples, BrepFace other, double reach) {
    SurfaceMap target = other.surface();
    Gaps gaps = Gaps.UNSEEN;
    Point foot = null;
    for (Sample sample : samples) {
      Point uv = sample.uv;
      Point p = sample.point;
      if (!target.isElementary() && !Boxes.near(other.box(), Boxes.around(p, 0), reach)) {
        continue;
      }
      foot = foot == null ? null : target.foot(p, foot);
      if (foot == null || target.point(foot).distance(p) > reach) {
        foot = target.nearest(p);
      }
      Point normal = target.normal(foot);
      Point offset = p.minus(target.point(foot));
      if (offset.length() <= reach
          && normal.cross(face.surface().normal(uv)).length() <= PARALLEL) {
        gaps = gaps.with(offset.dot(normal));
      } else if (target.isElementary() || !target.isOnSide(foot)) {
        return Gaps.APART;
      }
    }
    return gaps;
  }

  private static List<Sample> few(BrepFace face) {
    return face.fact(Few.class, Few::new).samples;
  }

  private static List<Sample> all(BrepFace face) {
    List<Sample> few = few(face);
    return face.fact(All.class, own -> new All(own, few)).samples;
  }

  private static double[] lines(SurfaceMap surface, int axis) {
    double[] breaks = surface.breaks(axis);
    int spans = breaks.length - 1;
    int each =
        surface.isElementary()
            ? 2
            : Math.max(surface.degree(axis) + 1, (LEAST_SAMPLES + spans - 1) / spans);
    double[] lines = new double[spans * each];
    for (int i = 0; i < lines.length; i++) {
      lines[i] =
          breaks[i / each] + (breaks[i / each + 1] - breaks[i / each]) * (i % each + 0.43) / each;
    }
    return lines;
  }
}
