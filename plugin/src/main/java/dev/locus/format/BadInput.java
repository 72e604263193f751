package dev.locus.format;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** A fault in a file or an argument that the user can mend. The command exits with status 2. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Reports a fault that belongs to no file. */
  public BadInput(String cause) {
    super(cause);
  }

  /** Reports a fault in a file. */
  public BadInput(Path file, String cause) {
    super(file + ": " + cause);
  }

  /** Reports that the system refused to read or write a file. */
  public BadInput(Path file, IOException cause) {
    super(file + ": " + describe(cause), cause);
  }

  private static String describe(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return Objects.requireNonNullElse(reason, "input/output error");
  }
}
