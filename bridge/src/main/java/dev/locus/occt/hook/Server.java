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
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The JVM of the drop-in. It answers one host program over the socket on its standard input (see
 * hooks/Sidecar.cpp), and ends when that closes.
 */
public final class Server {
  /** A user waits this long for one pair before OCCT takes it over, unless LOCUS_TIMEOUT is set. */
  private static final double DEFAULT_SECONDS = 10;

  private static final long STACK_BYTES = 16L << 20;

  private final InputStream in = new FileInputStream(FileDescriptor.in);
  private final OutputStream out = new FileOutputStream(FileDescriptor.in);
  private final AtomicInteger idle = new AtomicInteger();
  private final Solver solver;

  private Server(Options limits) {
    solver = new Solver(limits);
  }

  /** Serves until the host ends. */
  public static void main(String[] args) {
    Options limits = Options.defaults();
    double seconds = setting("LOCUS_TIMEOUT", DEFAULT_SECONDS);
    int threads = (int) Math.ceil(setting("LOCUS_THREADS", limits.threads()));
    Duration timeout = Duration.ofNanos((long) Math.ceil(seconds * 1e9));
    new Server(limits.withTimeout(timeout).withThreads(threads)).addWorker();
  }

  private static double setting(String name, double otherwise) {
    String text = System.getenv(name);
    return text == null || text.isEmpty() ? otherwise : Double.parseDouble(text);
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
          head = read(2);
          request = read((int) head[1]);
        }
        if (idle.decrementAndGet() == 0) {
          addWorker();
        }
        double[] reply = solver.answer(request);
        idle.incrementAndGet();
        write(head[0], reply);
      }
    } catch (IOException | RuntimeException | Error e) {
      // The host is gone, or would wait for ever. Without this JVM it falls back on OCCT.
      Runtime.getRuntime().halt(0);
    }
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
