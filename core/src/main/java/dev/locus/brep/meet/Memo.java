package dev.locus.brep.meet;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The answers of the intersectors, kept so that only a loosened neighbourhood is asked again. */
public final class Memo {
  private record Question(Class<?> kind, Object first, Object second, double tolerance) {}

  private final Map<Question, Object> answers = new ConcurrentHashMap<>();

  /** Starts with no answers. */
  public Memo() {}

  <T> T of(Class<T> kind, Object first, Object second, double tolerance, Supplier<T> asker) {
    Question question = new Question(kind, first, second, tolerance);
    Object answer = answers.get(question);
    if (answer == null) {
      answer = asker.get();
      answers.put(question, answer);
    }
    return kind.cast(answer);
  }
}
