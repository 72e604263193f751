package dev.locus.occt.hook;

import dev.locus.Options;
import dev.locus.PreparedSurface;
import dev.locus.occt.wire.GeometryDecoder;
import dev.locus.occt.wire.WireReader;
import dev.locus.occt.wire.WireWriter;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** Turns the hooks' requests into replies. Safe on several threads at once. */
public final class Solver {
  /** In the order of hooks/Engine.hpp. */
  enum Question {
    FACE_FACE,
    EDGE_FACE,
    SELF_INTERSECTION,
    BOOLEAN
  }

  private final BooleanReply booleans = new BooleanReply();
  private final SurfaceCache surfaces = new SurfaceCache();
  private final AtomicInteger solvedPairs = new AtomicInteger();
  private final AtomicLong nanoseconds = new AtomicLong();

  /** Creates a solver that has seen nothing. */
  public Solver() {}

  /** Returns the reply to a request, within some limits. The tolerance comes with the request. */
  public double[] answer(double[] request, Options limits) {
    long start = System.nanoTime();
    WireWriter reply = new WireWriter().text("");
    try {
      solve(new WireReader(request), limits, reply);
      solvedPairs.incrementAndGet();
    } catch (UnresolvedPair e) {
      reply = new WireWriter().text(String.valueOf(e.getMessage()));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError e) {
      reply = new WireWriter().text(e.toString());
    }
    nanoseconds.addAndGet(System.nanoTime() - start);
    return reply.toArray();
  }

  private void solve(WireReader in, Options limits, WireWriter reply) {
    Question question = in.tag(Question.class);
    Options options = limits.withTolerance(in.real());
    switch (question) {
      case FACE_FACE -> SectionReply.write(surfaces.read(in), surfaces.read(in), options, reply);
      case EDGE_FACE -> {
        PreparedSurface surface = surfaces.read(in);
        EdgeReply.write(GeometryDecoder.curve(in, 3), surface, options, reply);
      }
      case SELF_INTERSECTION -> SectionReply.write(surfaces.read(in).surface(), options, reply);
      case BOOLEAN -> booleans.write(in, options, reply);
    }
  }

  /** Returns the number of requests that were solved. */
  public int solvedPairs() {
    return solvedPairs.get();
  }

  /** Returns the time spent on all requests. */
  public Duration time() {
    return Duration.ofNanos(nanoseconds.get());
  }
}
