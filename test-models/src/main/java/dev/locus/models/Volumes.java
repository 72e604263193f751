package dev.locus.models;

import java.util.List;

/**
 * The answer of a case of two solids.
 *
 * @param about the case in a sentence
 * @param a the volume of the first
 * @param b the volume of the second
 * @param common the volume that they share
 * @param operations the Booleans that are judged, of "fuse", "common" and "cut"
 */
public record Volumes(String about, double a, double b, double common, List<String> operations) {

  /** Returns the volume of the result of "fuse", "common" or "cut". */
  public double of(String operation) {
    return switch (operation) {
      case "fuse" -> a + b - common;
      case "common" -> common;
      case "cut" -> a - common;
      default -> throw new IllegalArgumentException("there is no Boolean " + operation);
    };
  }
}
