package dev.locus.serve;

import dev.locus.Options;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Answers requests one at a time, in order. One thread reads, so that a cancellation arrives during
 * the work, and one works. The caller's writes: a pulse during the work, which fails, and so ends
 * the server, if the client is gone.
 */
public final class Server {
  /** Rises when a client of the last version would misread a message. */
  private static final int PROTOCOL = 1;

  private static final long PULSE_MILLISECONDS = 100;
  private static final long STACK_BYTES = 16L << 20;

  private final BlockingQueue<Optional<Call>> calls = new LinkedBlockingQueue<>();
  private final Set<Call> open = ConcurrentHashMap.newKeySet();
  private final Options defaults;
  private final OutputStream out;
  private volatile @Nullable IOException unreadable;

  private static final class Call {
    final Request request;
    volatile boolean cancelled;
    volatile double progress;

    Call(Request request) {
      this.request = request;
    }

    Reply answer(Options defaults) {
      return Operations.answer(
          request,
          defaults.withCancellation(() -> cancelled).withProgress(share -> progress = share));
    }
  }

  private Server(OutputStream out, Options defaults) {
    this.defaults = defaults;
    this.out = out;
  }

  /** Serves the standard streams, and exits. */
  public static void main(String[] args) throws InterruptedException {
    Locale.setDefault(Locale.ROOT);
    try {
      serveStandardStreams(Options.defaults());
      System.exit(0);
    } catch (IOException e) {
      System.err.println("locus: " + e.getMessage());
      System.exit(2);
    }
  }

  /** Serves the standard streams. Whatever else is printed goes to standard error from now on. */
  public static void serveStandardStreams(Options defaults)
      throws IOException, InterruptedException {
    System.setOut(System.err);
    serve(System.in, new FileOutputStream(FileDescriptor.out), defaults);
  }

  /** Returns when the input has ended and every request in it has its answer. */
  static void serve(InputStream in, OutputStream out, Options defaults)
      throws IOException, InterruptedException {
    Server server = new Server(out, defaults);
    new Reply("ready").with("protocol", PROTOCOL).writeTo(out);
    daemon(() -> server.read(new RequestReader(in))).start();
    server.answerAll();
    if (server.unreadable != null) {
      throw server.unreadable;
    }
  }

  private void read(RequestReader reader) {
    try {
      for (Optional<Request> next = reader.next(); next.isPresent(); next = reader.next()) {
        accept(next.get());
      }
    } catch (IOException e) {
      unreadable = e;
    } catch (OutOfMemoryError e) {
      unreadable = new IOException("out of memory; allow more, as in LOCUS_JAVA_OPTS=-Xmx8g", e);
    } finally {
      calls.add(Optional.empty());
    }
  }

  private void accept(Request request) {
    if (request.operation().equals("cancel")) {
      open.stream()
          .filter(call -> call.request.id() == request.id())
          .forEach(call -> call.cancelled = true);
    } else {
      Call call = new Call(request);
      open.add(call);
      calls.add(Optional.of(call));
    }
  }

  private void answerAll() throws IOException, InterruptedException {
    ExecutorService worker = Executors.newSingleThreadExecutor(Server::daemon);
    try {
      for (Optional<Call> next = calls.take(); next.isPresent(); next = calls.take()) {
        Call call = next.get();
        await(call, worker.submit(() -> call.answer(defaults)))
            .with("id", call.request.id())
            .writeTo(out);
        open.remove(call);
      }
    } finally {
      worker.shutdownNow();
    }
  }

  private Reply await(Call call, Future<Reply> reply) throws IOException, InterruptedException {
    while (true) {
      try {
        return reply.get(PULSE_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        Reply pulse = new Reply("working").with("progress", call.progress);
        pulse.with("id", call.request.id()).writeTo(out);
      } catch (ExecutionException e) {
        return Reply.because("failed", "internal error: " + e.getCause());
      }
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(null, task, "locus-serve", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
