package dev.locus.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The files that a command will write. They are checked before the work starts, written under other
 * names, and renamed once all are complete, so a failure leaves the old files as they were.
 */
public final class Outputs {
  /** Fills one file. */
  @FunctionalInterface
  public interface Writer {
    /** Writes to a new, empty file that has the extension of the one asked for. */
    void write(FileType type, Path file) throws IOException;
  }

  private record Target(Path asked, Path real, FileType type) {}

  private final List<Target> targets;

  private Outputs(List<Target> targets) {
    this.targets = targets;
  }

  /**
   * Checks that files have one of the allowed formats, can be written and are not inputs.
   *
   * @throws BadInput otherwise
   */
  public static Outputs of(List<Path> files, Set<FileType> allowed, List<Path> inputs) {
    List<Target> targets = new ArrayList<>();
    for (Path file : files) {
      try {
        FileType type = FileType.of(file, allowed);
        for (Path input : inputs) {
          if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
            throw new BadInput(file, "this is an input; choose another name for the output");
          }
        }
        targets.add(new Target(file, resolve(file), type));
      } catch (IOException e) {
        throw new BadInput(file, e);
      }
    }
    return new Outputs(targets);
  }

  /** Follows symbolic links, so that the file behind one is replaced and not the link. */
  private static Path resolve(Path file) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      throw new BadInput(file, "this exists and is not a regular file");
    }
    Path real = exists ? file.toRealPath() : file.toAbsolutePath();
    Path folder = real.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new BadInput(file, "its folder does not exist");
    }
    if (!Files.isWritable(folder) || (exists && !Files.isWritable(real))) {
      throw new BadInput(file, "permission denied");
    }
    return real;
  }

  /** Returns whether any of the files has one of these formats. */
  public boolean hasAny(Set<FileType> types) {
    return targets.stream().anyMatch(target -> types.contains(target.type));
  }

  /** Returns the files that have one format. */
  public Outputs only(FileType type) {
    return new Outputs(targets.stream().filter(target -> target.type == type).toList());
  }

  /** Writes all files, or none if the writer throws. */
  public void write(Writer writer) {
    List<Path> drafts = new ArrayList<>();
    try {
      for (Target target : targets) {
        Path draft = draftOf(target);
        drafts.add(draft);
        attempt(target, () -> fill(draft, target, writer));
      }
      for (int i = 0; i < targets.size(); i++) {
        Path draft = drafts.get(i);
        Target target = targets.get(i);
        attempt(target, () -> Files.move(draft, target.real, StandardCopyOption.ATOMIC_MOVE));
      }
    } finally {
      drafts.forEach(draft -> draft.toFile().delete());
    }
  }

  private static Path draftOf(Target target) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return target.real.resolveSibling(".locus-" + unique + FileType.extension(target.asked));
  }

  private static void fill(Path draft, Target target, Writer writer) throws IOException {
    Files.createFile(draft).toFile().deleteOnExit(); // Covers an interrupt from the terminal.
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.exists(target.real)) {
      view.setPermissions(Files.getPosixFilePermissions(target.real));
    }
    writer.write(target.type, draft);
  }

  private interface Step {
    void run() throws IOException;
  }

  private static void attempt(Target target, Step step) {
    try {
      step.run();
    } catch (IOException e) {
      throw new BadInput(target.asked, e);
    }
  }
}
