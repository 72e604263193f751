package dev.locus.brep.bool;

import dev.locus.brep.CurveMap;
import dev.locus.brep.SurfaceMap;
import dev.locus.brep.meet.Radii;
import dev.locus.geometry.Point;
import java.util.List;

/** Makes each new trace of a loop end where the next one starts. */
final class LoopGaps {
  private LoopGaps() {}

  /** Replaces the uses whose traces must move. */
  static void close(List<Use> loop, SurfaceMap surface) {
    closePoles(loop);
    closeCorners(loop, surface);
  }

  /** A new trace may reach a pole at another angle than the one that it replaces. */
  private static void closePoles(List<Use> loop) {
    for (int i = 0; i < loop.size(); i++) {
      Use use = loop.get(i);
      Use before = loop.get((i + loop.size() - 1) % loop.size());
      Use after = loop.get((i + 1) % loop.size());
      if (use.chain().isPole() && (before.isNew() || after.isNew())) {
        Point from = before.isNew() && !before.chain().isPole() ? before.exit() : use.entry();
        Point to = after.isNew() && !after.chain().isPole() ? after.entry() : use.exit();
        CurveMap trace =
            CurveMap.segment(
                use.reversed() ? to : from, use.reversed() ? from : to, use.trace().range(), 2);
        if (to.minus(from).dot(use.exit().minus(use.entry())) > 0) {
          loop.set(i, new Use(use.chain(), use.reversed(), trace, Math.max(0, use.gap())));
        }
      }
    }
  }

  /**
   * Closes the gaps of a loop in its parameters. OCCT integrates as if there were none, and where a
   * loop passes a vertex twice, it finds its way by them.
   */
  private static void closeCorners(List<Use> loop, SurfaceMap surface) {
    for (int i = 0; i < loop.size(); i++) {
      TraceEnd exit = new TraceEnd(loop, i, loop.get(i).reversed() ? 0 : 1);
      int next = (i + 1) % loop.size();
      TraceEnd entry = new TraceEnd(loop, next, loop.get(next).reversed() ? 1 : 0);
      TraceEnd moved = exit.isFitted() ? exit : entry;
      TraceEnd fixed = exit.isFitted() ? entry : exit;
      Point corner = moved.trace().point(moved.at(0));
      Point gap = fixed.trace().point(fixed.at(0)).minus(corner);
      if (moved.isFitted() && surface.slope(corner, gap).length() > Radii.LEAST / 2) {
        moved.move(gap, TraceEnd.FADE, surface);
      } else if (moved.isFitted()
          && surface.slope(moved.trace().point(moved.at(0.5)), gap).length() > Radii.LEAST / 2) {
        // At a pole the gap is nothing in space, but OCCT measures it by the whole surface.
        moved.move(gap, Double.MIN_NORMAL, surface);
      }
    }
  }
}
