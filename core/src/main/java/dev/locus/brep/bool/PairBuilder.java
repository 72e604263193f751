package dev.locus.brep.bool;

import dev.locus.brep.BrepFace;
import dev.locus.brep.Lazy;
import dev.locus.brep.Lineage;
import dev.locus.brep.Model;
import dev.locus.brep.Shell;
import dev.locus.brep.bool.FaceMaker.Made;
import dev.locus.brep.check.BooleanCheck;
import dev.locus.brep.check.Flaw;
import dev.locus.brep.check.Known;
import dev.locus.brep.check.SolidCheck;
import dev.locus.brep.measure.Locator;
import dev.locus.brep.meet.Memo;
import dev.locus.brep.meet.Network;
import dev.locus.brep.meet.Radii;
import dev.locus.brep.meet.Sheet;
import dev.locus.brep.numeric.Vectors;
import dev.locus.brep.split.FaceSplitter;
import dev.locus.brep.split.FaceSplitter.Split;
import dev.locus.brep.split.Patch;
import dev.locus.geometry.Point;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import dev.locus.tool.job.OutOfTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The Boolean of two models, each of solids that do not overlap. */
final class PairBuilder {
  private static final Logger LOG = LoggerFactory.getLogger(PairBuilder.class);

  private static final int MOST_ROUNDS = 12;

  /** A face is loosened up to this share of the tolerance that a result may have. */
  private static final double LOOSEST = 0.1;

  /** The intersectors need a tolerance of this many units in the last place of the coordinates. */
  private static final double LEAST_ULPS = 4096;

  private final Operation operation;
  private final Model a;
  private final Model b;
  private final Settings settings;
  private final Tally tally;
  private final Job job;
  private final Radii radii;
  private final Memo memo = new Memo();
  private final List<Lazy<Locator>> locators;
  private final List<Flaw> flaws = new ArrayList<>();

  private PairBuilder(
      Operation operation, Model a, Model b, Settings settings, Tally tally, Job job) {
    this.operation = operation;
    this.a = a;
    this.b = b;
    this.settings = settings;
    this.tally = tally;
    this.job = job;
    double rounding =
        LEAST_ULPS * Math.ulp(Math.max(Boxes.magnitude(a.box()), Boxes.magnitude(b.box())));
    double least = Math.max(job.tolerance(), rounding) + settings.fuzzy() / 2;
    radii = new Radii(least, LOOSEST * BooleanCheck.mostTolerance(a, b, settings.fuzzy()));
    locators =
        List.of(new Lazy<>(() -> new Locator(a.faces())), new Lazy<>(() -> new Locator(b.faces())));
  }

  static Built build(
      Operation operation, Model a, Model b, Settings settings, Tally tally, Job job) {
    try {
      return new PairBuilder(operation, a, b, settings, tally, job).build();
    } catch (Refusal | OutOfTime | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      // The operands are not checked first, and faulty ones can break what a step relies on.
      LOG.debug("the builder failed", e);
      Point centre = Vectors.between(Vectors.at(b.box(), 0), Vectors.at(b.box(), 3), 0.5);
      throw new Refusal(new Flaw("the builder failed (" + e + ") on the tool", centre, List.of()));
    }
  }

  private Built build() {
    Flaw first = null;
    for (int round = 0; ; round++) {
      flaws.clear();
      Job stage = round == 0 ? job : job.stage(1, 1);
      Network network = Network.of(a, b, radii, memo, stage.stage(0, 0.7));
      flaws.addAll(network.flaws());
      Lineage lineage = new Lineage();
      Built built =
          operation == Operation.SECTION
              ? SectionMaker.of(network)
              : solids(network, lineage, stage.stage(0.7, 0.8));
      if (flaws.isEmpty()) {
        check(built, stage.stage(0.8, 1));
      }
      if (flaws.isEmpty()) {
        tally.add(network, radii, lineage);
        return built;
      }
      for (Flaw flaw : flaws) {
        LOG.debug("round {}: {} at {}", round, flaw.what(), Vectors.text(flaw.where()));
      }
      first = first != null ? first : withFacesNear(flaws.get(0), network);
      if (round == MOST_ROUNDS || !loosen(network)) {
        throw new Refusal(withCause(first));
      }
    }
  }

  /** Operands are not checked beforehand, but a fault of theirs at the place is worth naming. */
  private Flaw withCause(Flaw flaw) {
    return SolidCheck.ofFaces(flaw.faces(), Known.NOTHING, job.stage(1, 1)).stream()
        .findFirst()
        .map(
            own ->
                new Flaw(
                    flaw.what() + ", beside a fault of an operand (" + own.what() + ")",
                    flaw.where(),
                    flaw.faces()))
        .orElse(flaw);
  }

  private Built solids(Network network, Lineage lineage, Job stage) {
    Built nothing = new Built(Model.EMPTY, Map.of());
    List<Patch> patches = new ArrayList<>();
    for (Split split : stage.stage(0, 0.3).map(network.sheets(), FaceSplitter::split)) {
      patches.addAll(split.patches());
      flaws.addAll(split.flaws());
    }
    Map<Patch, Label> labels =
        flaws.isEmpty()
            ? Labeller.label(patches, locators, flaws, stage.stage(0.3, 0.5))
            : Map.of();
    if (!flaws.isEmpty()) {
      return nothing;
    }
    patches.removeIf(
        patch -> !operation.keeps(patch.sheet().operand(), labels.getOrDefault(patch, Label.OUT)));
    List<Made> faces = new ArrayList<>();
    Map<Object, List<BrepFace>> origins = new HashMap<>();
    for (Made made : FaceMaker.of(patches, lineage, flaws, stage.stage(0.5, 1))) {
      boolean flip = operation == Operation.CUT && made.sheet().operand() == 1;
      faces.add(flip ? new Made(made.face().flipped(), made.sheet()) : made);
    }
    new Shell(faces.stream().map(Made::face).toList())
        .unbalanced()
        .keySet()
        .forEach(
            edge ->
                flaws.add(
                    new Flaw(
                        "the result is open",
                        edge.curve().point(edge.curve().range().at(0.5)),
                        List.of())));
    if (!flaws.isEmpty()) {
      return nothing;
    }
    List<Shell> shells = Shells.of(faces, operation == Operation.FUSE, lineage);
    faces.forEach(made -> origins.put(made.face().identity(), List.of(made.sheet().face())));
    return new Built(new Model(Shells.solids(shells, flaws, stage.stage(1, 1)), true), origins);
  }

  private void check(Built built, Job stage) {
    if (!settings.check()) {
      return;
    }
    BooleanCheck check = new BooleanCheck(a, b, built.model(), settings.fuzzy(), radii.loosest());
    for (Flaw flaw :
        operation == Operation.SECTION ? check.ofTolerances() : check.of(operation::holds, stage)) {
      List<BrepFace> sources =
          flaw.faces().stream()
              .flatMap(f -> built.origins().getOrDefault(f.identity(), List.of()).stream())
              .toList();
      flaws.add(new Flaw(flaw.what(), flaw.where(), sources));
    }
    flaws.addAll(Slivers.of(built));
  }

  /** Loosens the faces at the flaws, and returns whether any could be. */
  private boolean loosen(Network network) {
    Set<BrepFace> faces = new LinkedHashSet<>();
    flaws.forEach(flaw -> faces.addAll(withFacesNear(flaw, network).faces()));
    return faces.stream().filter(radii::loosen).count() > 0;
  }

  private static Flaw withFacesNear(Flaw flaw, Network network) {
    Set<BrepFace> faces = new LinkedHashSet<>(flaw.faces());
    network.sheets().stream()
        .filter(sheet -> sheet.isNear(flaw.where()))
        .map(Sheet::face)
        .forEach(faces::add);
    return new Flaw(flaw.what(), flaw.where(), List.copyOf(faces));
  }
}
