package dev.locus.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the folders from which the user's FreeCADs load add-ons. */
public final class ModFolders {
  private ModFolders() {}

  /**
   * Returns the folder of the plain FreeCAD, whether or not that has ever run, and those of any
   * Flatpak or Snap. From 1.1 on, each version has a folder of its own inside these.
   *
   * @param system Java's name for the operating system
   */
  public static List<Path> of(String system, Map<String, String> environment) throws IOException {
    List<Path> folders = new ArrayList<>();
    for (Path data : dataFolders(system, environment)) {
      folders.add(data.resolve("Mod"));
      if (Files.isDirectory(data)) {
        try (Stream<Path> inner = Files.list(data)) {
          inner
              .filter(folder -> folder.getFileName().toString().matches("v\\d+-\\d+"))
              .filter(Files::isDirectory)
              .sorted()
              .forEach(folder -> folders.add(folder.resolve("Mod")));
        }
      }
    }
    return folders;
  }

  private static List<Path> dataFolders(String system, Map<String, String> environment) {
    Optional<Path> chosen =
        path(environment, "FREECAD_USER_DATA").or(() -> path(environment, "FREECAD_USER_HOME"));
    if (chosen.isPresent()) {
      return List.of(chosen.get());
    }
    Path home = path(environment, "HOME").orElse(Path.of(System.getProperty("user.home")));
    if (system.startsWith("Windows")) {
      return List.of(
          path(environment, "APPDATA").orElse(home.resolve("AppData/Roaming")).resolve("FreeCAD"));
    }
    if (system.startsWith("Mac")) {
      return List.of(home.resolve("Library/Application Support/FreeCAD"));
    }
    Path data = path(environment, "XDG_DATA_HOME").orElse(home.resolve(".local/share"));
    Stream<Path> sandboxed =
        Stream.of(".var/app/org.freecad.FreeCAD/data/FreeCAD", "snap/freecad/common")
            .map(home::resolve)
            .filter(Files::isDirectory);
    return Stream.concat(Stream.of(data.resolve("FreeCAD")), sandboxed).toList();
  }

  private static Optional<Path> path(Map<String, String> environment, String name) {
    return Optional.ofNullable(environment.get(name)).filter(v -> !v.isEmpty()).map(Path::of);
  }
}
