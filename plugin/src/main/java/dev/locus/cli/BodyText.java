package dev.locus.cli;

import dev.locus.solid.FaceId;
import dev.locus.solid.Fault;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What the commands on solids print. Faces are numbered from 1, as OCCT and FreeCAD do. */
final class BodyText {
  private static final int NAMED_FACES = 6;

  private BodyText() {}

  static void printCounts(int solids, int faces, int edges, int vertices, PrintWriter out) {
    out.printf("solids %d, faces %d, edges %d, vertices %d%n", solids, faces, edges, vertices);
  }

  /** Prints the first of some lines, indented, and counts the rest. */
  static void printSome(List<String> lines, int most, PrintWriter out) {
    lines.stream().limit(most).forEach(line -> out.println("  " + Main.printable(line)));
    if (lines.size() > most) {
      out.printf("  and %d more%n", lines.size() - most);
    }
  }

  /** Returns a fault with its place and its faces, each with its file if files are given. */
  static String of(Fault fault, List<Path> files) {
    Map<Integer, List<FaceId>> byOperand =
        fault.faces().stream()
            .collect(Collectors.groupingBy(FaceId::operand, TreeMap::new, Collectors.toList()));
    List<String> groups = new ArrayList<>();
    byOperand.forEach(
        (operand, faces) -> {
          String numbers =
              faces.stream()
                  .limit(NAMED_FACES)
                  .map(id -> String.valueOf(id.face() + 1))
                  .collect(Collectors.joining(", "));
          String more =
              faces.size() > NAMED_FACES ? " and " + (faces.size() - NAMED_FACES) + " more" : "";
          groups.add(
              (faces.size() == 1 ? "face " : "faces ")
                  + numbers
                  + more
                  + (files.isEmpty() ? "" : " of " + files.get(operand).getFileName()));
        });
    return fault + (groups.isEmpty() ? "" : ", on " + String.join(" and ", groups));
  }
}
