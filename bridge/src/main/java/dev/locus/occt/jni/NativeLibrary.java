package dev.locus.occt.jni;

import dev.locus.occt.OcctException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Optional;

/** Loads the native libraries, once: from a folder "native" beside the jar, or out of the jar. */
public final class NativeLibrary {
  private static final String ENTRY = "liblocus-jni.so";
  private static final List<String> FILES = List.of("liblocus-shim.so", "liblocus-hooks.so", ENTRY);

  private static final String NOT_BUILT =
      "this Locus was built without Open CASCADE; install its development packages (on Debian:"
          + " scripts/install-packages occt) and build again";

  private static final Optional<String> FAILURE = load();

  private NativeLibrary() {}

  /** Returns whether the libraries are loaded. */
  public static boolean isAvailable() {
    return FAILURE.isEmpty();
  }

  /** Throws the reason if the libraries are not loaded. */
  public static void require() {
    if (FAILURE.isPresent()) {
      throw new OcctException(FAILURE.get());
    }
  }

  private static Optional<String> load() {
    try {
      Optional<Path> installed = besideJar().filter(Files::exists);
      if (installed.isPresent()) {
        System.load(installed.get().toString());
      } else if (NativeLibrary.class.getResource(ENTRY) != null) {
        loadFromJar();
      } else {
        return Optional.of(NOT_BUILT);
      }
      return Optional.empty();
    } catch (IOException | URISyntaxException | UnsatisfiedLinkError e) {
      return Optional.of("Open CASCADE cannot be loaded; is it installed? " + e.getMessage());
    }
  }

  private static Optional<Path> besideJar() throws URISyntaxException {
    CodeSource source = NativeLibrary.class.getProtectionDomain().getCodeSource();
    if (source == null || !source.getLocation().getProtocol().equals("file")) {
      return Optional.empty();
    }
    return Optional.of(Path.of(source.getLocation().toURI()).resolveSibling("native/" + ENTRY));
  }

  /** The copies stay until the JVM ends, because the shim opens the hooks by their path. */
  private static void loadFromJar() throws IOException {
    Path folder = Files.createTempDirectory("locus-native");
    folder.toFile().deleteOnExit();
    for (String name : FILES) {
      try (InputStream in = NativeLibrary.class.getResourceAsStream(name)) {
        if (in == null) {
          throw new IOException(name + " is missing from the jar");
        }
        folder.resolve(name).toFile().deleteOnExit();
        Files.copy(in, folder.resolve(name));
      }
    }
    System.load(folder.resolve(ENTRY).toString());
  }
}
