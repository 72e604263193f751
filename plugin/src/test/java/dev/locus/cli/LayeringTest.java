package dev.locus.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Locus;
import dev.locus.models.Case;
import dev.locus.occt.Shape;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The compiler holds each module to its descriptor; this holds the descriptors to the design. */
class LayeringTest {
  @Test
  void theModulesFormLayers() throws URISyntaxException {
    assertEquals(Set.of(), ownModulesUnder(Locus.class));
    assertEquals(Set.of("dev.locus"), ownModulesUnder(Shape.class));
    assertEquals(Set.of("dev.locus"), ownModulesUnder(Case.class));
  }

  @Test
  void theCoreUsesNoNativeCodeFileOrProcess() throws URISyntaxException, IOException {
    String forbidden =
        ".*( native |System\\.load|java/nio/file/|java/io/File|java/net/|ProcessBuilder"
            + "|dev/locus/(occt|models|cli)/|picocli|jackson).*";
    List<String> lines = disassemble(location(Locus.class));
    assertTrue(lines.stream().anyMatch(line -> line.contains("class dev.locus.Locus")));
    assertEquals(List.of(), lines.stream().filter(line -> line.matches(forbidden)).toList());
  }

  private static List<String> disassemble(Path module) throws IOException {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    try (var reader = ModuleFinder.of(module).findAll().iterator().next().open();
        var entries = reader.list()) {
      List<String> arguments = new ArrayList<>(List.of("-p", "-c", "-cp", module.toString()));
      entries
          .filter(name -> name.startsWith("dev/") && name.endsWith(".class"))
          .forEach(name -> arguments.add(name.replace(".class", "")));
      ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments.toArray(String[]::new));
    }
    return text.toString().lines().toList();
  }

  private static Set<String> ownModulesUnder(Class<?> member) throws URISyntaxException {
    return ModuleFinder.of(location(member)).findAll().stream()
        .flatMap(module -> module.descriptor().requires().stream())
        .map(requirement -> requirement.name())
        .filter(name -> name.startsWith("dev.locus"))
        .collect(Collectors.toSet());
  }

  private static Path location(Class<?> member) throws URISyntaxException {
    return Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
