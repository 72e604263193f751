package dev.locus.occt;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts the names of OCCT's alerts into words. */
final class Alerts {
  private static final Pattern NAME = Pattern.compile("BOPAlgo_Alert(\\w+)");

  private Alerts() {}

  static String inWords(String message) {
    return NAME.matcher(message).replaceAll(alert -> Matcher.quoteReplacement(of(alert.group(1))));
  }

  private static String of(String name) {
    return switch (name) {
      case "BOPNotAllowed" ->
          "it does not allow this operation between solids, open shells and edges";
      case "IntersectionFailed" -> "it failed to intersect the operands";
      case "BuilderFailed", "SolidBuilderFailed" -> "it failed to put the pieces together";
      case "UserBreak" -> "it was stopped";
      default -> name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    };
  }
}
