package dev.locus.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  private static final Set<FileType> ANY = EnumSet.allOf(FileType.class);

  @TempDir Path folder;

  @Test
  void aFailureLeavesEveryFileAsItWas() throws IOException {
    Path old = Files.writeString(folder.resolve("old.json"), "old");
    Outputs outputs = Outputs.of(List.of(old, folder.resolve("new.html")), ANY, List.of());
    Outputs.Writer failing =
        (type, file) -> {
          Files.writeString(file, "half");
          if (type == FileType.HTML) {
            throw new IOException("No space left on device");
          }
        };
    String message = assertThrows(BadInput.class, () -> outputs.write(failing)).getMessage();
    assertTrue(message.endsWith("new.html: No space left on device"), message);
    assertEquals("old", Files.readString(old));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(old), files.toList());
    }
  }

  @Test
  void aLinkAndThePermissionsBehindItAreKept() throws IOException {
    Path real = Files.writeString(folder.resolve("real.json"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.JSON"), real);
    Outputs.of(List.of(link), ANY, List.of()).write((type, file) -> Files.writeString(file, "new"));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(real));
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
  }

  @Test
  void anInputIsNeverAnOutputUnderAnyName() throws IOException {
    Path input = Files.writeString(folder.resolve("a.json"), "precious");
    Path link = Files.createSymbolicLink(folder.resolve("out.json"), input);
    assertThrows(BadInput.class, () -> Outputs.of(List.of(link), ANY, List.of(input)));
  }
}
