package dev.locus.occt;

import java.io.IOException;
import java.nio.file.Path;

/** A file or stream is empty, cut short, damaged or in another format. */
public final class ShapeFormatException extends IOException {
  private static final long serialVersionUID = 1;

  private final String reason;

  ShapeFormatException(String reason) {
    super(reason);
    this.reason = reason;
  }

  ShapeFormatException(Path file, String reason) {
    super(file + ": " + reason);
    this.reason = reason;
  }

  /** Returns the cause in words, without the file's name. */
  public String reason() {
    return reason;
  }
}
