package dev.locus.serve;

import dev.locus.Locus;
import dev.locus.Options;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.occt.Brep;
import dev.locus.occt.ShapeFormatException;
import dev.locus.result.Intersection;
import dev.locus.result.Region;
import dev.locus.result.Unresolved;
import dev.locus.solid.Body;
import dev.locus.solid.Booleans;
import dev.locus.solid.Fault;
import dev.locus.solid.Outcome;
import dev.locus.solid.RefusedException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/** Answers one request. */
final class Operations {
  private final Request request;
  private final Options options;
  private final List<Body> bodies = new ArrayList<>();
  private long start;

  private Operations(Request request, Options base) {
    this.request = request;
    Optional<Duration> timeout =
        request.number("timeout").map(seconds -> Duration.ofNanos((long) Math.ceil(seconds * 1e9)));
    this.options =
        base.withTolerance(request.number("tolerance").orElse(base.tolerance()))
            .withThreads(request.number("threads").map(Double::intValue).orElse(base.threads()))
            .withTimeout(timeout.orElse(base.timeout()));
  }

  /** Returns the last reply to a request. A fault in the request is a reply too. */
  static Reply answer(Request request, Options base) {
    try {
      return new Operations(request, base).answer();
    } catch (CancellationException e) {
      return Reply.because("cancelled", "the call was cancelled");
    } catch (IllegalArgumentException e) {
      return Reply.because("bad-input", String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return Reply.because("failed", "out of memory; allow more, as in LOCUS_JAVA_OPTS=-Xmx8g");
    } catch (IOException | RuntimeException e) {
      return Reply.because("failed", "internal error: " + e);
    }
  }

  private Reply answer() throws IOException {
    for (byte[] text : request.operands()) {
      try {
        bodies.add(Brep.read(new ByteArrayInputStream(text)));
      } catch (ShapeFormatException e) {
        return Reply.because("bad-input", e.reason()).with("operand", bodies.size());
      }
    }
    start = System.nanoTime();
    try {
      return switch (request.operation()) {
        case "fuse", "common", "cut", "section" -> combine();
        case "intersect" -> intersect();
        case "check" -> check();
        default ->
            Reply.because("bad-input", "there is no operation '" + request.operation() + "'");
      };
    } catch (RefusedException e) {
      Reply reply = e.fault().map(Operations::refused).orElseGet(Operations::late);
      e.operand().ifPresent(operand -> reply.with("operand", operand));
      return reply;
    }
  }

  private Reply combine() throws IOException {
    Outcome outcome =
        Booleans.defaults()
            .withOptions(options)
            .withFuzzyValue(request.number("fuzzy").orElse(0.0))
            .apply(Booleans.Kind.valueOf(request.operation().toUpperCase(Locale.ROOT)), bodies);
    return done()
        .with("notes", outcome.notes())
        .with("localTolerance", outcome.localTolerance())
        .with(
            "origins",
            IntStream.range(0, outcome.body().faces()).mapToObj(outcome::originOfFace).toList())
        .withShape(text(outcome.body()));
  }

  private Reply intersect() throws IOException {
    requireOperands(2);
    Body a = bodies.get(0);
    Body b = bodies.get(1);
    Intersection found = Locus.intersect(a.toGeometry(), b.toGeometry(), options);
    if (found.unresolved().isEmpty()) {
      return done().withShape(text(Body.of(found, a, b)));
    }
    if (isLate()) {
      return late();
    }
    Unresolved first = found.unresolved().get(0);
    String reason = "the intersection is unresolved (" + first.reason() + ")";
    return refused(new Fault(reason, middle(a, first.a()), List.of()));
  }

  private Reply check() {
    requireOperands(1);
    boolean crossings = request.flag("selfIntersection").orElse(false);
    List<Fault> faults = bodies.get(0).check(options, crossings);
    // What time did not suffice for is among the faults, and is no fault of the shape.
    return !faults.isEmpty() && isLate() ? late() : done().with("faults", faults);
  }

  private void requireOperands(int count) {
    if (bodies.size() != count) {
      throw new IllegalArgumentException(
          "the number of operands must be " + count + ", not " + bodies.size());
    }
  }

  private boolean isLate() {
    return System.nanoTime() - start >= options.timeout().toNanos();
  }

  private Reply done() {
    return new Reply("done").with("seconds", (System.nanoTime() - start) / 1e9);
  }

  private static Reply late() {
    return Reply.because("late", "the time limit has passed");
  }

  private static Reply refused(Fault fault) {
    return Reply.because("refused", fault.reason()).with("fault", fault);
  }

  private static Point middle(Body body, Region region) {
    Geometry part = body.toGeometry().parts().get(region.part());
    boolean whole = region.ranges().isEmpty();
    if (part instanceof Curve curve) {
      return curve.point((whole ? curve.domain() : region.ranges().get(0)).at(0.5));
    }
    Surface surface = part instanceof Face face ? face.surface() : (Surface) part;
    return surface.point(
        (whole ? surface.domainU() : region.ranges().get(0)).at(0.5),
        (whole ? surface.domainV() : region.ranges().get(1)).at(0.5));
  }

  private static byte[] text(Body body) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Brep.write(body, text);
    return text.toByteArray();
  }
}
