package dev.locus.brep.check;

import dev.locus.brep.BrepFace;
import dev.locus.brep.Coedge;
import dev.locus.brep.FaceRegion;
import dev.locus.geometry.Point;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One loop of a face must run anticlockwise; the others clockwise, within it and side by side. */
final class Nesting {
  private final BrepFace face;
  private final List<List<Coedge>> loops;
  private final List<double[]> boxes;
  private final int outer;
  private final List<Flaw> flaws = new ArrayList<>();

  private Nesting(BrepFace face) {
    this.face = face;
    loops = face.loops();
    boxes = loops.stream().map(Nesting::box).toList();
    outer =
        IntStream.range(0, loops.size())
            .boxed()
            .max(Comparator.comparingDouble(i -> Boxes.diameter(boxes.get(i))))
            .orElseThrow();
  }

  private static double[] box(List<Coedge> loop) {
    return loop.stream().map(coedge -> coedge.trace().box()).reduce(Boxes::union).orElseThrow();
  }

  /** Returns the flaws of a face whose loops do not cross. */
  static List<Flaw> of(BrepFace face, Known known) {
    Nesting nesting = new Nesting(face);
    nesting.checkSenses(known);
    if (nesting.flaws.isEmpty() && nesting.loops.size() > 1) {
      nesting.checkHoles(known);
    }
    return nesting.flaws;
  }

  private void add(String what, int loop) {
    flaws.add(Flaw.of(what, loops.get(loop).get(0).from().point(), face));
  }

  private void checkSenses(Known known) {
    if (!(FaceRegion.area(loops.get(outer)) > 0)) {
      add("the loop around a face runs the wrong way", outer);
    }
    for (int i = 0; i < loops.size() && flaws.isEmpty(); i++) {
      if (i != outer && !known.has(loops.get(i)) && FaceRegion.area(loops.get(i)) > 0) {
        add("a face has more than one outer loop", i);
      }
    }
  }

  private void checkHoles(Known known) {
    FaceRegion within = new FaceRegion(List.of(loops.get(outer)));
    boolean sameOuter = known.has(loops.get(outer));
    BoxTree changed =
        BoxTree.of(
            IntStream.range(0, loops.size())
                .filter(i -> i != outer && !known.has(loops.get(i)))
                .mapToObj(boxes::get)
                .toList());
    for (int i = 0; i < loops.size(); i++) {
      if (i != outer && (!sameOuter || changed.meets(boxes.get(i), 0))) {
        Point inHole = new FaceRegion(List.of(loops.get(i))).sample(0, 0.4871);
        if (inHole != null && (!within.contains(inHole) || face.region().contains(inHole))) {
          add("a hole does not lie in its face", i);
        }
      }
    }
  }
}
