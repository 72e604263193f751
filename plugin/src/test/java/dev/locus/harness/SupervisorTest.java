package dev.locus.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Method;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SupervisorTest {
  /** OCCT takes seconds over this pair, which leaves time to end its process in mid-call. */
  private static final Problem SLOW = problem("waves-40-1");

  @Test
  void aCrashAndAHangAreRecordedAndTheRunGoesOn() {
    try (Supervisor supervisor =
        new Supervisor(new Settings(1e-7, Method.AUTO, 1, 0.3, 1, 0), false)) {
      Side occt = supervisor.run(SLOW, SupervisorTest::killDuringIntSs).comparison().occt();
      List<Side> each = occt.alternatives();
      assertEquals(Standing.FAILED, occt.verdict());
      assertTrue(each.get(0).reason().startsWith("crashed"), each.get(0).reason());
      assertTrue(each.get(1).reason().startsWith("no answer"), each.get(1).reason());

      Comparison next = supervisor.run(problem("curve-tangent"), step -> {}).comparison();
      assertEquals(Standing.RIGHT, next.occt().verdict());
    }
  }

  /** The worker is this test's only child. */
  private static void killDuringIntSs(String step) {
    if (step.endsWith("GeomInt_IntSS")) {
      ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static Problem problem(String name) {
    return Problem.findAll(Path.of("../test-models/cases/surfaces", name)).get(0);
  }
}
