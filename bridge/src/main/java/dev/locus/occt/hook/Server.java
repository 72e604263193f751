package dev.locus.occt.hook;

import dev.locus.Options;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The JVM of the drop-in. It answers one host program over the socket on its standard input (see
 * hooks/Connection.hpp), and ends when that closes.
 */
public final class Server {
  private static final long STACK_BYTES = 16L << 20;

  private final InputStream in = new FileInputStream(FileDescriptor.in);
  private final OutputStream out = new FileOutputStream(FileDescriptor.in);
  private final AtomicInteger idle = new AtomicInteger();
  private final Set<Double> wanted = ConcurrentHashMap.newKeySet();
  private final Solver solver = new Solver();
  private final Options limits;

  private Server(Options limits) {
    this.limits = limits;
  }

  /** Greets the host, and serves until it ends. */
  public static void main(String[] args) {
    Options limits = Options.defaults();
    String threads = System.getenv("LOCUS_THREADS");
    if (threads != null && !threads.isEmpty()) {
      limits = limits.withThreads((int) Math.ceil(Double.parseDouble(threads)));
    }
    Server server = new Server(limits);
    try {
      server.write(0, new double[0]);
    } catch (IOException hostHasEnded) {
      return;
    }
    server.addWorker();
  }

  private void addWorker() {
    idle.incrementAndGet();
    new Thread(null, this::work, "locus-server", STACK_BYTES).start();
  }

  /** Workers take turns to read. One is always reading, and so sees the host end at once. */
  private void work() {
    try {
      while (true) {
        double[] head;
        double[] request;
        synchronized (in) {
          head = read(3);
          request = read((int) head[1]);
          if (head[0] < 0) {
            wanted.remove(-head[0]);
            continue;
          }
          wanted.add(head[0]);
        }
        if (idle.decrementAndGet() == 0) {
          addWorker();
        }
        double[] reply = answer(head[0], request, head[2]);
        idle.incrementAndGet();
        write(head[0], reply);
      }
    } catch (IOException | RuntimeException | Error e) {
      // The host is gone, or would wait for ever. Without this JVM it falls back on OCCT.
      Runtime.getRuntime().halt(0);
    }
  }

  private double[] answer(Double id, double[] request, double seconds) {
    Duration timeout = Duration.ofNanos((long) Math.ceil(seconds * 1e9));
    double[] reply =
        solver.answer(
            request, limits.withTimeout(timeout).withCancellation(() -> !wanted.contains(id)));
    wanted.remove(id);
    return reply;
  }

  private double[] read(int count) throws IOException {
    byte[] bytes = new byte[count * Double.BYTES];
    if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
      throw new IOException("the host has ended");
    }
    double[] numbers = new double[count];
    view(bytes).get(numbers);
    return numbers;
  }

  private void write(double id, double[] reply) throws IOException {
    byte[] bytes = new byte[(2 + reply.length) * Double.BYTES];
    view(bytes).put(id).put(reply.length).put(reply);
    synchronized (out) {
      out.write(bytes);
    }
  }

  private static DoubleBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asDoubleBuffer();
  }
}
