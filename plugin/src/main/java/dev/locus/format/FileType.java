package dev.locus.format;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The formats that Locus reads or writes. The extension, in any case, picks one. */
public enum FileType {
  JSON(".json"),
  HTML(".html", ".htm"),
  BREP(".brep", ".brp", ".rle"),
  STEP(".step", ".stp"),
  IGES(".iges", ".igs");

  private final String extensions;

  FileType(String... extensions) {
    this.extensions = String.join(" ", extensions);
  }

  /** Returns the formats of shapes. */
  public static Set<FileType> cad() {
    return EnumSet.of(BREP, STEP, IGES);
  }

  /** Returns the formats that hold curves and surfaces. */
  public static Set<FileType> inputs() {
    return EnumSet.of(JSON, BREP, STEP, IGES);
  }

  /**
   * Returns the format of a file.
   *
   * @throws BadInput if it is none of those allowed
   */
  public static FileType of(Path file, Set<FileType> allowed) {
    Optional<FileType> type = find(file, allowed);
    if (type.isEmpty()) {
      List<String> known = EnumSet.copyOf(allowed).stream().map(t -> t.extensions).toList();
      throw new BadInput(file, "the extension must be one of " + String.join(" ", known));
    }
    return type.get();
  }

  /** Returns the format of a file, if it is one of those allowed. */
  public static Optional<FileType> find(Path file, Set<FileType> allowed) {
    String extension = extension(file).toLowerCase(Locale.ROOT);
    for (FileType type : allowed) {
      if (List.of(type.extensions.split(" ", -1)).contains(extension)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  /** Returns a file's extension with its dot, or the empty string. */
  static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot);
  }
}
