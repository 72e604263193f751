package dev.locus.cli;

import dev.locus.Locus;
import dev.locus.Options;
import dev.locus.geometry.Geometry;
import dev.locus.result.Intersection;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "self-intersect",
    description = {
      "Find where a curve, surface or shape meets itself.",
      "Seams, poles and the edges that faces share do not count."
    },
    sortOptions = false,
    footer = "%nExample:%n  locus self-intersect sweep.step -o view.html")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class SelfIntersectCommand extends IntersectionCommand {
  @Parameters(paramLabel = "A", description = "A geomdl JSON, BREP, STEP or IGES file.")
  Path a;

  @Override
  List<Path> inputFiles() {
    return List.of(a);
  }

  @Override
  Intersection solve(List<Geometry> inputs, Options options) {
    return Locus.selfIntersect(inputs.get(0), options);
  }
}
