package dev.locus.harness;

import dev.locus.view.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What {@code compare} writes.
 *
 * @param formatVersion raised when a key changes its meaning or goes
 * @param environment the versions and the machine
 * @param settings how the comparison was run
 * @param score the totals
 * @param families the totals of the cases whose names share the part before the first hyphen
 * @param cases each case
 */
public record Report(
    int formatVersion,
    Map<String, String> environment,
    Settings settings,
    Score score,
    Map<String, Score> families,
    List<Comparison> cases) {

  /** Sums up some cases. */
  public static Report of(List<Exhibit> exhibits, Settings settings, Map<String, String> versions) {
    List<Comparison> cases = exhibits.stream().map(Exhibit::comparison).toList();
    Map<String, List<Comparison>> members = new TreeMap<>();
    for (Comparison one : cases) {
      members.computeIfAbsent(one.name().split("-", 2)[0], name -> new ArrayList<>()).add(one);
    }
    Map<String, Score> families = new TreeMap<>();
    members.forEach((name, some) -> families.put(name, Score.of(some)));
    Map<String, String> environment = new TreeMap<>(versions);
    environment.put("java", Runtime.version().toString());
    environment.put("processors", String.valueOf(Runtime.getRuntime().availableProcessors()));
    return new Report(1, environment, settings, Score.of(cases), families, cases);
  }

  /** Writes the report as JSON. */
  public void writeJson(Path file) throws IOException {
    Json.MAPPER.writerWithDefaultPrettyPrinter().writeValue(file.toFile(), this);
  }

  /** Writes the report as a page, with the scenes of the exhibits that it was made of. */
  public void writeHtml(List<Exhibit> exhibits, Path file) throws IOException {
    writePage(this, exhibits, file);
  }

  /** Writes a page that shows one result and no comparison. */
  public static void writeView(Exhibit exhibit, Path file) throws IOException {
    writePage(Map.of("cases", List.of(exhibit.comparison())), List.of(exhibit), file);
  }

  private static void writePage(Object report, List<Exhibit> exhibits, Path file)
      throws IOException {
    Map<String, Object> data = new TreeMap<>();
    data.put("report", report);
    data.put("scenes", exhibits.stream().map(Exhibit::scene).toList());
    Page.write(Json.MAPPER.writeValueAsString(data), file);
  }
}
