package dev.locus.cli;

import dev.locus.format.CadFile;
import dev.locus.format.FileType;
import dev.locus.occt.Shape;
import dev.locus.solid.Body;
import dev.locus.solid.Outcome;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The result of a Boolean command, by either builder. */
interface Product extends AutoCloseable {
  /** Returns the result, unless it has unbounded parts. */
  Optional<Body> body();

  void write(FileType type, Path file) throws IOException;

  void summarise(PrintWriter out);

  @Override
  void close();

  private static void printFigures(
      int solids, double volumeOrLength, double tolerance, PrintWriter out) {
    out.printf(
        "%s %.9g, largest tolerance %.1e%n",
        solids > 0 ? "volume" : "length", volumeOrLength, tolerance);
  }

  private static void printPairs(
      int solved, int closedForm, List<String> fallbacks, PrintWriter out) {
    out.printf(
        "pairs: %d by Locus, %d in closed form, %d by fallback on Open CASCADE%n",
        solved, closedForm, fallbacks.size());
    BodyText.printSome(fallbacks, 5, out);
  }

  /** What Locus's builder made of some files. */
  record OfLocus(Outcome outcome, List<Path> files) implements Product {
    @Override
    public Optional<Body> body() {
      return Optional.of(outcome.body());
    }

    @Override
    public void write(FileType type, Path file) throws IOException {
      CadFile.write(outcome.body(), type, file);
    }

    @Override
    public void summarise(PrintWriter out) {
      Body body = outcome.body();
      BodyText.printCounts(body.solids(), body.faces(), body.edges(), body.vertices(), out);
      printFigures(
          body.solids(), body.solids() > 0 ? body.volume() : body.length(), body.tolerance(), out);
      printPairs(outcome.intersectedPairs(), outcome.closedFormPairs(), List.of(), out);
      if (outcome.localTolerance() > 0) {
        out.printf(
            "at some faces, gaps of up to %.1e were read as contact%n", outcome.localTolerance());
      }
      outcome
          .notes()
          .forEach(
              note ->
                  out.println(
                      Main.printable("note: " + files.get(note.operand()) + ": " + note.text())));
    }

    @Override
    public void close() {}
  }

  /**
   * What OCCT's builder made.
   *
   * @param raisedFuzzy the fuzzy value that it needed, if that is more than was asked for; else 0
   * @param why Locus's builder did not make it, if it was asked to
   */
  record OfOcct(
      Shape shape,
      int solved,
      int routed,
      List<String> fallbacks,
      double raisedFuzzy,
      Optional<String> why)
      implements Product {
    @Override
    public Optional<Body> body() {
      return shape.body();
    }

    @Override
    public void write(FileType type, Path file) throws IOException {
      shape.write(file);
    }

    @Override
    public void summarise(PrintWriter out) {
      int solids = shape.count(Shape.Kind.SOLID);
      BodyText.printCounts(
          solids,
          shape.count(Shape.Kind.FACE),
          shape.count(Shape.Kind.EDGE),
          shape.count(Shape.Kind.VERTEX),
          out);
      printFigures(solids, solids > 0 ? shape.volume() : shape.length(), shape.tolerance(), out);
      if (raisedFuzzy > 0) {
        out.printf(
            "the fuzzy value was raised to %.1e, since the result without it failed its check%n",
            raisedFuzzy);
      }
      printPairs(solved, routed, fallbacks, out);
      why.ifPresent(
          reason ->
              out.println(
                  Main.printable(
                      "Open CASCADE's builder made this result; Locus's did not: " + reason)));
    }

    @Override
    public void close() {
      shape.close();
    }
  }
}
