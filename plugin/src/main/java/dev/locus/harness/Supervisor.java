package dev.locus.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.harness.Race.Failure;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs cases in a {@link Worker}. Native code cannot be interrupted and its crash cannot be caught,
 * so when a step hangs or crashes, the case starts again in a new worker without that step.
 */
public final class Supervisor implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Supervisor.class);

  /** Locus stops itself at the time limit, and is given these seconds more to say so. */
  private static final double GRACE = 10;

  /** The seconds for reading or measuring one case, if the time limit is shorter. */
  private static final double OWN_STEPS = 600;

  private static final String ENDED = "@ended";

  private record Link(Process process, Writer requests, BlockingQueue<String> replies) {}

  private final Settings settings;
  private final boolean pictures;
  private @Nullable Link link;

  /** Starts no process yet. */
  public Supervisor(Settings settings, boolean pictures) {
    this.settings = settings;
    this.pictures = pictures;
  }

  /** Runs a case, and tells a listener each step as it begins. */
  public Exhibit run(Problem problem, Consumer<String> listener) {
    Map<String, Failure> fatal = new HashMap<>();
    try {
      while (true) {
        Exhibit exhibit = attempt(new Worker.Request(problem, settings, pictures, fatal), listener);
        if (exhibit != null) {
          return exhibit;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the comparison was interrupted");
    }
  }

  /** Returns nothing if a step was fatal, after adding it to the request's list. */
  private @Nullable Exhibit attempt(Worker.Request request, Consumer<String> listener)
      throws IOException, InterruptedException {
    Link worker = link != null ? link : start();
    link = worker;
    worker.requests.write(Json.MAPPER.writeValueAsString(request) + "\n");
    worker.requests.flush();
    String step = Worker.READING;
    while (true) {
      long start = System.nanoTime();
      String reply = worker.replies.poll((long) (limit(step) * 1e9), TimeUnit.NANOSECONDS);
      if (reply == null || reply.equals(ENDED)) {
        double seconds = (System.nanoTime() - start) / 1e9;
        String reason =
            reply == null
                ? "no answer in %.3g s".formatted(limit(step))
                : "crashed with status " + worker.process.waitFor();
        close();
        if (isOwn(step)) {
          String files = String.join(", ", request.problem().inputs());
          return Exhibit.impossible(request.problem(), files + ": " + step + ": " + reason);
        }
        request.fatal().put(step, new Failure(reason, seconds));
        return null;
      }
      if (reply.startsWith(Worker.DONE)) {
        return Json.MAPPER.readValue(reply.substring(Worker.DONE.length()), Exhibit.class);
      }
      step = reply.substring(Worker.STEP.length());
      listener.accept(step);
    }
  }

  private static boolean isOwn(String step) {
    return step.equals(Worker.READING) || step.equals(Worker.MEASURING);
  }

  private double limit(String step) {
    return isOwn(step)
        ? Math.max(OWN_STEPS, settings.timeout())
        : settings.timeout() + (step.endsWith("Locus") ? GRACE : 0);
  }

  private static Link start() throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.matches("-(X|D).*"))
        .forEach(command::add);
    command.addAll(List.of("-XX:+SuppressFatalErrorMessage", "-XX:-CreateCoredumpOnCrash"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Worker.class.getName()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    BlockingQueue<String> replies = new LinkedBlockingQueue<>();
    Thread reader = new Thread(() -> relay(process, replies), "locus-supervisor");
    reader.setDaemon(true);
    reader.start();
    return new Link(process, process.outputWriter(UTF_8), replies);
  }

  private static void relay(Process process, BlockingQueue<String> replies) {
    try (BufferedReader in = process.inputReader(UTF_8)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (line.startsWith(Worker.STEP) || line.startsWith(Worker.DONE)) {
          replies.add(line);
        } else if (!line.isBlank()) {
          LOG.debug("worker: {}", line);
        }
      }
    } catch (IOException e) {
      LOG.debug("the worker's output broke off", e);
    }
    replies.add(ENDED);
  }

  /** Ends the worker. It is asked first, so that it can remove its temporary files. */
  @Override
  public void close() {
    if (link != null) {
      Process process = link.process;
      link = null;
      process.destroy();
      process.onExit().completeOnTimeout(process, 2, TimeUnit.SECONDS).join().destroyForcibly();
    }
  }
}
