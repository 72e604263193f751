package dev.locus.occt.trial;

import dev.locus.geometry.Point;
import dev.locus.occt.BooleanOperation;
import dev.locus.occt.BooleanResult;
import dev.locus.occt.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Watches the process's memory through a thousand Booleans, no two of them alike. */
final class Memory {
  private static final int BOOLEANS = 1000;

  /** The check takes longer than the Boolean. This is odd, so that each operation has its turn. */
  private static final int CHECK_EVERY = 9;

  /** By then the JIT has done most of its work, which also takes memory. */
  private static final int WARM = 300;

  /** One result that leaked each time would add several times this. */
  private static final double NOISE_MEGABYTES = 10;

  private Memory() {}

  static boolean run(Trials trials) throws IOException {
    Random random = trials.random("memory");
    double warm = 0;
    double now = 0;
    try (KnownVolumes known = KnownVolumes.read("plain-torus-post")) {
      for (int i = 1; i <= BOOLEANS; i++) {
        try (Shape b = known.b().translated(new Point(random.nextDouble(0.01), 0, 0));
            BooleanResult result =
                List.of(BooleanOperation.values())
                    .get(i % 4)
                    .apply(known.a(), b, trials.options().withCheck(i % CHECK_EVERY == 0))) {
          result.shape().count(Shape.Kind.EDGE);
        }
        if (i % 100 == 0) {
          System.gc();
          double heap =
              (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
          double resident = residentMegabytes();
          System.out.printf(
              "%4d Booleans: live heap %.1f MB, resident %.1f MB%n", i, heap, resident);
          now = heap + resident;
          warm = i == WARM ? now : warm;
        }
      }
    }
    return now - warm < NOISE_MEGABYTES;
  }

  private static double residentMegabytes() throws IOException {
    String status = Files.readString(Path.of("/proc/self/status"));
    return Double.parseDouble(status.replaceAll("(?s).*VmRSS:\\s*(\\d+).*", "$1")) / 1000;
  }
}
