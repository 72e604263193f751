package dev.locus.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** The checks that come before any reader. */
public final class InputFiles {
  private static final int MEBIBYTE = 1 << 20;

  private InputFiles() {}

  /**
   * Checks that a file can be read, and is neither empty nor over a limit.
   *
   * @throws BadInput otherwise
   */
  public static void check(Path file, long mebibytes) {
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(file, BasicFileAttributes.class);
    } catch (IOException e) {
      throw new BadInput(file, e);
    }
    if (!attributes.isRegularFile()) {
      throw new BadInput(
          file, attributes.isDirectory() ? "this is a folder" : "this is not a regular file");
    }
    if (!Files.isReadable(file)) {
      throw new BadInput(file, "permission denied");
    }
    if (attributes.size() == 0) {
      throw new BadInput(file, "the file is empty");
    }
    if (attributes.size() > mebibytes * MEBIBYTE) {
      throw new BadInput(file, "the file is larger than the limit of " + mebibytes + " MiB");
    }
  }
}
