package dev.locus.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.locus.pack.ModFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where the add-on goes. The Python tests install it into a real FreeCAD. */
class InstallFreeCadTest {
  @TempDir Path home;

  @Test
  void leavesAnotherFolderOfItsNameAlone() throws IOException {
    Path notes = Files.createDirectory(home.resolve("Locus")).resolve("notes.txt");
    Files.writeString(notes, "mine");
    Run.locus("install-freecad", "--mod-dir", home).assertRefused("not the Locus add-on");
    Run.locus("install-freecad", "--mod-dir", home, "--remove").assertRefused("Locus");
    Run.locus("install-freecad", "--mod-dir", notes).assertRefused("notes.txt", "not a folder");
    assertEquals("mine", Files.readString(notes));
  }

  @Test
  void findsAFlatpakAndObeysFreeCadsVariable() throws IOException {
    Path flatpak = home.resolve(".var/app/org.freecad.FreeCAD/data/FreeCAD");
    Files.createDirectories(flatpak);
    assertEquals(
        List.of(home.resolve(".local/share/FreeCAD/Mod"), flatpak.resolve("Mod")),
        ModFolders.of("Linux", Map.of("HOME", home.toString())));
    assertEquals(
        List.of(home.resolve("Mod")),
        ModFolders.of("Linux", Map.of("FREECAD_USER_HOME", home.toString())));
  }
}
