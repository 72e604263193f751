package dev.locus.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.format.BadInput;
import dev.locus.format.Input;
import dev.locus.harness.Race.Failure;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.Locale;
import java.util.Map;

/**
 * The process in which both intersectors run. It reads a request from each line of its input. On
 * its output, among whatever OCCT prints, it announces each step and then gives the exhibit.
 */
final class Worker {
  static final String STEP = "@locus-step ";
  static final String DONE = "@locus-done ";

  /** The steps that are the harness's own, and no intersector's. */
  static final String READING = "reading the case";

  static final String MEASURING = "measuring the results";

  /** Once the JIT has seen one case, each further one gets this share of the warm-up. */
  private static final double LATER_WARM_UP = 0.05;

  /** A case to run, without the steps that have already killed a worker. */
  record Request(
      Problem problem, Settings settings, boolean pictures, Map<String, Failure> fatal) {}

  private Worker() {}

  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.ROOT);
    var unused =
        ProcessHandle.current()
            .parent()
            .map(parent -> parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    double share = 1;
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      Request request = Json.MAPPER.readValue(line, Request.class);
      Settings settings = request.settings;
      Race.Rules rules =
          new Race.Rules(
              settings.repeat(),
              share * settings.warmUp(),
              request.fatal,
              step -> out.print("\n" + STEP + step + "\n"));
      out.print("\n" + DONE + Json.MAPPER.writeValueAsString(run(request, rules)) + "\n");
      share = LATER_WARM_UP;
    }
  }

  private static Exhibit run(Request request, Race.Rules rules) {
    try {
      Input.requireOcct();
      return CaseRun.run(request, rules);
    } catch (BadInput e) {
      return Exhibit.impossible(request.problem, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      return Exhibit.impossible(request.problem, request.problem.name() + ": internal error: " + e);
    }
  }
}
