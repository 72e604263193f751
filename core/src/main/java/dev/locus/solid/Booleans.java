package dev.locus.solid;

import dev.locus.Options;
import dev.locus.brep.Copies;
import dev.locus.brep.Model;
import dev.locus.brep.bool.Builder;
import dev.locus.brep.bool.Built;
import dev.locus.brep.bool.Operand;
import dev.locus.brep.bool.Operation;
import dev.locus.brep.bool.Refusal;
import dev.locus.brep.bool.Settings;
import dev.locus.brep.bool.Tally;
import dev.locus.brep.check.BooleanCheck;
import dev.locus.brep.check.Flaw;
import dev.locus.brep.support.Motion;
import dev.locus.tool.job.Job;
import dev.locus.tool.job.OutOfTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Booleans, with their settings. Start from {@link #defaults}.
 *
 * <pre>{@code
 * Body drilled = Booleans.defaults().cut(block, drill).body();
 * }</pre>
 *
 * <p>An operand stands for the union of its solids. Loose faces that enclose a volume are sewn, and
 * stray edges and points are left out. Each operation throws {@link RefusedException} if it has no
 * result that passes its check, and {@link java.util.concurrent.CancellationException} if the
 * caller cancels it or is interrupted.
 */
public final class Booleans {
  /** The operations. */
  public enum Kind {
    /** What lies in any operand. */
    FUSE,
    /** What lies in all. */
    COMMON,
    /** What lies in the first and in no other. */
    CUT,
    /** The edges and vertices in which the first meets each other one. None need be a solid. */
    SECTION
  }

  private final Options options;
  private final Settings settings;

  private Booleans(Options options, Settings settings) {
    this.options = options;
    this.settings = settings;
  }

  /** Returns checked Booleans with the default options. */
  public static Booleans defaults() {
    return new Booleans(Options.defaults(), new Settings(0, true));
  }

  /**
   * Sets the threads, time limit, cancellation and progress. The result depends on none of them.
   */
  public Booleans withOptions(Options options) {
    return new Booleans(Objects.requireNonNull(options), settings);
  }

  /** Sets a gap that counts as contact everywhere, beyond what the operands' own errors need. */
  public Booleans withFuzzyValue(double fuzzy) {
    if (!(fuzzy >= 0 && Double.isFinite(fuzzy))) {
      throw new IllegalArgumentException("the fuzzy value must be zero or more, not " + fuzzy);
    }
    return new Booleans(options, new Settings(fuzzy, settings.check()));
  }

  /** Sets whether the result is checked against the operands. It is closed in any case. */
  public Booleans withCheck(boolean check) {
    return new Booleans(options, new Settings(settings.fuzzy(), check));
  }

  /** Applies {@link Kind#FUSE}. */
  public Outcome fuse(Body first, Body... others) {
    return apply(Kind.FUSE, all(first, others));
  }

  /** Applies {@link Kind#COMMON}. */
  public Outcome common(Body first, Body... others) {
    return apply(Kind.COMMON, all(first, others));
  }

  /** Applies {@link Kind#CUT}. */
  public Outcome cut(Body first, Body... others) {
    return apply(Kind.CUT, all(first, others));
  }

  /** Applies {@link Kind#SECTION}. */
  public Outcome section(Body first, Body... others) {
    return apply(Kind.SECTION, all(first, others));
  }

  private static List<Body> all(Body first, Body... others) {
    List<Body> all = new ArrayList<>(List.of(first));
    all.addAll(List.of(others));
    return all;
  }

  /** Applies an operation to one or more operands. */
  public Outcome apply(Kind kind, List<Body> operands) {
    if (operands.isEmpty()) {
      throw new IllegalArgumentException("a Boolean needs an operand");
    }
    Job job = Body.start(options);
    List<Body> distinct = distinct(operands);
    FaceIds ids = new FaceIds(distinct);
    List<Outcome.Note> notes = new ArrayList<>();
    List<Model> models = new ArrayList<>();
    try {
      job.checkpoint();
      for (int i = 0; i < distinct.size(); i++) {
        Model model = distinct.get(i).model();
        models.add(kind == Kind.SECTION ? model : solids(model, i, ids, notes, job.stage(0, 0)));
      }
      Tally tally = new Tally();
      Built built = Builder.build(Operation.valueOf(kind.name()), models, settings, tally, job);
      ids.inherit(built.origins());
      options.progress().accept(1);
      return new Outcome(built, ids, notes, tally);
    } catch (Refusal refusal) {
      Fault fault = ids.of(refusal.flaw());
      throw new RefusedException(fault.toString(), fault, -1);
    } catch (OutOfTime e) {
      throw RefusedException.late();
    }
  }

  /** The builder tells the operands' members apart by identity, so none may be in two. */
  private static List<Body> distinct(List<Body> operands) {
    Set<Object> met = new HashSet<>();
    List<Body> distinct = new ArrayList<>();
    for (Body body : operands) {
      boolean shared = body.model().vertices().stream().anyMatch(met::contains);
      distinct.add(shared ? new Body(Copies.of(body.model(), Motion.NONE)) : body);
      met.addAll(body.model().vertices());
    }
    return distinct;
  }

  private static Model solids(
      Model model, int index, FaceIds ids, List<Outcome.Note> notes, Job job) {
    try {
      Operand operand = Operand.of(model, job);
      operand.notes().forEach(text -> notes.add(new Outcome.Note(index, text)));
      ids.inherit(operand.solids().origins());
      return operand.solids().model();
    } catch (Refusal refusal) {
      Fault fault = ids.of(refusal.flaw());
      throw new RefusedException("operand " + (index + 1) + " is no solid: " + fault, fault, index);
    }
  }

  /**
   * Checks a result that another program has built, as these Booleans check their own. If the
   * operands are not solids alone, only its tolerances are checked.
   */
  public Optional<Fault> check(Kind kind, Body first, Body second, Body result) {
    BooleanCheck check =
        new BooleanCheck(first.model(), second.model(), result.model(), settings.fuzzy(), 0);
    try {
      boolean solids = kind != Kind.SECTION && isOnlySolids(first) && isOnlySolids(second);
      if (solids && result.solids() < result.model().members().size()) {
        return Optional.of(
            new Fault(
                "the result has parts outside any solid",
                result.model().vertices().get(0).point(),
                List.of()));
      }
      List<Flaw> flaws =
          solids
              ? check.of(Operation.valueOf(kind.name())::holds, Body.start(options))
              : check.ofTolerances();
      return flaws.stream().findFirst().map(new FaceIds(List.of(first, second))::of);
    } catch (OutOfTime e) {
      throw RefusedException.late();
    }
  }

  private static boolean isOnlySolids(Body body) {
    return body.solids() == body.model().members().size() && body.volume() > 0;
  }
}
