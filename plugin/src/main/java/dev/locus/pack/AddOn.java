package dev.locus.pack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.locus.format.BadInput;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The add-on's place in one of FreeCAD's Mod folders. */
public final class AddOn {
  private static final String NAME = "Locus";
  private static final String MARK = "<classname>LocusWorkbench</classname>";

  private final Path mod;
  private final Path folder;

  /**
   * Looks at the place.
   *
   * @throws BadInput if something else is there, which is then never replaced or removed
   */
  public AddOn(Path mod) throws IOException {
    this.mod = mod;
    this.folder = mod.resolve(NAME);
    Path manifest = folder.resolve("package.xml");
    if (Files.exists(mod) && !Files.isDirectory(mod)) {
      throw new BadInput(mod, "it is not a folder");
    }
    if (Files.exists(folder, NOFOLLOW_LINKS)
        && !(Files.exists(manifest) && Files.readString(manifest, ISO_8859_1).contains(MARK))) {
      throw new BadInput(folder, "it is not the Locus add-on; move it away first");
    }
  }

  /** Returns the add-on's own folder. */
  public Path folder() {
    return folder;
  }

  /** Returns whether some version of the add-on is there. */
  public boolean isInstalled() {
    return Files.exists(folder);
  }

  /** Unpacks the add-on. An earlier version stays until the new one is whole. */
  public void install(Path archive) throws IOException {
    Path draft = Files.createTempDirectory(Files.createDirectories(mod), ".locus-");
    try (FileSystem zip = FileSystems.newFileSystem(archive);
        Stream<Path> files = Files.walk(zip.getPath(NAME))) {
      for (Path file : files.toList()) {
        Files.copy(file, draft.resolve(file.toString()));
      }
      if (isInstalled()) {
        Files.move(folder, draft.resolve("earlier"));
      }
      Files.move(draft.resolve(NAME), folder);
    } finally {
      delete(draft);
    }
  }

  /** Deletes the add-on. */
  public void remove() throws IOException {
    delete(folder);
  }

  private static void delete(Path tree) throws IOException {
    try (Stream<Path> files = Files.walk(tree)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
