package dev.locus.occt.hook;

import dev.locus.Options;
import dev.locus.occt.file.PairLog;
import dev.locus.occt.wire.WireReader;
import dev.locus.occt.wire.WireWriter;
import dev.locus.solid.Body;
import dev.locus.solid.Booleans;
import dev.locus.solid.Outcome;
import dev.locus.solid.RefusedException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds a host's whole Boolean. A request has the operation, the fuzzy value, whether a log is
 * kept, and the {@link Operands}. A reply has the reason why OCCT keeps this Boolean by right, or
 * else no text, the lines for the log, and what {@link SolidsWriter} writes.
 */
final class BooleanReply {
  /** A host often asks for several operations on the same solids. */
  private volatile @Nullable Operands latest;

  void write(WireReader in, Options options, WireWriter reply) {
    Booleans.Kind kind = in.tag(Booleans.Kind.class);
    Booleans booleans = Booleans.defaults().withOptions(options).withFuzzyValue(in.real());
    boolean logged = in.flag();
    Operands operands = Operands.read(in, latest);
    latest = operands;
    Body objects = operands.objects();
    Body tools = operands.tools();
    try {
      if ((kind != Booleans.Kind.FUSE && !areApart(objects, booleans))
          || (kind == Booleans.Kind.COMMON && !areApart(tools, booleans))) {
        reply.text("solids that must stay separate meet");
        return;
      }
      Outcome outcome = booleans.apply(kind, List.of(objects, tools));
      if (!outcome.notes().isEmpty()) {
        reply.text("no closed solids");
        return;
      }
      reply.text("").text(logged ? PairLog.linesOf(outcome) : "");
      new SolidsWriter(kind, operands, outcome).write(reply);
    } catch (RefusedException refusal) {
      if (refusal.operand().isEmpty()) {
        throw new UnresolvedPair(String.valueOf(refusal.getMessage()));
      }
      reply.text("no closed solids");
    }
  }

  /** Locus takes an operand as the union of its solids, where OCCT keeps the walls between them. */
  private static boolean areApart(Body body, Booleans booleans) {
    return body.solids() == 1 || booleans.fuse(body).body().solids() == body.solids();
  }
}
