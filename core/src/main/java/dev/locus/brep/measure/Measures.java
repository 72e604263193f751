package dev.locus.brep.measure;

import dev.locus.brep.BrepFace;
import dev.locus.brep.CurveMap;
import dev.locus.brep.Model;
import dev.locus.brep.Polyline.Chord;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Point;
import dev.locus.tool.index.Boxes;
import java.util.List;

/** Volumes, areas and lengths. What a face contributes is kept with it. */
public final class Measures {
  private static final Gauss RULE = Gauss.of(5);

  /** The area of a face, and the volume between it and a point; negative if it looks at that. */
  public record Cone(double area, double volume) {}

  private record Rough(FaceIntegral.Sums sums) {
    Rough(BrepFace face) {
      this(FaceIntegral.of(face, true));
    }
  }

  private Measures() {}

  /** Returns the sum of the volumes of the solids. */
  public static double volume(Model model) {
    return model.solids().stream().mapToDouble(solid -> volume(solid.faces())).sum();
  }

  /**
   * Returns the volume that closed faces enclose, by the divergence theorem; negative for a hole.
   */
  public static double volume(List<BrepFace> faces) {
    double[] box = faces.stream().map(BrepFace::box).reduce(Boxes::union).orElse(new double[6]);
    Point apex = Vectors.between(Vectors.at(box, 0), Vectors.at(box, 3), 0.5);
    double volume = 0;
    for (BrepFace face : faces) {
      volume += cone(apex, face, integral(face)).volume;
    }
    return volume;
  }

  /** Returns the cone from a point to a face; if rough, good to about five digits of its size. */
  public static Cone cone(Point apex, BrepFace face, boolean rough) {
    return cone(apex, face, rough ? face.fact(Rough.class, Rough::new).sums : integral(face));
  }

  private static Cone cone(Point apex, BrepFace face, FaceIntegral.Sums sums) {
    return new Cone(sums.area(), (face.isReversed() ? -1 : 1) * sums.volumeFrom(apex));
  }

  /** Returns the area of a face. */
  public static double area(BrepFace face) {
    return integral(face).area();
  }

  private static FaceIntegral.Sums integral(BrepFace face) {
    return face.fact(FaceIntegral.Sums.class, own -> FaceIntegral.of(own, false));
  }

  /** Returns the length of a curve. */
  public static double length(CurveMap curve) {
    double length = 0;
    for (Chord chord : curve.chords()) {
      double width = chord.t1() - chord.t0();
      for (int i = 0; i < RULE.nodes.length; i++) {
        length +=
            width * RULE.weights[i] * curve.slope(chord.t0() + width * RULE.nodes[i]).length();
      }
    }
    return length;
  }
}
