package dev.locus.cli;

import dev.locus.Method;
import dev.locus.Options;
import dev.locus.format.BadInput;
import picocli.CommandLine.Option;

/** The options that say what a result must promise. */
final class Accuracy {
  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description =
          "Inputs closer than T are in contact, and curves are fitted within T (default: 1e-7).")
  double tolerance = Options.defaults().tolerance();

  @Option(names = "--exact", description = "Prove the topology of the numbers as written.")
  boolean exact;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "auto (the default), or affine for subdivision down to a resolution.")
  Method method = Method.AUTO;

  Options applyTo(Options options) {
    if (!(tolerance > 0 && Double.isFinite(tolerance))) {
      throw new BadInput("--tolerance must be a positive number, not " + tolerance);
    }
    if (exact && method == Method.AFFINE) {
      throw new BadInput("--exact cannot go with --method affine, which works to a resolution");
    }
    return options.withTolerance(tolerance).withMethod(exact ? Method.EXACT : method);
  }
}
