package dev.locus.models;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Point;
import dev.locus.models.Truth.Branch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads and writes case folders. */
public final class CaseFiles {
  /** The name of the file that holds a case's answer. */
  public static final String ANSWER = "expected.json";

  private static final List<String> INPUTS = List.of("a.json", "b.json");
  private static final ObjectMapper JSON = new ObjectMapper();

  private CaseFiles() {}

  /** Reads every case in a folder of case folders, in the order of their names. */
  public static List<Case> readAll(Path folder) throws IOException {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> children = Files.list(folder)) {
      for (Path child : children.sorted().toList()) {
        if (Files.exists(child.resolve(ANSWER))) {
          cases.add(read(child));
        }
      }
    }
    return cases;
  }

  /** Reads a case whose inputs are single curves or surfaces. */
  public static Case read(Path folder) throws IOException {
    List<Geometry> inputs = new ArrayList<>();
    for (String name : INPUTS) {
      Path file = folder.resolve(name);
      if (inputs.isEmpty() || Files.exists(file)) {
        inputs.add(parse(file, ShapeJson::read));
      }
    }
    Truth truth = readTruth(folder.resolve(ANSWER));
    return new Case(String.valueOf(folder.getFileName()), inputs, truth);
  }

  /** Reads the answer of a case of curves or surfaces. */
  public static Truth readTruth(Path file) throws IOException {
    return parse(file, CaseFiles::truth);
  }

  /** Reads the answer of a case of solids. */
  public static Volumes readVolumes(Path file) throws IOException {
    return parse(file, CaseFiles::volumes);
  }

  /** Writes a case as a subfolder of its name, and returns that. */
  public static Path write(Case source, Path parent) throws IOException {
    Path folder = Files.createDirectories(parent.resolve(source.name()));
    for (int i = 0; i < source.inputs().size(); i++) {
      JSON.writeValue(
          folder.resolve(INPUTS.get(i)).toFile(), ShapeJson.write(source.inputs().get(i)));
    }
    Truth truth = source.truth();
    ObjectNode root = JSON.createObjectNode();
    root.put("about", truth.about()).put("tolerance", truth.tolerance());
    root.put("exact", truth.exact()).put("radius", truth.radius());
    addPoints(root.put("overlaps", truth.overlaps()).putArray("vertices"), truth.vertices());
    ArrayNode edges = root.putArray("edges");
    for (Branch branch : truth.edges()) {
      ObjectNode edge = edges.addObject().put("from", branch.from()).put("to", branch.to());
      edge.put("contact", branch.tangential() ? "tangential" : "transversal");
      addPoints(edge.putArray("points"), branch.points());
    }
    JSON.writeValue(folder.resolve(ANSWER).toFile(), root);
    return folder;
  }

  private static Truth truth(JsonNode root) {
    List<Branch> edges = new ArrayList<>();
    for (JsonNode edge : root.required("edges")) {
      edges.add(
          new Branch(
              edge.required("from").asInt(-1),
              edge.required("to").asInt(-1),
              edge.required("contact").asText().equals("tangential"),
              points(edge.required("points"))));
    }
    return new Truth(
        root.path("about").asText(),
        root.required("tolerance").asDouble(),
        root.path("exact").asBoolean(),
        root.required("radius").asDouble(),
        root.path("overlaps").asInt(),
        points(root.required("vertices")),
        edges);
  }

  private static Volumes volumes(JsonNode root) {
    JsonNode volume = root.required("volume");
    List<String> operations = new ArrayList<>();
    root.required("operations").forEach(name -> operations.add(name.asText()));
    return new Volumes(
        root.path("about").asText(),
        volume.required("a").asDouble(),
        volume.required("b").asDouble(),
        volume.required("common").asDouble(),
        operations);
  }

  private static List<Point> points(JsonNode array) {
    List<Point> points = new ArrayList<>();
    for (JsonNode p : array) {
      points.add(
          new Point(p.required(0).asDouble(), p.required(1).asDouble(), p.path(2).asDouble()));
    }
    return points;
  }

  private static void addPoints(ArrayNode array, List<Point> points) {
    points.forEach(p -> array.addArray().add(p.x()).add(p.y()).add(p.z()));
  }

  private interface Parser<T> {
    T parse(JsonNode root) throws JsonProcessingException;
  }

  private static <T> T parse(Path file, Parser<T> parser) throws IOException {
    try {
      return parser.parse(JSON.readTree(Files.readAllBytes(file)));
    } catch (JsonProcessingException e) {
      throw new IOException(file + ": " + e.getOriginalMessage(), e);
    } catch (IllegalArgumentException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }
}
