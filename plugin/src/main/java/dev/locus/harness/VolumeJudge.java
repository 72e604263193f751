package dev.locus.harness;

import dev.locus.harness.Side.Solid;
import dev.locus.models.Volumes;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Judges Booleans of solids with the volumes a and b, by the answer or else by arithmetic. */
record VolumeJudge(double a, double b, @Nullable Volumes answer) {
  /** The share of the larger operand by which a volume may differ from a known one. */
  private static final double KNOWN_SLACK = 1e-5;

  /** Imported parts are loose, so their volumes add up only to this share. */
  private static final double ARITHMETIC_SLACK = 1e-3;

  /** Cases with an answer are tight. A result looser than this hides a gap in its tolerances. */
  private static final double LOOSEST = 1e-4;

  Optional<String> fault(String operation, Solid solid) {
    if (!solid.valid()) {
      return Optional.of("the shape is invalid");
    }
    double volume = solid.volume();
    if (answer != null) {
      double wanted = answer.of(operation);
      if (!(Math.abs(volume - wanted) <= KNOWN_SLACK * Math.max(a, b))
          || (solid.solids() == 0) != (wanted == 0)) {
        return Optional.of("volume %.7g, should be %.7g".formatted(volume, wanted));
      }
      return solid.tolerance() <= LOOSEST
          ? Optional.empty()
          : Optional.of("its tolerance has grown to %.1e".formatted(solid.tolerance()));
    }
    double apart = volumeIfSharing(operation, 0);
    double nested = volumeIfSharing(operation, Math.min(a, b));
    double low = Math.min(apart, nested);
    double high = Math.max(apart, nested);
    return volume >= low - slack() && volume <= high + slack()
        ? Optional.empty()
        : Optional.of("volume %.7g, must be from %.7g to %.7g".formatted(volume, low, high));
  }

  /** Without an answer, checks that fuse, common and cut, in this order, fit together. */
  Optional<String> jointFault(List<Solid> results) {
    if (answer != null) {
      return Optional.empty();
    }
    double common = results.get(1).volume();
    double fuse = results.get(0).volume() - volumeIfSharing("fuse", common);
    double cut = results.get(2).volume() - volumeIfSharing("cut", common);
    double misfit = Math.max(Math.abs(fuse), Math.abs(cut));
    return misfit <= slack()
        ? Optional.empty()
        : Optional.of("the volumes of fuse, common and cut disagree by %.3g".formatted(misfit));
  }

  private double volumeIfSharing(String operation, double common) {
    return new Volumes("", a, b, common, List.of()).of(operation);
  }

  private double slack() {
    return ARITHMETIC_SLACK * Math.max(a, b);
  }
}
