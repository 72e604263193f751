package dev.locus.occt.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file under another name first, so that a failure leaves the old one. */
public final class Drafts {
  private Drafts() {}

  /** Writes a file, whole or not at all. One that exists keeps its permissions. */
  public static void write(byte[] bytes, Path file) throws IOException {
    Path draft =
        Files.createFile(
            file.resolveSibling(
                ".locus-" + Long.toHexString(ThreadLocalRandom.current().nextLong())));
    try {
      Files.write(draft, bytes);
      PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
      if (view != null && Files.exists(file)) {
        view.setPermissions(Files.getPosixFilePermissions(file));
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
