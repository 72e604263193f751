package dev.locus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.occt.Shape;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An installation of Locus that is made of this build's classes, in a folder with a space. */
record DropIn(Path folder) {
  static DropIn install(Path parent) throws Exception {
    Path home = parent.resolve("my locus");
    Path bridge = Path.of(Shape.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Files.createDirectories(home.resolve("lib"));
    Files.createSymbolicLink(home.resolve("bin"), Path.of("src/dist/bin").toAbsolutePath());
    Files.createSymbolicLink(home.resolve("lib/native"), bridge.resolveSibling("native"));
    Files.copy(Path.of("src/dist/jvm.options"), home.resolve("lib/jvm.options"));
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    attributes.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(home.resolve("lib/locus.jar")), manifest).close();
    return new DropIn(parent);
  }

  /** Runs {@code locus exec} in the folder. */
  Run exec(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("bash", folder + "/my locus/bin/locus", "exec"));
    command.addAll(List.of(arguments));
    return run(command.toArray(String[]::new));
  }

  /** Runs any program in the folder. */
  Run run(String... command) throws Exception {
    Path err = folder.resolve("stderr");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("HOME", folder.toString());
    Process process = builder.redirectError(err.toFile()).start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, Files.readString(err));
  }

  /** Writes a file into the folder and returns its name. */
  String file(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
    return name;
  }
}
