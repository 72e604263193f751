package dev.locus.cli;

import dev.locus.format.BadInput;
import dev.locus.pack.AddOn;
import dev.locus.pack.ModFolders;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "install-freecad",
    description = "Put the Locus workbench into your FreeCAD, or remove it.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class InstallFreeCadCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(names = "--remove", description = "Remove it. Documents keep their last shapes.")
  boolean remove;

  @Option(
      names = "--mod-dir",
      paramLabel = "DIR",
      description = "FreeCAD's folder for add-ons (default: each that is found).")
  @Nullable Path mod;

  @Override
  public Integer call() throws URISyntaxException {
    PrintWriter out = spec.commandLine().getOut();
    try {
      List<AddOn> places = new ArrayList<>();
      for (Path folder : folders()) {
        places.add(new AddOn(folder));
      }
      if (remove) {
        removeFrom(places, out);
      } else {
        installIn(places, out);
      }
      return ExitStatus.DONE;
    } catch (IOException e) {
      String file = e instanceof FileSystemException fault ? fault.getFile() : null;
      throw new BadInput(Path.of(file == null ? "the add-on" : file), e);
    }
  }

  private List<Path> folders() throws IOException {
    return mod != null
        ? List.of(mod)
        : ModFolders.of(System.getProperty("os.name"), System.getenv());
  }

  private static void installIn(List<AddOn> places, PrintWriter out)
      throws IOException, URISyntaxException {
    Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path archive = jar.resolveSibling("locus-freecad.zip");
    if (!Files.exists(archive)) {
      throw new BadInput(archive, "no such file");
    }
    for (AddOn place : places) {
      place.install(archive);
      out.println("Installed " + Main.printable(place.folder().toString()));
    }
    out.println("Start FreeCAD again, and choose the Locus workbench.");
  }

  private static void removeFrom(List<AddOn> places, PrintWriter out) throws IOException {
    List<AddOn> installed = places.stream().filter(AddOn::isInstalled).toList();
    for (AddOn place : installed) {
      place.remove();
      out.println("Removed " + Main.printable(place.folder().toString()));
    }
    if (installed.isEmpty()) {
      out.println("The add-on is not installed.");
    }
  }
}
