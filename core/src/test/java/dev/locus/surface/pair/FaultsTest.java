package dev.locus.surface.pair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class FaultsTest {
  private final List<String> reasons = new ArrayList<>();

  private void contain(RuntimeException thrown) {
    Faults.contain(
        () -> {
          throw thrown;
        },
        reasons::add);
  }

  @Test
  void aFaultBecomesAReason() {
    contain(new IllegalStateException());
    assertEquals(List.of("an internal check failed here"), reasons);
  }

  @Test
  void cancellationPasses() {
    assertThrows(CancellationException.class, () -> contain(new CancellationException()));
    assertEquals(List.of(), reasons);
  }
}
