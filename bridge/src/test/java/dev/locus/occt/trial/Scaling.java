package dev.locus.occt.trial;

import dev.locus.Options;
import dev.locus.geometry.Point;
import dev.locus.occt.Brep;
import dev.locus.occt.Shape;
import dev.locus.occt.ShapeFormat;
import dev.locus.solid.Body;
import dev.locus.solid.Booleans;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How drilling, reading and checking grow with a plate's holes, and reading beside OCCT's. */
final class Scaling {
  private static final int REPEATS = 7;
  private static final int ROWS = 10;
  private static final Options SERIAL = Options.defaults().withThreads(1);

  private interface Work {
    void run() throws IOException;
  }

  private Scaling() {}

  static boolean run(Trials trials) throws IOException {
    List<List<byte[]>> jobs = new ArrayList<>();
    for (int holes : new int[] {100, 1000, 500, 5000}) {
      jobs.add(
          List.of(
              draw("box s -2 -2 0 %d %d 2".formatted(4 * holes / ROWS, 4 * ROWS)), drills(holes)));
    }
    compare("drilling 1,000 holes against 100", () -> drill(jobs.get(1)), () -> drill(jobs.get(0)));
    byte[] small = text(drill(jobs.get(2)));
    byte[] large = text(drill(jobs.get(3)));
    compare("reading 5,000 faces against 500", () -> read(large), () -> read(small));
    compare(
        "reading and checking them",
        () -> read(large).check(SERIAL, false),
        () -> read(small).check(SERIAL, false));
    compare("reading 5,000 faces against OCCT", () -> read(large), () -> readByOcct(large));
    byte[] pin = draw("pcylinder s 0.5 4; ttranslate s 2 2 -1");
    compare(
        "one more hole, against reading and writing",
        () -> text(drill(List.of(large, pin))),
        () -> text(read(large)));
    List<byte[]> samples = new ArrayList<>();
    try (Stream<Path> files = Files.walk(trials.parts())) {
      for (Path file : files.filter(f -> f.toString().endsWith(".brep")).toList()) {
        samples.add(Files.readAllBytes(file));
      }
    }
    compare(
        "reading " + samples.size() + " parts against OCCT",
        () -> {
          for (byte[] sample : samples) {
            read(sample);
          }
        },
        () -> {
          for (byte[] sample : samples) {
            readByOcct(sample);
          }
        });
    return true;
  }

  /** Cuts each part with a turned copy, on one thread and on two. */
  static boolean threads(Trials trials) throws IOException {
    for (Map.Entry<String, Shape> sample :
        Samples.solids(trials.parts(), trials::selects).entrySet()) {
      try (Shape a = sample.getValue();
          Shape b = Samples.copy(a, 0, trials.random(sample.getKey()))) {
        byte[] part = text(a.body().orElseThrow());
        byte[] copy = text(b.body().orElseThrow());
        List<List<Body>> fresh = new ArrayList<>();
        for (int i = 0; i < 2 * REPEATS; i++) {
          fresh.add(List.of(read(part), read(copy)));
        }
        compare(
            sample.getKey() + ", one thread against two",
            () -> cut(fresh.remove(0), SERIAL),
            () -> cut(fresh.remove(0), SERIAL.withThreads(2)));
      }
    }
    return true;
  }

  private static Body cut(List<Body> operands, Options options) {
    return Booleans.defaults().withOptions(options).apply(Booleans.Kind.CUT, operands).body();
  }

  /** The two take turns, and each keeps its best time. */
  private static void compare(String what, Work first, Work second) throws IOException {
    double[] best = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int i = 0; i < 2 * REPEATS; i++) {
      long start = System.nanoTime();
      (i % 2 == 0 ? first : second).run();
      best[i % 2] = Math.min(best[i % 2], (System.nanoTime() - start) / 1e6);
    }
    System.out.printf(
        "%-44s %6.2f times the time (%.1f and %.1f ms)%n",
        what, best[0] / best[1], best[0], best[1]);
  }

  private static Body drill(List<byte[]> operands) throws IOException {
    return cut(List.of(read(operands.get(0)), read(operands.get(1))), SERIAL);
  }

  private static byte[] drills(int count) throws IOException {
    Body drill = read(draw("pcylinder s 1 4"));
    List<Body> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      all.add(drill.translated(new Point(4 * Math.floorDiv(i, ROWS), 4 * (i % ROWS), -1)));
    }
    return text(Body.of(all));
  }

  private static byte[] draw(String script) throws IOException {
    Path file = Files.createTempFile("locus-", ".brep");
    try {
      new ProcessBuilder(
              "occt-draw", "-b", "-c", "pload MODELING; " + script + "; writebrep s {" + file + "}")
          .start()
          .onExit()
          .join();
      return Files.readAllBytes(file);
    } finally {
      Files.delete(file);
    }
  }

  private static Body read(byte[] text) throws IOException {
    return Brep.read(new ByteArrayInputStream(text));
  }

  private static void readByOcct(byte[] text) throws IOException {
    Shape.read(new ByteArrayInputStream(text), ShapeFormat.BREP).close();
  }

  private static byte[] text(Body body) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Brep.write(body, out);
    return out.toByteArray();
  }
}
