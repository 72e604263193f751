package dev.locus.cli;

import dev.locus.Device;
import dev.locus.DeviceException;
import dev.locus.Locus;
import dev.locus.Method;
import dev.locus.Options;
import dev.locus.format.BadInput;
import dev.locus.geometry.Geometry;
import dev.locus.result.Intersection;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "intersect",
    description = "Find where two curves, surfaces or shapes meet.",
    sortOptions = false,
    footer = "%nExample:%n  locus intersect blade.step hub.step -o edges.brep -o view.html")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class IntersectCommand extends IntersectionCommand {
  @Parameters(
      index = "0",
      paramLabel = "A",
      description = "A geomdl JSON, BREP, STEP or IGES file.")
  Path a;

  @Parameters(index = "1", paramLabel = "B", description = "Another, in any of these formats.")
  Path b;

  @Option(
      names = "--device",
      paramLabel = "NAME",
      description = "Where --method affine subdivides: cpu (the default) or opencl.")
  Device device = Device.CPU;

  @Override
  List<Path> inputFiles() {
    return List.of(a, b);
  }

  @Override
  Intersection solve(List<Geometry> inputs, Options options) {
    if (device != Device.CPU && options.method() != Method.AFFINE) {
      throw new BadInput("--device opencl needs --method affine; the others run on the processor");
    }
    try {
      return Locus.intersect(inputs.get(0), inputs.get(1), options.withDevice(device));
    } catch (DeviceException unusable) {
      throw new BadInput(String.valueOf(unusable.getMessage()));
    }
  }
}
