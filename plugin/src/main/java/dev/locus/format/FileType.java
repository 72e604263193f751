package dev.locus.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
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

  /** Returns the formats that go through OCCT. */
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
    String extension = extension(file).toLowerCase(Locale.ROOT);
    List<String> known = new ArrayList<>();
    for (FileType type : EnumSet.copyOf(allowed)) {
      known.addAll(List.of(type.extensions.split(" ", -1)));
      if (known.contains(extension)) {
        return type;
      }
    }
    throw new BadInput(file, "the extension must be one of " + String.join(" ", known));
  }

  /** Returns a file's extension with its dot, or the empty string. */
  static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot);
  }
}
