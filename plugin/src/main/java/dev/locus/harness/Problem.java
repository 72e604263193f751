package dev.locus.harness;

import dev.locus.format.BadInput;
import dev.locus.format.FileType;
import dev.locus.models.CaseFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files of one case.
 *
 * @param name what the report calls it
 * @param inputs two files, or one that is intersected with itself
 * @param answer the file with the true result, if there is one
 */
public record Problem(String name, List<String> inputs, @Nullable String answer) {
  /** Deep enough for a folder of folders of cases, and no walk through a whole disk. */
  private static final int DEEPEST = 2;

  /** Returns a pair of files. If they are those of a case folder, its answer applies. */
  public static Problem of(Path a, Path b) {
    Path folder = a.toAbsolutePath().normalize().getParent();
    List<String> files = List.of(a.toString(), b.toString());
    if (folder != null
        && isInput(a, "a")
        && isInput(b, "b")
        && folder.equals(b.toAbsolutePath().normalize().getParent())) {
      return new Problem(String.valueOf(folder.getFileName()), files, answer(folder));
    }
    return new Problem(a.getFileName() + " and " + b.getFileName(), files, null);
  }

  /** Returns the cases in a folder, which may be one itself, in the order of their names. */
  public static List<Problem> findAll(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new BadInput(
          folder, Files.exists(folder) ? "give a second file, or a folder" : "no such folder");
    }
    List<Problem> problems = new ArrayList<>();
    find(folder, "", 0, problems);
    if (problems.isEmpty()) {
      throw new BadInput(folder, "no case here; a case is a folder with files named a.* and b.*");
    }
    return problems;
  }

  private static void find(Path folder, String name, int depth, List<Problem> problems) {
    List<Path> children;
    try (Stream<Path> listing = Files.list(folder)) {
      children = listing.sorted().toList();
    } catch (IOException e) {
      throw new BadInput(folder, e);
    }
    List<String> inputs = new ArrayList<>(named("a", children));
    if (!inputs.isEmpty()) {
      inputs.addAll(named("b", children));
      String own = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
      problems.add(new Problem(name.isEmpty() ? own : name, inputs, answer(folder)));
    }
    for (Path child : children) {
      if (depth < DEEPEST && Files.isDirectory(child)) {
        find(child, (name.isEmpty() ? "" : name + "/") + child.getFileName(), depth + 1, problems);
      }
    }
  }

  private static List<String> named(String stem, List<Path> files) {
    List<Path> found = files.stream().filter(file -> isInput(file, stem)).toList();
    if (found.size() > 1) {
      throw new BadInput(found.get(1), "the case already has " + found.get(0).getFileName());
    }
    return found.stream().map(Path::toString).toList();
  }

  private static boolean isInput(Path file, String stem) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.matches(stem + "\\.[a-z]+") && FileType.find(file, FileType.inputs()).isPresent();
  }

  private static @Nullable String answer(Path folder) {
    Path file = folder.resolve(CaseFiles.ANSWER);
    return Files.exists(file) ? file.toString() : null;
  }

  /** Returns the inputs and the answer, none of which an output may replace. */
  public List<Path> files() {
    return Stream.concat(inputs.stream(), Stream.ofNullable(answer)).map(Path::of).toList();
  }
}
