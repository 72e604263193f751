package dev.locus.occt.trial;

import dev.locus.occt.BooleanOperation;
import dev.locus.occt.BooleanOptions;
import dev.locus.occt.BooleanResult;
import dev.locus.occt.OcctException;
import dev.locus.occt.Shape;
import java.util.ArrayList;
import java.util.List;

/** Two solids, judged by OCCT's BRepCheck and the identities between the three volumes. */
final class Identities {
  private static final double VOLUME_ERROR = 1e-3;

  final List<String> faults = new ArrayList<>();
  private boolean refused;
  private boolean fellBack;

  /** Runs common, fuse and cut. */
  Identities(Shape a, Shape b, BooleanOptions options) {
    double volume = a.volume();
    try {
      double common = volume(BooleanOperation.COMMON, a, b, options);
      agree(volume(BooleanOperation.FUSE, a, b, options) + common, volume + b.volume(), volume);
      if (faults.isEmpty()) {
        agree(volume(BooleanOperation.CUT, a, b, options) + common, volume, volume);
      }
    } catch (OcctException e) {
      refused = true;
      faults.add("refused: " + e.getMessage());
    }
  }

  private double volume(BooleanOperation operation, Shape a, Shape b, BooleanOptions options) {
    try (BooleanResult result = operation.apply(a, b, options)) {
      fellBack |= !result.fallbacks().isEmpty();
      if (!result.shape().isValid()) {
        faults.add(operation + " is not valid");
      }
      return result.shape().volume();
    }
  }

  private void agree(double found, double expected, double scale) {
    if (!(Math.abs(found - expected) <= VOLUME_ERROR * scale)) {
      faults.add("the volumes disagree by %.1e".formatted(Math.abs(found - expected) / scale));
    }
  }

  char mark() {
    if (faults.isEmpty()) {
      return fellBack ? 'f' : '+';
    }
    return refused ? '-' : '!';
  }
}
