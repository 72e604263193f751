package dev.locus.harness;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Locus and OCCT on one case, or on one operation of a case.
 *
 * @param name that of the case, or "section", "fuse", "common" or "cut"
 * @param about the case in a sentence, if its answer has one
 * @param locus Locus's side; for solids, the three Booleans together
 * @param occt OCCT's side, unless Locus ran alone
 * @param operations for solids, the section and each Boolean
 * @param error why the case could not be run, in which case both sides have failed
 */
public record Comparison(
    String name,
    @Nullable String about,
    Side locus,
    @Nullable Side occt,
    @Nullable List<Comparison> operations,
    @Nullable String error) {

  static Comparison of(String name, Side locus, Side occt) {
    return new Comparison(name, null, locus, occt, null, null);
  }

  static Comparison impossible(String name, String error) {
    Side locus = Side.bare("Locus", Standing.FAILED, error, 0);
    return new Comparison(
        name, null, locus, Side.bare("OCCT", Standing.FAILED, error, 0), null, error);
  }
}
