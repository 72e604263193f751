package dev.locus.brep.bool;

import dev.locus.brep.BrepFace;
import dev.locus.brep.Member;
import dev.locus.brep.Model;
import dev.locus.brep.Solid;
import dev.locus.brep.check.Flaw;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A Boolean of any number of operands, as steps of two. An operand is the union of its solids.
 * Solids whose boxes are apart go into one step, so a thousand drills are one tool.
 */
public final class Builder {
  private final Settings settings;
  private final Tally tally;
  private final Job job;
  private final Map<Object, List<BrepFace>> origins = new HashMap<>();

  private Builder(Settings settings, Tally tally, Job job) {
    this.settings = settings;
    this.tally = tally;
    this.job = job;
  }

  /**
   * Applies an operation to the first operand and the others. All but a section take only their
   * solids; a section is that of the first with each of the others.
   *
   * @throws Refusal if there is no result
   */
  public static Built build(
      Operation operation, List<Model> operands, Settings settings, Tally tally, Job job) {
    Builder builder = new Builder(settings, tally, job);
    Model result = builder.apply(operation, operands.get(0), operands.subList(1, operands.size()));
    return new Built(new Model(result.members(), true), builder.origins);
  }

  private Model apply(Operation operation, Model first, List<Model> others) {
    List<Solid> tools = others.stream().flatMap(model -> model.solids().stream()).toList();
    return switch (operation) {
      case FUSE -> {
        List<Model> all = new ArrayList<>(layers(first.solids()));
        all.addAll(layers(tools));
        yield all.isEmpty()
            ? Model.EMPTY
            : fold(Operation.FUSE, all.get(0), all.subList(1, all.size()), job);
      }
      case CUT -> fold(Operation.CUT, union(first), layers(tools), job);
      case COMMON ->
          fold(Operation.COMMON, union(first), others.stream().map(this::union).toList(), job);
      case SECTION -> {
        List<Member> members = new ArrayList<>();
        for (int i = 0; i < others.size(); i++) {
          members.addAll(
              step(Operation.SECTION, first, others.get(i), share(job, i, others.size()))
                  .members());
        }
        yield new Model(members, true);
      }
    };
  }

  private Model union(Model model) {
    List<Model> layers = layers(model.solids());
    return layers.isEmpty()
        ? Model.EMPTY
        : fold(Operation.FUSE, layers.get(0), layers.subList(1, layers.size()), job.stage(0, 0));
  }

  private Model fold(Operation operation, Model first, List<Model> others, Job stage) {
    Model result = first;
    for (int i = 0; i < others.size(); i++) {
      result = step(operation, result, others.get(i), share(stage, i, others.size()));
    }
    return result;
  }

  private static Job share(Job job, int index, int count) {
    return job.stage((double) index / count, (index + 1.0) / count);
  }

  private Model step(Operation operation, Model a, Model b, Job stage) {
    if (a.members().isEmpty() || b.members().isEmpty()) {
      return operation.holds(true, false) && b.members().isEmpty()
          ? a
          : operation.holds(false, true) ? b : Model.EMPTY;
    }
    try {
      Built built = PairBuilder.build(operation, a, b, settings, tally, stage);
      built.origins().forEach((made, faces) -> origins.put(made, sources(faces)));
      return built.model();
    } catch (Refusal refusal) {
      Flaw flaw = refusal.flaw();
      throw new Refusal(new Flaw(flaw.what(), flaw.where(), sources(flaw.faces())));
    }
  }

  private List<BrepFace> sources(List<BrepFace> faces) {
    return faces.stream()
        .flatMap(face -> origins.getOrDefault(face.identity(), List.of(face)).stream())
        .distinct()
        .toList();
  }

  /** Deals solids into as few models as it readily can, in each of which no two boxes meet. */
  private List<Model> layers(List<Solid> solids) {
    List<double[]> boxes =
        solids.stream()
            .map(
                solid ->
                    Boxes.widened(Model.of(solid).box(), settings.fuzzy() + 4 * job.tolerance()))
            .toList();
    BoxTree tree = BoxTree.of(boxes);
    int[] layerOf = new int[solids.size()];
    List<List<Solid>> layers = new ArrayList<>();
    for (int i = 0; i < solids.size(); i++) {
      BitSet taken = new BitSet();
      for (int other : tree.meeting(boxes.get(i))) {
        if (other < i) {
          taken.set(layerOf[other]);
        }
      }
      layerOf[i] = taken.nextClearBit(0);
      if (layerOf[i] == layers.size()) {
        layers.add(new ArrayList<>());
      }
      layers.get(layerOf[i]).add(solids.get(i));
    }
    return layers.stream().map(layer -> new Model(layer, true)).toList();
  }
}
