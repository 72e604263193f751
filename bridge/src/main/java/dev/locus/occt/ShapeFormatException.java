package dev.locus.occt;

import java.io.IOException;
import java.nio.file.Path;

/** A file or stream is empty, cut short, damaged or in another format. */
public final class ShapeFormatException extends IOException {
  private static final long serialVersionUID = 1;

  private final String reason;
  private final boolean needsOcct;

  ShapeFormatException(String reason) {
    this(reason, false);
  }

  ShapeFormatException(String reason, boolean needsOcct) {
    super(reason);
    this.reason = reason;
    this.needsOcct = needsOcct;
  }

  ShapeFormatException(Path file, ShapeFormatException cause) {
    super(file + ": " + cause.reason);
    this.reason = cause.reason;
    this.needsOcct = cause.needsOcct;
  }

  /**
   * Returns whether {@link Shape#read} may take what {@link Brep#read} did not: binary BREP, or a
   * shape that no body can be, such as a half-space.
   */
  public boolean needsOcct() {
    return needsOcct;
  }

  /** Returns the cause in words, without the file's name. */
  public String reason() {
    return reason;
  }
}
