package dev.locus.occt;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The file formats of shapes. */
public enum ShapeFormat {
  /** OCCT's own format, which has no unit. Text is written; text and binary are read. */
  BREP,
  /** ISO 10303-21. Lengths are converted to millimetres. */
  STEP,
  /** IGES 5.3. Lengths are converted to millimetres. */
  IGES;

  /** Returns the format that a file's extension names, in any case. */
  public static Optional<ShapeFormat> of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".brep", ".brp", ".rle" -> Optional.of(BREP);
      case ".step", ".stp" -> Optional.of(STEP);
      case ".iges", ".igs" -> Optional.of(IGES);
      default -> Optional.empty();
    };
  }
}
